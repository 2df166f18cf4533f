import type { Method } from '../search/algorithm'
import type { Problem } from '../search/problem'
import type { TreeAlgorithm } from './descriptions'
import { Explorer } from './explorer'
import { limitOf, methodOf } from './methods'
import { stateAt, StateTree } from './models/state-tree'
import type { TreeState } from './state'

/** Monte Carlo search would hardly ever end by itself, so without a limit it visits this many states. */
const MONTE_CARLO_STATES = 1_000_000

/** A search of a user's tree, in the terms of the contract. */
export function onStateTree(root: TreeState, id: TreeAlgorithm, maximize: boolean): [Problem, Method] {
  const problem: Problem = { kind: 'custom', maximize, verify: (path) => stateAt(root, path).quality! }
  const method: Method = (_, search) => {
    const run = methodOf(id, search.parameters)
    if (id === 'monte-carlo-tree-search') search.limitByDefault(MONTE_CARLO_STATES)
    const explorer = new Explorer(
      new StateTree(root, search),
      search,
      limitOf(search.parameters, 'depthLimit'),
    )
    run(explorer)
    explorer.conclude()
  }
  return [problem, method]
}
