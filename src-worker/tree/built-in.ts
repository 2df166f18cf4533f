import type { AssignmentProblem } from '../problems/assignment'
import type { OrderingProblem } from '../problems/ordering'
import type { Method } from '../search/algorithm'
import type { Search } from '../search/search'
import { startEngine } from '../engine/engine'
import type { SequencingProblem } from '../engine/problem'
import type { TreeAlgorithm } from './descriptions'
import { Explorer } from './explorer'
import { greedyDive, limitOf, methodOf } from './methods'
import { AssignmentTree } from './models/assignment-tree'
import { OrderingTree } from './models/ordering-tree'
import { TaskTree } from './models/task-tree'
import type { Tree } from './tree'

/** A run without limits ends after about this many elementary steps, or this many states if that is sooner. */
const PATIENCE = { steps: 2e9, states: 3e7 }

type TreeProblem = SequencingProblem | AssignmentProblem | OrderingProblem

/** A tree with about how many steps a state takes. The search holds a first solution. Null if the run is over. */
async function plant(problem: TreeProblem, search: Search): Promise<[Tree, number] | null> {
  if (problem.kind === 'sequencing') {
    const engine = await startEngine(problem, search)
    return engine && [new TaskTree(engine), engine.compiled.inner.length]
  }
  const n = problem.dimension
  const listed = search.start ?? [...Array(n).keys()]
  search.initialize(() => search.record(problem.evaluate(listed), listed))
  return problem.kind === 'assignment'
    ? [new AssignmentTree(problem, search), 4 * n * n]
    : [new OrderingTree(problem, search, listed), 20 * n]
}

export const onBuiltInTree =
  (id: TreeAlgorithm): Method<TreeProblem> =>
  async (problem, search) => {
    const method = methodOf(id, search.parameters)
    const planted = await plant(problem, search)
    if (!planted || search.stopped) return
    const [tree, steps] = planted
    // A beam ends by itself, and has nothing to show until it does.
    if (!id.includes('beam'))
      search.limitByDefault(Math.ceil(Math.min(PATIENCE.states, PATIENCE.steps / steps)))
    const explorer = new Explorer(tree, search, limitOf(search.parameters, 'depthLimit'))
    // A search that is stopped early then has a fair answer, and any other has something to prune with.
    greedyDive(explorer, explorer.root)
    explorer.floor = Infinity
    method(explorer)
    explorer.conclude()
  }
