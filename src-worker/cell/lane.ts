import type { CellSpec } from '@shared/cell/model'
import { solutionOf } from '@shared/cell/route'
import type { Job, Outcome, Progress, Solution } from '@shared/search/job'
import type { Sequence } from '@shared/task/sequence'
import { sequencingProblem } from '../problems/create'
import { emptyOutcome } from '../search/merge'
import type { Problem } from '../search/problem'
import { deriveSeed } from '../search/random'
import { now, type SearchOptions } from '../search/search'
import { Team } from '../search/team'
import { DerivedTask } from './derived-task'
import { findFirstRoute, resumeRoute, type FirstRoute } from './first-route'
import { filesOf } from './load/cell-files'
import { loadCell } from './load/load-cell'
import { gatherOffers, offersForEach, type Offers } from './offers'
import { Planner } from './planner/planner'
import { explainStranding } from './stranding'
import { CellSurveyor } from './surveyor'
import { Workplace } from './workplace'

/**
 * Of a time limit: reach looks for further configurations, and access for further ways, until their shares are gone.
 * The search gets at least its share.
 */
const SHARES = { reach: 0.25, access: 0.7, search: 0.3 }

export type TaskLane = (job: Job, options: SearchOptions, problem: Problem) => Promise<Outcome>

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

/** Lane 0 finds it for all. Undefined if the run is cancelled meanwhile. */
function shareFirstRoute(team: Team, find: () => FirstRoute | null): FirstRoute | undefined {
  return team.gather(team.lane === 0 ? find() : null)[0] ?? undefined
}

/** Runs one lane on a cell: derives its task, has `solveTask` search that, and tells of it in the cell's own terms. */
export async function runCellLane(
  spec: CellSpec,
  contents: Record<string, Uint8Array> | undefined,
  job: Job,
  options: SearchOptions,
  solveTask: TaskLane,
): Promise<Outcome> {
  const { team = new Team(), startedAt = now(), onProgress } = options
  const { timeLimit = Infinity, evaluations } = job.budget
  // Some readers cannot work on shared memory, so they get a copy.
  const files = filesOf(spec, (hash) => contents?.[hash] && Buffer.from(contents[hash]))
  const workplace = new Workplace(await loadCell(spec.cell, files))
  const planner = new Planner(workplace.scene, workplace.world, deriveSeed(job.seed, team.lane))
  // With an evaluation budget, the answer must not depend on the clock until that has run out.
  const deadlineOf = (share: number): number =>
    evaluations === undefined ? startedAt + share * timeLimit : Infinity
  const patience = { goOn: () => !team.halted, wantsMore: () => now() < deadlineOf(SHARES.access) }

  const all = shareOffers(workplace, team, deadlineOf(SHARES.reach))
  const possible = all?.filter(({ skipped }) => !skipped) ?? []
  const first =
    all &&
    shareFirstRoute(team, () =>
      job.start ? resumeRoute(workplace, job.start) : findFirstRoute(workplace, planner, possible, patience),
    )
  const stranded = new Map(first?.strandings.map((it) => [it.operation, explainStranding(workplace, it)]))
  const skipped = all?.flatMap(({ operation, skipped }) => skipped ?? stranded.get(operation) ?? []) ?? []
  if (!first || first.offers.length === 0) {
    const conflict = skipped.map(({ name, reason }) => `${name}: ${reason}.`)
    return {
      ...emptyOutcome(first ? 'infeasible' : 'cancelled'),
      elapsed: now() - startedAt,
      conflict,
      skipped,
    }
  }

  const offers = possible.filter(({ operation }) => !stranded.has(operation))
  const derived = new DerivedTask(workplace, offers)
  const limit = Math.max(timeLimit, now() - startedAt + SHARES.search * timeLimit)
  const goOn = (): boolean => !team.halted && now() < startedAt + limit
  const surveyor = new CellSurveyor(workplace, derived, planner, derived.adopt(first.offers), goOn)
  surveyor.learn(first.ways)
  const translate = (sequence: Sequence): Solution =>
    solutionOf({
      visits: sequence.map((step) => derived.offerAt(step).visit),
      detours: surveyor.detoursOf(sequence),
      strandings: first.strandings,
    })

  const complete = offers.every((operation) => operation.complete)
  const report = ({ best, bound, ...progress }: Progress): void =>
    onProgress?.({
      ...progress,
      bound: complete ? bound : null,
      best: best && { ...best, solution: translate(best.solution) },
    })
  const outcome = await solveTask(
    {
      ...job,
      problem: { kind: 'sequencing', task: derived.task },
      budget: { ...job.budget, ...(limit < Infinity && { timeLimit: limit }) },
      start: job.start && surveyor.first,
    },
    { ...options, team, startedAt, onProgress: onProgress && report },
    await sequencingProblem(derived.task, surveyor),
  )
  return {
    ...outcome,
    solution: outcome.solution && translate(outcome.solution),
    skipped,
    ...(!complete && {
      bound: null,
      stopReason: outcome.stopReason === 'optimal' ? 'completed' : outcome.stopReason,
    }),
  }
}
