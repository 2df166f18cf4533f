import { checkSequence, listedSequence, type PricedSequence } from '../task/check'
import { Costs, type CostSplit } from '../task/costs'
import { endDepot, isClosedLoop, type Task } from '../task/model'
import type { Sequence } from '../task/sequence'

/** A stretch of a sequence in which the robot does one thing. */
export interface Span {
  kind: keyof CostSplit
  /** The index of its step; the closing move follows the last. */
  step: number
  start: number
  end: number
  /** The ConfigIDs passed, or the one at which the robot waits. */
  configs: number[]
  /** The part of its step that it covers: the approach runs from 0 to 0.5, and the motion from there to 1. */
  phase: readonly [number, number]
}

export const PART_TITLES: Record<keyof CostSplit, string> = {
  work: 'Work',
  travel: 'Idle travel',
  changeover: 'Changeovers',
  idlePenalty: 'Idle penalty',
}
export const PARTS = Object.keys(PART_TITLES) as (keyof CostSplit)[]

export function priceIfValid(task: Task, sequence: Sequence): PricedSequence | null {
  const verdict = checkSequence(task, sequence)
  return verdict.valid ? verdict : null
}

/** The task in its author's order, unless that breaks a rule. */
export const priceListedOrder = (task: Task): PricedSequence | null =>
  priceIfValid(task, listedSequence(task))

const knownCosts = new WeakMap<Task, Costs>()

/** Built once for a task, since a live run is drawn again and again. */
export function costsOf(task: Task): Costs {
  if (!knownCosts.has(task)) knownCosts.set(task, new Costs(task))
  return knownCosts.get(task)!
}

/** The length of each step's motion, which the robot must cover even where the cost leaves it out. */
export function workLengths(task: Task, { steps }: PricedSequence): number[] {
  // A matrix need not hold meaningful values for moves that it never prices.
  if (task.addMotionLength || task.distanceFunction === 'Matrix')
    return steps.map(({ inside }) => inside.work)
  const costs = costsOf(task)
  return steps.map(({ configs }) =>
    configs.reduce((sum, to, i) => (i > 0 ? sum + costs.base(configs[i - 1], to) : 0), 0),
  )
}

/** A sequence laid out end to end. Every step has a work span, which is empty if it only visits a point. */
export function spansOf(task: Task, priced: PricedSequence): Span[] {
  const spans: Span[] = []
  const add = (
    kind: Span['kind'],
    step: number,
    length: number,
    configs: number[],
    phase: Span['phase'],
  ): void => {
    const start = spans.at(-1)?.end ?? 0
    if (length > 0 || kind === 'work') spans.push({ kind, step, start, end: start + length, configs, phase })
  }
  let at = task.startDepot
  const approach = (step: number, cost: CostSplit, to: number | null): void => {
    if (at === null || to === null) return
    add('changeover', step, cost.changeover, [at], [0, 0])
    add('idlePenalty', step, cost.idlePenalty, [at], [0, 0])
    add('travel', step, cost.travel, [at, to], [0, 0.5])
  }
  const lengths = workLengths(task, priced)
  priced.steps.forEach(({ configs, approach: cost, inside }, step) => {
    approach(step, cost, configs[0])
    add('work', step, lengths[step], configs, [0.5, 1])
    at = configs[configs.length - 1]
    add('changeover', step, inside.changeover, [at], [1, 1])
  })
  const home = isClosedLoop(task) ? (priced.steps[0]?.configs[0] ?? null) : endDepot(task)
  approach(priced.steps.length, priced.closing, home)
  return spans
}

export const lengthOf = (spans: Span[]): number => spans.at(-1)?.end ?? 0

/** Where the robot is at a time, counted in steps and their phases. */
export function placeAt(spans: Span[], time: number): number {
  const span = spans.find(({ end }) => end > time) ?? spans.at(-1)
  if (!span) return 0
  const { step, start, end, phase } = span
  const fraction = end > time ? (time - start) / (end - start) : 1
  return step + phase[0] + fraction * (phase[1] - phase[0])
}
