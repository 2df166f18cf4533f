import type { Motion, Precedence, Task } from '../model'
import { idOf, refuseTakenIds, renameRules, renaming } from './ids'

export const processOf = (motion: Motion): number => motion.process

export const processIds = (task: Task): number[] => [...new Set(task.motions.map(processOf))]

export function newMotion(process: number, id: number, configs: number[]): Motion {
  return { process, alternative: 1, task: 1, id, configs, bidirectional: null, name: '' }
}

/**
 * Replaces the motions row by row; further rows are new. Precedences follow changed MotionIDs, and those
 * of a process that is left empty pass to the process that its first motion joined.
 */
export function setMotions(task: Task, motions: Motion[]): Task {
  const before = task.motions.map(idOf)
  const after = motions.map(idOf)
  refuseTakenIds('motion', before, after)
  const remaining = new Set(motions.map(processOf))
  const heirs = new Map<number, number>()
  task.motions.forEach(({ process }, row) => {
    if (!remaining.has(process) && !heirs.has(process)) heirs.set(process, motions[row].process)
  })
  return {
    ...task,
    motions,
    motionPrecedences: renameRules(task.motionPrecedences, renaming(before, after)),
    processPrecedences: renameRules(task.processPrecedences, (id) => heirs.get(id) ?? id),
  }
}

/** Also removes the precedences of the motions, and of any process that is left empty. */
export function removeMotions(task: Task, isRemoved: (motion: Motion, row: number) => boolean): Task {
  const removed = task.motions.filter(isRemoved)
  if (removed.length === 0) return task
  const motions = task.motions.filter((motion, row) => !isRemoved(motion, row))
  const without = (rules: Precedence[], keyOf: (motion: Motion) => number): Precedence[] => {
    const gone = new Set(removed.map(keyOf))
    for (const motion of motions) gone.delete(keyOf(motion))
    return rules.filter(({ before, after }) => !gone.has(before) && !gone.has(after))
  }
  return {
    ...task,
    motions,
    processPrecedences: without(task.processPrecedences, processOf),
    motionPrecedences: without(task.motionPrecedences, idOf),
  }
}
