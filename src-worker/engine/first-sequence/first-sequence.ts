import type { ProcessNode } from '@shared/task/hierarchy'
import { IdMap } from '@shared/task/id-map'
import { isBidirectional, type Motion, type Task } from '@shared/task/model'
import { stepOf, type Sequence } from '@shared/task/sequence'
import type { Search } from '../../search/search'
import { emptyLists, range } from '../compile/arrays'
import { ChoiceSearch } from './choice-search'
import { explainConflict } from './conflict'
import { topologicalOrder } from './graph'
import { knotsOf } from './knot'
import { literalsOf, motionsHeld, type Literal, type Finding } from './literals'
import { sketchOf } from './sketch'

/** The search and the MIP take turns, each twice as long as its last. UseMIPprecedenceSolver brings the MIP in sooner. */
const FIRST_TURN = { failuresWithMip: 4_000, failures: 40_000, nodes: 500 }

/** Some valid sequence, close to the listed order or to a sketch. Null if the run has stopped, perhaps with a proof that none exists. */
export async function firstSequence(
  task: Task,
  hierarchy: ProcessNode[],
  search: Search,
): Promise<Sequence | null> {
  const motionsOf = new Map<ProcessNode, Motion[]>()
  const rows = IdMap.of(task.motions)
  for (const knot of knotsOf(task, hierarchy)) {
    const literals = literalsOf(knot)
    const finding = await untie(literals, knot.processes.length, task.useMip, search)
    if (finding === 'none') search.proveInfeasible(explainConflict(knot, search.random, () => search.poll()))
    if (typeof finding === 'string') return null
    motionsHeld(literals.slice(0, knot.processes.length), finding).forEach((ids, p) =>
      motionsOf.set(
        knot.processes[p],
        ids.map((id) => task.motions[rows.get(id)]),
      ),
    )
  }
  const chosen = hierarchy.map(
    (process) => motionsOf.get(process) ?? process.alternatives[0].tasks.map(({ motions }) => motions[0]),
  )
  const entries = sketchOf(task, chosen) ?? range(chosen.length).map((p) => 2 * p)
  const backwards = new Uint8Array(chosen.length)
  for (const entry of entries) backwards[entry >> 1] = entry & 1
  const sequence: number[] = []
  for (const p of inValidOrder(
    task,
    chosen,
    entries.map((entry) => entry >> 1),
  )) {
    for (const motion of chosen[p])
      sequence.push(
        stepOf(motion.id, backwards[p] === 1 && motion.configs.length > 1 && isBidirectional(task, motion)),
      )
  }
  return sequence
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

function inValidOrder(task: Task, chosen: Motion[][], wanted: Int32Array): Iterable<number> {
  if (task.processPrecedences.length + task.motionPrecedences.length === 0) return wanted
  const predecessors = emptyLists(chosen.length)
  const bind = (rules: Task['motionPrecedences'], owner: Map<number, number>): void => {
    for (const { before, after } of rules) {
      if (owner.has(before) && owner.has(after)) predecessors[owner.get(after)!].push(owner.get(before)!)
    }
  }
  bind(task.processPrecedences, new Map(chosen.map(([{ process }], p) => [process, p])))
  bind(
    task.motionPrecedences,
    new Map(chosen.flatMap((motions, p) => motions.map(({ id }) => [id, p] as const))),
  )
  return topologicalOrder(predecessors, wanted)
}
