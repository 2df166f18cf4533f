import type { Method } from '../search/algorithm'
import { asStated, onEngine } from './engine'
import type { Effort } from './exact/prover'
import { firstEffort, solveBySubsets } from './exact/subsets'
import type { SequencingProblem } from './problem'

/** Up to this many processes, dynamic programming is tried before anything else. */
const TINY = 11

function withEffort(effort: Effort): Method<SequencingProblem> {
  return onEngine(async (engine) => {
    const { size } = engine.compiled
    // Every lane does this for itself, which is quicker than waiting to be told.
    if (size <= TINY) solveBySubsets(asStated(engine), size === 1 ? Infinity : firstEffort(engine))
    if (!engine.search.stopped) await (await import('./portfolio')).searchAndProve(engine, effort)
  })
}

export const automatic = withEffort({
  share: 0.5,
  eager: false,
  mostLegs: 20_000,
  awaitedProcesses: 33,
  patience: 80_000_000,
})

/** The same searches, which supply the plan to beat, but the lane that proves does little else. */
export const exact = withEffort({
  share: 8,
  eager: true,
  mostLegs: 400_000,
  awaitedProcesses: Infinity,
  patience: Infinity,
})
