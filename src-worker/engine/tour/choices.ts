import type { CompiledTask, Plan } from '../compile/compiled-task'
import type { LegCosts } from '../compile/leg-costs'
import { adjacencyOf, walk, type Adjacency } from '../crossover/adjacency'
import { TourGraph } from './graph'

/** So many nodes to each side of a changed edge choose anew, besides its ends. */
const WINDOW = 1
const FIXED = -1

/** A tour, and by node the option that it stands for. */
export interface ChosenTour {
  adjacency: Adjacency
  options: Int32Array
}

/** Whether a process's options are all single points, or else one stroke either way. */
const isPoints = ({ firstOption, entry, exit }: CompiledTask, process: number): boolean =>
  entry
    .subarray(firstOption[process], firstOption[process + 1])
    .every((place, i) => place === exit[firstOption[process] + i])

/** Whether the task is an undirected tour in which some points have several places to choose from. */
export function isTourWithChoices(compiled: CompiledTask): boolean {
  const { size, anchored, symmetric, rules, firstOption, mirror } = compiled
  for (let p = anchored ? 1 : 0; p < size; p++) {
    const isStroke =
      firstOption[p + 1] - firstOption[p] === 2 && mirror[firstOption[p]] === firstOption[p] + 1
    if (!isStroke && !isPoints(compiled, p)) return false
  }
  return symmetric && !rules.any
}

/** Moves the nodes of a tour graph to the best places of their processes, by shortest paths around what has changed. */
export class TourChoices {
  readonly graph: TourGraph
  /** Legs priced since this was last cleared. */
  evaluations = 0

  /** By node: its process if that has a choice, or FIXED. */
  private readonly processAt: Int32Array
  private tour: ChosenTour
  /** Pairs of a node and the option that it had. */
  private readonly trail: Int32Array
  private trailLength = 0
  /** By node: the stamp of the last call in which it was still to choose. */
  private readonly open: Int32Array
  private stamp = 0
  private readonly run: Int32Array
  private readonly distance: Float64Array
  private readonly cameFrom: Int32Array
  private source = 0
  private readonly floor: number

  constructor(
    private readonly compiled: CompiledTask,
    private readonly costs: LegCosts,
  ) {
    const { size } = (this.graph = new TourGraph(compiled, costs, false))
    const { firstOption, processOf, inner } = compiled
    this.processAt = this.graph.option.map((option) => {
      const process = processOf[option]
      return firstOption[process + 1] - firstOption[process] > 1 && isPoints(compiled, process)
        ? process
        : FIXED
    })
    this.tour = { adjacency: new Int32Array(), options: this.graph.option }
    this.trail = new Int32Array(2 * size)
    this.open = new Int32Array(size)
    this.floor = costs.geometric ? 0 : -Infinity
    this.run = new Int32Array(size)
    this.distance = new Float64Array(inner.length)
    this.cameFrom = new Int32Array(inner.length)
  }

  tourOf(plan: Plan): ChosenTour {
    const { graph, processAt } = this
    const options = graph.option.slice()
    for (const option of plan)
      if (processAt[graph.nodeOf[option]] !== FIXED) options[graph.nodeOf[option]] = option
    return { adjacency: adjacencyOf(graph.nodesOf(plan)), options }
  }

  planOf({ adjacency, options }: ChosenTour): Plan {
    return this.graph.planOf(walk(adjacency), options)
  }

  /** Puts the graph's nodes at this tour's places. It is the one that `rechoose` changes. */
  load(tour: ChosenTour): void {
    const { place } = this.graph
    this.tour = tour
    this.trailLength = 0
    for (let node = 0; node < place.length; node++)
      if (this.processAt[node] !== FIXED) place[node] = this.compiled.entry[tour.options[node]]
  }

  /** Chooses anew around the first `count` of some nodes, and returns the change of cost. */
  rechoose(nodes: Int32Array, count: number): number {
    const { open } = this
    const { adjacency } = this.tour
    const stamp = ++this.stamp
    this.trailLength = 0
    for (let i = 0; i < count; i++) {
      this.openAt(nodes[i])
      for (let side = 0; side < 2; side++) {
        for (let step = 0, before = nodes[i], node = adjacency[2 * before + side]; step < WINDOW; step++) {
          this.openAt(node)
          const next = adjacency[2 * node] + adjacency[2 * node + 1] - before
          before = node
          node = next
        }
      }
    }
    let change = 0
    for (let i = 0; i < count; i++) if (open[nodes[i]] === stamp) change += this.chooseThrough(nodes[i])
    return change
  }

  undo(): void {
    for (; this.trailLength > 0; this.trailLength -= 2)
      this.put(this.trail[this.trailLength - 2], this.trail[this.trailLength - 1])
  }

  private openAt(node: number): void {
    if (this.processAt[node] !== FIXED) this.open[node] = this.stamp
  }

  private put(node: number, option: number): void {
    this.tour.options[node] = option
    this.graph.place[node] = this.compiled.entry[option]
  }

  /** For the run of open nodes that holds this one. If that is the whole tour, one of them stays as it is. */
  private chooseThrough(origin: number): number {
    const { open, stamp, run } = this
    const { adjacency } = this.tour
    let first = origin
    let before = adjacency[2 * origin]
    while (open[before] === stamp && before !== origin) {
      const next = adjacency[2 * before] + adjacency[2 * before + 1] - first
      first = before
      before = next
    }
    open[before] = 0
    let length = 0
    let node = first
    for (let previous = before; open[node] === stamp; previous = run[length++]) {
      open[(run[length] = node)] = 0
      node = adjacency[2 * node] + adjacency[2 * node + 1] - previous
    }
    return this.chooseAlong(length, this.graph.place[before], this.graph.place[node])
  }

  private chooseAlong(length: number, from: number, to: number): number {
    const { run, distance, cameFrom, costs, processAt } = this
    const { firstOption, entry, inner } = this.compiled
    const { options } = this.tour
    let present = costs.between(entry[options[run[length - 1]]], to)
    for (let i = 0, at = from; i < length; at = entry[options[run[i++]]]) {
      present += costs.between(at, entry[options[run[i]]]) + inner[options[run[i]]]
      for (
        let option = firstOption[processAt[run[i]]];
        option < firstOption[processAt[run[i]] + 1];
        option++
      ) {
        const way =
          i === 0 ? costs.between(from, entry[option]) : this.reach(processAt[run[i - 1]], entry[option])
        distance[option] = way + inner[option]
        cameFrom[option] = this.source
      }
    }
    const change = this.reach(processAt[run[length - 1]], to) - present
    if (change >= 0) return 0
    for (let i = length - 1, option = this.source; i >= 0; i--, option = cameFrom[option]) {
      this.trail[this.trailLength++] = run[i]
      this.trail[this.trailLength++] = options[run[i]]
      this.put(run[i], option)
    }
    return change
  }

  /** The cheapest way to a place from the options of a process, of which it leaves the best in `source`. */
  private reach(process: number, place: number): number {
    const { distance, costs } = this
    const { firstOption, entry } = this.compiled
    let best = Infinity
    let source = 0
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      if (distance[option] + this.floor >= best) continue
      const length = distance[option] + costs.between(entry[option], place)
      if (length >= best) continue
      best = length
      source = option
    }
    this.source = source
    this.evaluations += firstOption[process + 1] - firstOption[process]
    return best
  }
}
