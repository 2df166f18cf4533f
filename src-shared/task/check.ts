import { addCost, Costs, noCost, totalOf, type CostSplit } from './costs'
import { hierarchyOf, type ProcessNode } from './hierarchy'
import { IdMap } from './id-map'
import { endDepot, isBidirectional, isClosedLoop, type Motion, type Task } from './model'
import { isReversed, motionIdOf, type Sequence } from './sequence'

export interface PricedStep {
  motion: Motion
  reversed: boolean
  /** ConfigIDs in the direction of travel. */
  configs: number[]
  /** The move that leads here; nothing before a free start. */
  approach: CostSplit
  inside: CostSplit
}

export interface PricedSequence {
  valid: true
  cost: number
  split: CostSplit
  steps: PricedStep[]
  /** The move after the last motion: to the depot, or back to the first motion of a closed loop. */
  closing: CostSplit
}

type Invalid = { valid: false; violations: string[] }
export type Verdict = PricedSequence | Invalid

/**
 * Checks a sequence against a valid task and prices it. This is the reference that every answer passes
 * through, so it stays plain and shares no code with the engine.
 */
export function checkSequence(task: Task, sequence: Sequence): Verdict {
  const steps: PricedStep[] = []
  const verdict = checkCost(task, hierarchyOf(task), sequence, (step) => steps.push(step))
  return verdict.valid ? { ...verdict, steps } : verdict
}

/** The same without keeping the steps, which on a large task takes as long as all the rest. */
export function checkCost(
  task: Task,
  hierarchy: ProcessNode[],
  sequence: Sequence,
  onStep?: (step: PricedStep) => void,
): Omit<PricedSequence, 'steps'> | Invalid {
  const rows = IdMap.of(task.motions)
  const unknown = sequence.map(motionIdOf).filter((id) => rows.get(id) < 0)
  if (unknown.length > 0) {
    return { valid: false, violations: unknown.map((id) => `Motion ${id} is not in the task.`) }
  }
  const motions = sequence.map((step) => task.motions[rows.get(motionIdOf(step))])
  const violations = [
    ...motions
      .filter((motion, i) => isReversed(sequence[i]) && !isBidirectional(task, motion))
      .map((motion) => `Motion ${motion.id} is reversed, but it is not bidirectional.`),
    ...hierarchyViolations(hierarchy, motions),
    ...precedenceViolations(task, motions),
  ]
  return violations.length > 0 ? { valid: false, violations } : price(task, motions, sequence, onStep)
}

function hierarchyViolations(hierarchy: ProcessNode[], motions: Motion[]): string[] {
  const [firsts, lasts] = [new IdMap(motions.length), new IdMap(motions.length)]
  motions.forEach(({ process }, place) => {
    if (firsts.get(process) < 0) firsts.set(process, place)
    lasts.set(process, place)
  })
  return hierarchy.flatMap(({ id, alternatives }) => {
    if (firsts.get(id) < 0) return `Process ${id} does not run.`
    const own = motions.slice(firsts.get(id), lasts.get(id) + 1)
    if (own.some(({ process }) => process !== id)) return `Process ${id} is interrupted or runs twice.`
    const chosen = own[0].alternative
    if (own.some(({ alternative }) => alternative !== chosen)) return `Process ${id} mixes alternatives.`
    const { tasks } = alternatives.find((alternative) => alternative.id === chosen)!
    if (tasks.length === own.length && tasks.every((due, i) => due.id === own[i].task)) return []
    const ran = own.map((motion) => motion.task).join(', ')
    return `Process ${id} runs tasks ${ran}, but must run ${tasks.map((due) => due.id).join(', ')}.`
  })
}

function precedenceViolations(task: Task, motions: Motion[]): string[] {
  const broken = (noun: string, rules: Task['motionPrecedences'], key: 'process' | 'id'): string[] => {
    if (rules.length === 0) return []
    const places = new Map(motions.map((motion, place) => [motion[key], place]))
    return rules
      .filter(({ before, after }) => (places.get(before) ?? -1) > (places.get(after) ?? Infinity))
      .map(({ before, after }) => `${noun} ${before} must come before ${noun.toLowerCase()} ${after}.`)
  }
  return [
    ...broken('Process', task.processPrecedences, 'process'),
    ...broken('Motion', task.motionPrecedences, 'id'),
  ]
}

function price(
  task: Task,
  motions: Motion[],
  sequence: Sequence,
  onStep?: (step: PricedStep) => void,
): Omit<PricedSequence, 'steps'> {
  const costs = new Costs(task)
  const move = (from: number | null, to: number | null): CostSplit =>
    from === null || to === null ? noCost() : costs.between(from, to)

  const split = noCost()
  let at = task.startDepot
  let first: number | null = null
  motions.forEach((motion, i) => {
    const reversed = isReversed(sequence[i])
    const configs = reversed ? motion.configs.toReversed() : motion.configs
    const approach = move(at, configs[0])
    const inside = costs.inside(configs, motion.duration)
    first ??= configs[0]
    at = configs[configs.length - 1]
    addCost(split, approach)
    addCost(split, inside)
    onStep?.({ motion, reversed, configs, approach, inside })
  })
  const closing = move(at, isClosedLoop(task) ? first : endDepot(task))
  addCost(split, closing)
  return { valid: true, cost: totalOf(split), split, closing }
}

/** The task as its author listed it: each process by its first alternative and first motions. */
export function listedSequence(task: Task): Sequence {
  return hierarchyOf(task).flatMap((process) =>
    process.alternatives[0].tasks.map(({ motions }) => motions[0].id),
  )
}
