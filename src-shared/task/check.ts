import { addCost, Costs, noCost, totalOf, type CostSplit } from './costs'
import { hierarchyOf } from './hierarchy'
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

export type Verdict = PricedSequence | { valid: false; violations: string[] }

/**
 * Checks a sequence against a valid task and prices it. This is the reference that every answer passes
 * through, so it stays plain and shares no code with the engine.
 */
export function checkSequence(task: Task, sequence: Sequence): Verdict {
  const byId = new Map(task.motions.map((motion) => [motion.id, motion]))
  const unknown = sequence.map(motionIdOf).filter((id) => !byId.has(id))
  if (unknown.length > 0) {
    return { valid: false, violations: unknown.map((id) => `Motion ${id} is not in the task.`) }
  }
  const motions = sequence.map((step) => byId.get(motionIdOf(step))!)
  const violations = [
    ...motions
      .filter((motion, i) => isReversed(sequence[i]) && !isBidirectional(task, motion))
      .map((motion) => `Motion ${motion.id} is reversed, but it is not bidirectional.`),
    ...hierarchyViolations(task, motions),
    ...precedenceViolations(task, motions),
  ]
  return violations.length > 0 ? { valid: false, violations } : price(task, motions, sequence)
}

function hierarchyViolations(task: Task, motions: Motion[]): string[] {
  const places = new Map<number, number[]>()
  motions.forEach(({ process }, place) => {
    if (places.has(process)) places.get(process)!.push(place)
    else places.set(process, [place])
  })
  return [...Map.groupBy(task.motions, (motion) => motion.process)].flatMap(([id, rows]) => {
    const own = places.get(id)
    if (!own) return `Process ${id} does not run.`
    if (own[own.length - 1] - own[0] >= own.length) return `Process ${id} is interrupted or runs twice.`
    const chosen = motions[own[0]].alternative
    if (own.some((place) => motions[place].alternative !== chosen)) return `Process ${id} mixes alternatives.`
    const [{ alternatives }] = hierarchyOf({ motions: rows })
    const { tasks } = alternatives.find((alternative) => alternative.id === chosen)!
    if (tasks.length === own.length && tasks.every((due, i) => due.id === motions[own[i]].task)) return []
    const ran = own.map((place) => motions[place].task).join(', ')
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

function price(task: Task, motions: Motion[], sequence: Sequence): PricedSequence {
  const costs = new Costs(task)
  const move = (from: number | null, to: number | null): CostSplit =>
    from === null || to === null ? noCost() : costs.between(from, to)

  let at = task.startDepot
  const steps = motions.map((motion, i): PricedStep => {
    const reversed = isReversed(sequence[i])
    const configs = reversed ? motion.configs.toReversed() : motion.configs
    const approach = move(at, configs[0])
    at = configs[configs.length - 1]
    return { motion, reversed, configs, approach, inside: costs.inside(configs, motion.duration) }
  })
  const closing = move(at, isClosedLoop(task) ? (steps[0]?.configs[0] ?? null) : endDepot(task))

  const split = noCost()
  for (const step of steps) {
    addCost(split, step.approach)
    addCost(split, step.inside)
  }
  addCost(split, closing)
  return { valid: true, cost: totalOf(split), split, steps, closing }
}

/** The task as its author listed it: each process by its first alternative and first motions. */
export function listedSequence(task: Task): Sequence {
  return hierarchyOf(task).flatMap((process) =>
    process.alternatives[0].tasks.map(({ motions }) => motions[0].id),
  )
}
