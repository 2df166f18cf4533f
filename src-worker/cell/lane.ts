import type { CellSpec } from '@shared/cell/model'
import { visitsOf } from '@shared/cell/visit'
import type { Job, Outcome, Progress } from '@shared/search/job'
import type { Task } from '@shared/task/model'
import { emptyOutcome } from '../search/merge'
import { now, type SearchOptions } from '../search/search'
import { Team } from '../search/team'
import { retrace } from './cycle'
import { DerivedTask } from './derived-task'
import { filesOf } from './load/cell-files'
import { loadCell } from './load/load-cell'
import { gatherOffers, offerOf, offersForEach, type Offers } from './offers'
import { Workplace } from './workplace'

/** Of a time limit: reach looks for further configurations until this share is gone, and the search gets at least that share. */
const SHARES = { reach: 0.5, search: 0.3 }

export type TaskLane = (
  job: Job & { problem: { kind: 'sequencing'; task: Task } },
  options: SearchOptions,
) => Promise<Outcome>

/** The lanes judge a part of the operations each, and share what they find. Null if the run is cancelled meanwhile. */
function shareOffers(workplace: Workplace, team: Team, deadline: number): Offers[] | null {
  const gathering = {
    most: offersForEach(workplace),
    goOn: () => !team.halted,
    wantsMore: () => now() < deadline,
  }
  const partOf = (lane: number, wantsMore = gathering.wantsMore): Offers[] | null => {
    const operations = [...workplace.cell.operations.keys()].filter(
      (operation) => operation % team.size === lane,
    )
    return gatherOffers(workplace, operations, { ...gathering, wantsMore })
  }
  // The part of a lane that has died is made up in a way that gives every other lane the same.
  const parts = team.gather(partOf(team.lane)).map((part, lane) => part ?? partOf(lane, () => false))
  return parts.every((part) => part !== null) ? parts.flat().sort((a, b) => a.operation - b.operation) : null
}

/** Runs one lane on a cell: derives its task, has `solveTask` search that, and tells of it in the cell's own terms. */
export async function runCellLane(
  spec: CellSpec,
  job: Job,
  options: SearchOptions,
  solveTask: TaskLane,
): Promise<Outcome> {
  const { team = new Team(), startedAt = now(), onProgress } = options
  const { timeLimit, evaluations } = job.budget
  const workplace = new Workplace(await loadCell(spec.cell, filesOf(spec)))
  const repeatable = timeLimit === undefined || evaluations !== undefined
  const offers = shareOffers(workplace, team, repeatable ? Infinity : startedAt + SHARES.reach * timeLimit)
  const skipped = offers?.flatMap((operation) => operation.skipped ?? []) ?? []
  if (!offers || skipped.length === offers.length) {
    const conflict = skipped.map(({ name, reason }) => `${name}: ${reason}.`)
    return {
      ...emptyOutcome(offers ? 'infeasible' : 'cancelled'),
      elapsed: now() - startedAt,
      conflict,
      skipped,
    }
  }

  const derived = new DerivedTask(workplace, offers)
  const start =
    job.start &&
    derived.adopt(
      visitsOf(job.start, workplace.scene.home.length).map((visit) => {
        const { stage, course } = retrace(workplace, visit)
        return offerOf(workplace, stage, course, visit)
      }),
    )
  const budget =
    timeLimit === undefined
      ? job.budget
      : { ...job.budget, timeLimit: Math.max(timeLimit, now() - startedAt + SHARES.search * timeLimit) }
  const complete = offers.every((operation) => operation.complete)
  const report = ({ best, bound, ...progress }: Progress): void =>
    onProgress?.({
      ...progress,
      bound: complete ? bound : null,
      best: best && { ...best, solution: derived.solutionOf(best.solution) },
    })
  const outcome = await solveTask(
    { ...job, problem: { kind: 'sequencing', task: derived.task }, budget, start },
    { ...options, team, startedAt, onProgress: onProgress && report },
  )
  return {
    ...outcome,
    solution: outcome.solution && derived.solutionOf(outcome.solution),
    skipped,
    ...(!complete && {
      bound: null,
      stopReason: outcome.stopReason === 'optimal' ? 'completed' : outcome.stopReason,
    }),
  }
}
