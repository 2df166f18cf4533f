import type { ProcessNode } from '@shared/task/hierarchy'
import type { Precedence, Task } from '@shared/task/model'
import { emptyLists } from '../compile/arrays'
import { strongComponents } from './graph'

export interface Rule extends Precedence {
  kind: 'process' | 'motion'
}

/**
 * Processes whose rules could form a cycle, with those rules. No cycle spans two knots, so each is a
 * problem of its own: choose motions such that the rules that bind are acyclic.
 */
export interface Knot {
  processes: ProcessNode[]
  rules: Rule[]
}

export function knotsOf(task: Task, hierarchy: ProcessNode[]): Knot[] {
  if (task.motionPrecedences.length === 0) return []
  const numberOf = new Map(hierarchy.map((process, p) => [process.id, p]))
  const motions = new Map(task.motions.map((motion) => [motion.id, motion]))
  const owner = (kind: Rule['kind'], id: number): number =>
    numberOf.get(kind === 'process' ? id : motions.get(id)!.process)!
  /** Inside one process, a rule matters only if it asks for the opposite of the tasks' own order. */
  const matters = ({ before, after }: Precedence): boolean => {
    const [a, b] = [motions.get(before)!, motions.get(after)!]
    return a.process !== b.process || (a.alternative === b.alternative && a.task > b.task)
  }
  const rules: Rule[] = [
    ...task.processPrecedences.map((rule): Rule => ({ ...rule, kind: 'process' })),
    ...task.motionPrecedences.filter(matters).map((rule): Rule => ({ ...rule, kind: 'motion' })),
  ]
  const successors = emptyLists(hierarchy.length)
  for (const { kind, before, after } of rules) successors[owner(kind, before)].push(owner(kind, after))
  const component = strongComponents(successors)

  const members = Map.groupBy(hierarchy, (_, p) => component[p])
  const inner = rules.filter(
    ({ kind, before, after }) => component[owner(kind, before)] === component[owner(kind, after)],
  )
  const byKnot = Map.groupBy(inner, ({ kind, before }) => component[owner(kind, before)])
  return [...byKnot].map(([id, rules]) => ({ processes: members.get(id)!, rules }))
}
