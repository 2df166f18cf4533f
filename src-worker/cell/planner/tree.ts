import type { Metric, Point } from './metric'

/** Points that can be reached from a root, whose parent is −1. It may have several roots. */
export class Tree {
  readonly points: Point[] = []
  private readonly parents: number[] = []
  /** In radians, side by side, for `nearest`. */
  private scaled: Float64Array
  private readonly target: Float64Array

  constructor(
    private readonly metric: Metric,
    root: Point,
  ) {
    this.scaled = new Float64Array(32 * metric.size)
    this.target = new Float64Array(metric.size)
    this.add(root, -1)
  }

  get size(): number {
    return this.points.length
  }

  add(point: Point, parent: number): number {
    const { size, scales } = this.metric
    const at = this.size * size
    if (at === this.scaled.length) {
      const larger = new Float64Array(2 * at)
      larger.set(this.scaled)
      this.scaled = larger
    }
    for (let i = 0; i < size; i++) this.scaled[at + i] = point[i] * scales[i]
    this.parents.push(parent)
    return this.points.push(point.slice()) - 1
  }

  nearest(point: Point): number {
    const { scaled, target } = this
    const { size, scales } = this.metric
    for (let i = 0; i < size; i++) target[i] = point[i] * scales[i]
    let nearest = 0
    let least = Infinity
    for (let node = 0, at = 0; node < this.points.length; node++, at += size) {
      let sum = 0
      for (let i = 0; i < size; i++) {
        const step = scaled[at + i] - target[i]
        sum += step * step
      }
      if (sum < least) {
        least = sum
        nearest = node
      }
    }
    return nearest
  }

  /** From a node to its root. */
  lineOf(node: number): Point[] {
    const line = []
    for (; node >= 0; node = this.parents[node]) line.push(this.points[node])
    return line
  }
}
