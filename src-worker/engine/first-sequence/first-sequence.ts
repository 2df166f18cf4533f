import type { ProcessNode } from '@shared/task/hierarchy'
import type { Task } from '@shared/task/model'
import type { Sequence } from '@shared/task/sequence'
import type { Search } from '../../search/search'
import { emptyLists } from '../compile/arrays'
import { ChoiceSearch } from './choice-search'
import { explainConflict } from './conflict'
import { topologicalOrder } from './graph'
import { knotsOf } from './knot'
import { literalsOf, motionsHeld, type Literal, type Finding } from './literals'

/** The search and the MIP take turns, each twice as long as its last. UseMIPprecedenceSolver brings the MIP in sooner. */
const FIRST_TURN = { failuresWithMip: 4_000, failures: 40_000, nodes: 500 }

/** Some valid sequence, close to the listed order. Null if the run has stopped, perhaps with a proof that none exists. */
export async function firstSequence(
  task: Task,
  hierarchy: ProcessNode[],
  search: Search,
): Promise<Sequence | null> {
  const motionsOf = new Map<ProcessNode, number[]>()
  for (const knot of knotsOf(task, hierarchy)) {
    const literals = literalsOf(knot)
    const finding = await untie(literals, knot.processes.length, task.useMip, search)
    if (finding === 'none') search.proveInfeasible(explainConflict(knot, search.random, () => search.poll()))
    if (typeof finding === 'string') return null
    motionsHeld(literals.slice(0, knot.processes.length), finding).forEach((ids, p) =>
      motionsOf.set(knot.processes[p], ids),
    )
  }
  const motions = hierarchy.map(
    (process) => motionsOf.get(process) ?? process.alternatives[0].tasks.map(({ motions }) => motions[0].id),
  )
  return inValidOrder(task, hierarchy, motions)
}

async function untie(
  literals: Literal[],
  processes: number,
  useMip: boolean,
  search: Search,
): Promise<Finding> {
  const goOn = (): boolean => search.poll()
  const choices = new ChoiceSearch(literals, processes, search.random)
  for (let turn = 1; ; turn *= 2) {
    let finding = choices.run(turn * (useMip ? FIRST_TURN.failuresWithMip : FIRST_TURN.failures), goOn)
    if (finding === 'undecided' && goOn()) {
      const { chooseByMip } = await import('./choice-mip')
      finding = await chooseByMip(literals, processes, turn * FIRST_TURN.nodes, goOn)
    }
    if (finding !== 'undecided' || !goOn()) return finding
  }
}

function inValidOrder(task: Task, hierarchy: ProcessNode[], motions: number[][]): Sequence {
  if (task.processPrecedences.length + task.motionPrecedences.length === 0) return motions.flat()
  const predecessors = emptyLists(hierarchy.length)
  const bind = (rules: Task['motionPrecedences'], owner: Map<number, number>): void => {
    for (const { before, after } of rules) {
      if (owner.has(before) && owner.has(after)) predecessors[owner.get(after)!].push(owner.get(before)!)
    }
  }
  bind(task.processPrecedences, new Map(hierarchy.map(({ id }, p) => [id, p])))
  bind(task.motionPrecedences, new Map(motions.flatMap((ids, p) => ids.map((id) => [id, p] as const))))
  return topologicalOrder(predecessors, hierarchy.keys()).flatMap((p) => motions[p])
}
