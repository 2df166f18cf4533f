import { motionIdOf, type Sequence } from '@shared/task/sequence'
import type { Search } from '../search/search'
import { emptyLists, listAt } from './compile/arrays'
import { sequenceOf } from './compile/compiled-task'
import { startEngine } from './engine'
import { ChoiceOptimiser } from './order/choices'
import { bindingSuccessors } from './order/mender'
import { Order } from './order/order'
import type { SequencingProblem } from './problem'
import { topologicalOrder } from './first-sequence/graph'

/** Lets algorithms that know only permutations work on a task. */
export interface Decoder {
  /** The number of processes, without those that rules pin to the start or the end. */
  size: number
  /** Turns any order of priority into a valid sequence, with its best choices, and returns the cost. */
  decode(priority: Int32Array): number
  /** The sequence of the last `decode`. */
  sequence(): Sequence
  /** The order in which a valid sequence runs the processes. */
  encode(sequence: Sequence): Int32Array
}

/**
 * Null if the run is over already. Where rules depend on choices, the decoder keeps to the orders that the
 * first valid sequence's choices allow, because finding others is a search of its own.
 */
export async function createDecoder(problem: SequencingProblem, search: Search): Promise<Decoder | null> {
  const engine = await startEngine(problem, search)
  if (!engine) return null
  const { compiled, costs, incumbent, checker, survey } = engine
  const offset = compiled.anchored ? 1 : 0
  const order = new Order(compiled, costs, incumbent.plan)
  survey?.onChange(() => order.reprice())
  const choices = new ChoiceOptimiser(order)
  const firstChoice = order.optionOf.slice()
  const predecessors = emptyLists(compiled.size - offset)
  bindingSuccessors(order).forEach((targets, p) =>
    targets.forEach((next) => predecessors[next - offset].push(p - offset)),
  )
  const plan = new Int32Array(compiled.size)

  const choose = (): void => {
    choices.optimise()
    if (compiled.anchored) return
    // The process at position 0 keeps its option, so a closed loop gets a second pass from its far side.
    order.load(order.plan.map((_, i) => order.plan[(i + (compiled.size >> 1)) % compiled.size]))
    choices.optimise()
  }
  return {
    size: compiled.size - offset,
    decode(priority) {
      const valid = compiled.rules.any ? topologicalOrder(predecessors, priority) : priority
      for (let i = 0; i < valid.length; i++) plan[i + offset] = firstChoice[valid[i] + offset]
      order.load(plan)
      const hasChoices = compiled.inner.length > compiled.size && compiled.size > 1
      if (hasChoices) choose()
      // An order that seems to be the best is surveyed, and chooses anew around what turns out dearer.
      for (let revision = -1; survey && order.cost < search.bestValue && revision < survey.revision;) {
        revision = survey.revision
        if (survey.certify(order.plan, search.bestValue) && revision === survey.revision) break
        if (revision === survey.revision) return Math.max(order.cost, search.bestValue)
        if (hasChoices) choose()
      }
      checker?.plan('the cost of a decoded order', order.plan, order.cost)
      return order.cost
    },
    sequence: () => sequenceOf(compiled, order.plan),
    encode(sequence) {
      const processOfMotion = new Map<number, number>()
      compiled.processOf.forEach((process, option) => {
        if (process < offset) return
        for (const step of listAt(compiled.steps, option))
          processOfMotion.set(motionIdOf(step), process - offset)
      })
      const known = sequence.flatMap((step) => processOfMotion.get(motionIdOf(step)) ?? [])
      return Int32Array.from(new Set([...known, ...predecessors.keys()]))
    },
  }
}
