import type { Random } from '../../search/random'
import { between, type Metric, type Point } from './metric'
import type { Probe } from './probe'
import { Tree } from './tree'

/** Radians: the longest step of a tree, and the most by which targets are scattered around its nodes. */
const STEP = 0.7
const SPREAD = 3
/** Once a search has taken this much work, a share of its steps are shorter, by up to this factor, for a cramped end. */
const FINE = { after: 4000, share: 0.2, factor: 30 }

/** RRT-Connect: a tree of certified moves from each end. The smaller grows, so a cramped end gets most of the work. */
export class Connector {
  readonly trees: [Tree, Tree]
  private readonly target: Point
  private readonly next: Point

  constructor(
    private readonly metric: Metric,
    private readonly probe: Probe,
    private readonly random: Random,
    from: Point,
    to: Point,
  ) {
    this.trees = [new Tree(metric, from), new Tree(metric, to)]
    this.target = new Float64Array(metric.size)
    this.next = new Float64Array(metric.size)
  }

  /** A certified line from a root of the first tree to one of the second, or null once the work reaches `limit`. */
  search(limit: number): Point[] | null {
    const { trees, probe, metric, random, target } = this
    while (probe.allows(limit)) {
      const side = trees[0].size < trees[1].size ? 0 : 1
      const tree = trees[side]
      const other = trees[1 - side]
      const scale = probe.work > FINE.after && random.next() < FINE.share ? FINE.factor ** -random.next() : 1
      this.scatter(tree.points[random.int(tree.size)], scale * SPREAD * random.next())
      const from = this.nearest(tree, target)
      // Short steps are for the edge of a tree, and would only clog its inside.
      if (scale < 1 && metric.length(tree.points[from], target) < 2 * scale * STEP) continue
      const node = this.step(tree, from, target, scale * STEP)
      if (node < 0) continue
      const point = tree.points[node]
      let met = this.nearest(other, point)
      while (met >= 0 && metric.length(other.points[met], point) > 0) met = this.step(other, met, point, STEP)
      if (met < 0) continue
      const [first, second] = side === 0 ? [node, met] : [met, node]
      const [there, back] = [trees[0].lineOf(first), trees[1].lineOf(second)]
      return [...there.reverse(), ...back.slice(1)]
    }
    return null
  }

  /** Draws the target. What is past a limit is put on it, or later on may be drawn again from the whole range. */
  private scatter(around: Point, spread: number): void {
    const { target, random } = this
    const { size, scales, low, high } = this.metric
    const redraws = this.probe.work > FINE.after && random.next() < 0.5
    for (let i = 0; i < size; i++) {
      const value = around[i] + (spread * random.normal()) / scales[i]
      target[i] = redraws && (value < low[i] || value > high[i]) ? random.uniform(low[i], high[i]) : value
    }
    this.metric.clamp(target)
  }

  private nearest(tree: Tree, point: Point): number {
    this.probe.scan(tree.size)
    return tree.nearest(point)
  }

  /** The new node, or −1 if the step is not clear. */
  private step(tree: Tree, node: number, target: Point, most: number): number {
    const { probe, next } = this
    const from = tree.points[node]
    const length = this.metric.length(from, target)
    if (length <= most) next.set(target)
    else between(from, target, most / length, next)
    return probe.seemsFree(next) && probe.joins(from, next) ? tree.add(next, node) : -1
  }
}
