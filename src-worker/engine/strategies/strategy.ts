import type { Method } from '../../search/algorithm'
import { asStated, onEngine } from '../engine'
import { raiseNearestBound } from '../exact/nearest-bound'
import { reachFirstOptimum } from '../order/starts/starts'
import { LocalSearch } from '../order/local-search'
import type { SequencingProblem } from '../problem'

/** A named strategy: it takes over from the first local optimum, and works with the engine's own moves. */
export function strategy(escape: (local: LocalSearch) => void): Method<SequencingProblem> {
  return onEngine((engine) => {
    const { compiled, search, incumbent } = engine
    // With one process there is no order to search, only its options.
    if (compiled.size === 1) {
      compiled.inner.forEach((_, option) => incumbent.offer(Int32Array.of(option)))
      return incumbent.raiseBound(incumbent.cost)
    }
    const local = new LocalSearch(engine)
    reachFirstOptimum(local)
    if (search.team.lane === 0) raiseNearestBound(asStated(engine))
    escape(local)
  })
}
