import { NARROW } from '../choices'
import { nearestNeighbourPlan } from './nearest-neighbour'
import type { LocalSearch } from '../local-search'
import { otherChoices } from './other-choices'
import { CAREFUL, followOutline, inOnePosture, VARIED } from './outline'

/**
 * The tasks that get an outline. Smaller ones find their course soon enough. With more rules for each process, mending
 * leaves nothing of it, and with more options no single one can stand for a process.
 */
const OUTLINED = { leastProcesses: 150, mostRules: 4, mostOptions: 32 }
/** How often a tour-like task with rules restarts from an outline, and by what share costs are scattered otherwise. */
const OUTLINED_RESTARTS = 0.5
const RESTART_NOISE = 2
/** How often an arm restarts in one posture. The nearest-neighbour order seldom leaves that of its home. */
const POSTURED_RESTARTS = 0.5
/** A descent seldom brings a nearest-neighbour order down by more than this factor. */
const DESCENT = 1.4
/** The outline suits a task if it comes within this factor of the other first optima. */
const SUITING = 1.02

/**
 * Puts the order at a first local optimum: from the user's start if there is one, and otherwise from the
 * nearest-neighbour order, unless the listed order is better once it has its best choices.
 */
export function reachFirstOptimum(
  local: LocalSearch,
  nearest = local.engine.search.start ? null : nearestNeighbourPlan(local),
): void {
  const { order, engine } = local
  const listed = order.plan.slice()
  if (nearest) {
    order.load(nearest)
    local.offer()
    if (order.cost < DESCENT * Math.abs(engine.incumbent.cost)) local.descendEverywhere()
    order.load(listed)
    local.optimiseChoices(NARROW)
    local.offer()
    order.load(engine.incumbent.plan)
  }
  local.descendFully()
}

/** Where the engine's searches on an order begin. Making it puts the order at the best of the first local optima. */
export class Starts {
  /** Whether the task is much like a plain tour: its rules and choices change the course but little. */
  readonly tourLike: boolean = false

  constructor(private readonly local: LocalSearch) {
    const { size, rules, inner } = local.engine.compiled
    const suits =
      size >= OUTLINED.leastProcesses &&
      rules.later.items.length <= OUTLINED.mostRules * size &&
      inner.length <= OUTLINED.mostOptions * size
    if (suits && !local.engine.search.start) this.tourLike = this.tryOutline()
    else reachFirstOptimum(local)
  }

  /** Puts the order at a new, random local optimum, with other choices where rules depend on them. */
  restart(): void {
    const { local } = this
    const { compiled, search } = local.engine
    const choices = otherChoices(local.engine)
    if (choices) local.order.load(choices)
    const outlined = this.tourLike && compiled.rules.any && search.random.next() < OUTLINED_RESTARTS
    if (local.hasPostures && search.random.next() < POSTURED_RESTARTS)
      followOutline(local, inOnePosture(local.engine))
    else if (outlined) followOutline(local, VARIED)
    else {
      local.rotate()
      local.order.load(nearestNeighbourPlan(local, RESTART_NOISE) ?? local.engine.incumbent.plan)
    }
    local.descendFully()
  }

  /** Reaches the first optimum with an outline among the starts, and returns whether that did well. */
  private tryOutline(): boolean {
    const { local } = this
    const { order, engine } = local
    const listed = order.plan.slice()
    followOutline(local, CAREFUL)
    const outline = order.plan.slice()
    order.load(listed)
    const nearest = nearestNeighbourPlan(local)
    order.load(outline)
    if (nearest && order.cost < engine.incumbent.costOf(nearest)) local.descendFully()
    const outlined = order.cost
    order.load(listed)
    reachFirstOptimum(local, nearest)
    return outlined <= SUITING * engine.incumbent.cost
  }
}
