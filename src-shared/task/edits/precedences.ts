import type { Precedence, Task } from '../model'
import { distinctRules } from './ids'
import { processIds } from './motions'

export type RuleKey = 'processPrecedences' | 'motionPrecedences'
export type End = 'first' | 'last'

/** The side of its rules that a pinned process is on. */
const SIDE = { first: 'before', last: 'after' } as const

export function addRule(task: Task, key: RuleKey, rule: Precedence): Task {
  const exists = task[key].some(({ before, after }) => before === rule.before && after === rule.after)
  return exists ? task : { ...task, [key]: [...task[key], rule] }
}

/** The process that has a rule with every other one which puts it at that end. */
export function pinnedProcess(task: Task, end: End): number | null {
  const others = processIds(task).length - 1
  if (others < 1 || task.processPrecedences.length < others) return null
  const rulesOf = Map.groupBy(task.processPrecedences, (rule) => rule[SIDE[end]])
  const pinned = [...rulesOf].find(
    ([, rules]) => rules.length >= others && distinctRules(rules).length === others,
  )
  return pinned?.[0] ?? null
}

/** Removes the rules of a pin, but for the one that the pin at the other end also needs. */
export function unpinProcess(task: Task, end: End): Task {
  const otherEnd = end === 'first' ? 'last' : 'first'
  const pinned = pinnedProcess(task, end)
  const opposite = task.processPrecedences.length > 1 ? pinnedProcess(task, otherEnd) : null
  const processPrecedences = task.processPrecedences.filter(
    (rule) => rule[SIDE[end]] !== pinned || rule[SIDE[otherEnd]] === opposite,
  )
  return { ...task, processPrecedences }
}

/** Makes a process the first or the last, by a rule with every other process. It replaces an earlier pin. */
export function pinProcess(task: Task, process: number, end: End): Task {
  const otherEnd = end === 'first' ? 'last' : 'first'
  if (pinnedProcess(task, end) === process) return task
  let freed = unpinProcess(task, end)
  if (pinnedProcess(freed, otherEnd) === process) freed = unpinProcess(freed, otherEnd)
  const rules = processIds(task)
    .filter((other) => other !== process)
    .map((other) => (end === 'first' ? { before: process, after: other } : { before: other, after: process }))
  return { ...task, processPrecedences: distinctRules([...freed.processPrecedences, ...rules]) }
}
