import type { Search } from '../../../search/search'
import { Team } from '../../../search/team'
import { range } from '../../compile/arrays'
import type { CompiledTask, Plan } from '../../compile/compiled-task'
import type { Engine } from '../../engine'
import { TourGraph } from '../../tour/graph'
import { greedyTour } from '../../tour/greedy'
import { LinKernighan } from '../../tour/lin-kernighan'
import { NARROW } from '../choices'
import type { LocalSearch } from '../local-search'
import { Mender } from '../mender'
import type { Order } from '../order'

/** So many of a process's options compete to stand for it. */
const SAMPLED_OPTIONS = 8
/** Kicks end once this share of the budget is gone. */
const KICK_SHARE = 0.2

interface Manner {
  /** Picks the option that stands for a process. */
  standIn(engine: Engine, process: number): number
  /** By what share the costs of the first, greedy tour are scattered. */
  noise: number
  kicksPerNode: number
}

export const CAREFUL: Manner = { standIn: centralOption, noise: 0, kicksPerNode: 1 }
export const VARIED: Manner = { standIn: randomOption, noise: 1, kicksPerNode: 0 }

/** An arm's options lie far apart. Those nearest to one of them, drawn at random, share its posture. */
export function inOnePosture({ compiled, search }: Engine): Manner {
  const { firstOption, entry, exit, inner } = compiled
  const reference = exit[1 + search.random.int(inner.length - 1)]
  const standIn = ({ costs }: Engine, process: number): number => {
    let nearest = firstOption[process]
    for (let option = nearest, least = Infinity; option < firstOption[process + 1]; option++) {
      const cost = costs.between(reference, entry[option]) + inner[option]
      if (cost < least) [nearest, least] = [option, cost]
    }
    return nearest
  }
  return { ...VARIED, standIn }
}

/** The option that lies most in the middle of its process's others. */
function centralOption({ compiled, costs }: Engine, process: number): number {
  const { firstOption, entry, exit } = compiled
  const end = firstOption[process + 1]
  const stride = Math.ceil((end - firstOption[process]) / SAMPLED_OPTIONS)
  let central = firstOption[process]
  for (let option = central, least = Infinity; option < end; option += stride) {
    let sum = 0
    for (let other = firstOption[process]; other < end; other += stride)
      sum += costs.between(exit[other], entry[option])
    if (sum < least) [central, least] = [option, sum]
  }
  return central
}

function randomOption({ compiled, search }: Engine, process: number): number {
  const { firstOption } = compiled
  return firstOption[process] + search.random.int(firstOption[process + 1] - firstOption[process])
}

/** The task as a plain tour: each process by one option, and no rules. */
function graphOf({ compiled, costs }: Engine, options: Int32Array): TourGraph {
  const plain: CompiledTask = {
    ...compiled,
    firstOption: range(compiled.size + 1),
    entry: options.map((option) => compiled.entry[option]),
    exit: options.map((option) => compiled.exit[option]),
    inner: new Float64Array(compiled.size),
  }
  const reversible = options.filter((option) => compiled.mirror[option] >= 0).length
  return new TourGraph(plain, costs, !compiled.symmetric || 2 * reversible < compiled.size)
}

/** The processes along a good tour of the graph, from process 0. Null if the run stops meanwhile. */
function courseOf(graph: TourGraph, search: Search, { noise, kicksPerNode }: Manner): Int32Array | null {
  const greedy = graph.findCandidates(search, new Team()) && greedyTour(graph, search, noise)
  if (!greedy) return null
  const chains = new LinKernighan(graph, search)
  chains.optimise(greedy)
  for (let i = 0; i < kicksPerNode * graph.size && search.share < KICK_SHARE && search.spend(); i++) {
    const before = chains.length
    chains.kick(search.random.int(graph.size))
    chains.descend(true)
    if (chains.length <= before) chains.commit()
    else chains.rollBack()
  }
  return graph.planOf(chains.tour.nodes())
}

/** The course in either direction and with the rules mended either way, under the order's present choices. */
function plansAlong(order: Order, course: Int32Array, directed: boolean): Plan[] {
  const planOf = (processes: ArrayLike<number>): Plan =>
    Int32Array.from(processes, (process) => order.optionOf[process])
  if (!order.compiled.rules.any) return [planOf(course)]
  const mender = new Mender(order)
  const backwards = course.map((_, i) => course[(order.size - i) % order.size])
  return (directed ? [course] : [course, backwards])
    .flatMap((processes) => [mender.pullForward(processes), mender.pushBack(processes)])
    .map(planOf)
}

/**
 * Puts the order, with its best choices, along the course of a good tour that ignores rules and choices. Moves on an
 * order cannot reverse a stretch that holds a rule, so on a large task they would take long to find such a course.
 */
export function followOutline(local: LocalSearch, manner: Manner): void {
  const { order, engine } = local
  const graph = graphOf(
    engine,
    range(order.size).map((process) => manner.standIn(engine, process)),
  )
  const course = courseOf(graph, engine.search, manner)
  if (!course) return
  const plans = plansAlong(order, course, graph.directed)
  const costs = plans.map((plan) => engine.incumbent.costOf(plan))
  order.load(plans[costs.indexOf(Math.min(...costs))])
  local.offer()
  local.optimiseChoices(NARROW)
  local.offer()
}
