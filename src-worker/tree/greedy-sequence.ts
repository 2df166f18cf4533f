import type { Sequence } from '@shared/task/sequence'
import type { Search } from '../search/search'
import { sequenceOf } from '../engine/compile/compiled-task'
import { startEngine } from '../engine/engine'
import type { SequencingProblem } from '../engine/problem'
import { Explorer } from './explorer'
import { greedyDive } from './methods'
import { TaskTree } from './models/task-tree'

/** The better of a task's first valid sequence and one greedy dive. Null if the run is over. */
export async function greedySequence(problem: SequencingProblem, search: Search): Promise<Sequence | null> {
  const engine = await startEngine(problem, search)
  if (!engine || search.stopped) return null
  const tree = new TaskTree(engine)
  if (search.stopped) return null
  const explorer = new Explorer(tree, search)
  greedyDive(explorer, explorer.root)
  return search.stopped ? null : sequenceOf(engine.compiled, engine.incumbent.plan)
}
