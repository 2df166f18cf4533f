import { sequencingProblem } from '../problems/create'
import { Search } from '../search/search'
import { DerivedTask } from './derived-task'
import { gatherOffers } from './offers'
import type { Workplace } from './workplace'

/** Enough for the engine to keep the arm in one posture, and few enough to be quick. */
const OFFERS = 4

/**
 * How many operations can be done, and about how long that takes: a short seeded search over few configurations.
 */
export async function estimateCycle(
  workplace: Workplace,
  evaluations: number,
): Promise<{ reached: number; time: number | null }> {
  const always = (): boolean => true
  const offers = gatherOffers(workplace, [...workplace.cell.operations.keys()], {
    most: OFFERS,
    goOn: always,
    wantsMore: always,
  })!
  const reached = offers.filter(({ skipped }) => !skipped).length
  if (reached === 0) return { reached, time: null }
  const problem = await sequencingProblem(new DerivedTask(workplace, offers).task)
  const search = new Search(problem, { seed: 1, budget: { evaluations }, parameters: {} })
  const { automatic } = await import('../engine/automatic')
  await automatic(problem, search)
  return { reached, time: search.outcome().value }
}
