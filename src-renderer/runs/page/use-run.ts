import type { RunRecord } from '@shared/api/runs'
import type { Cycle } from '@shared/cell/cycle'
import { priceIfValid, priceListedOrder } from '@shared/charts/sequence'
import type { Diagnostic } from '@shared/input/diagnostic'
import type { SolvedRun } from '@shared/runs/figures'
import { isActive } from '@shared/runs/status'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { computed, type ComputedRef } from 'vue'
import { call, useEvent } from '../../app/api'
import { useQuery } from '../../app/query'
import { useThrottled } from '../../app/throttled'
import { advance } from '../live'

const REDRAW_MILLISECONDS = 200

/** Loads a run, and follows it while it runs. */
export function useRun(id: number): {
  open: ComputedRef<SolvedRun | undefined>
  error: ComputedRef<Diagnostic[] | undefined>
  /** Why a cell's solution cannot be played. The rest of the run can still be shown. */
  cycleError: ComputedRef<Diagnostic[] | undefined>
} {
  const stored = useQuery(() => call('runs/get', { id }))
  useEvent('runs/changed', ({ ids }) => ids.includes(id) && stored.refresh())
  useEvent('runs/progress', (progress) => {
    const run = stored.data.value
    if (progress.id !== id || !run || !isActive(run)) return
    // A report that was under way during the loading repeats points.
    const known = run.trace.at(-1)?.elapsed ?? -1
    const trace = run.trace.concat(progress.trace.filter(({ elapsed }) => elapsed > known))
    stored.data.value = {
      ...advance(run, progress),
      trace,
      solution: progress.best?.solution ?? run.solution,
    }
  })
  const run = useThrottled(() => stored.data.value, REDRAW_MILLISECONDS)

  const revisionId = computed(() => stored.data.value?.revisionId)
  const revision = useQuery(async () => revisionId.value && call('revisions/get', { id: revisionId.value }))
  // A revision never changes, so a reload must not redraw it.
  const problem = computed<ProblemSpec | undefined>(
    (first) => first ?? (revision.data.value || undefined)?.problem,
  )
  const task = computed(() => (problem.value?.kind === 'sequencing' ? problem.value.task : null))
  const solution = computed((before?: RunRecord['solution']) => {
    const now = run.value?.solution ?? null
    return now && before?.length === now.length && now.every((step, i) => step === before[i]) ? before : now
  })
  const priced = computed(() => task.value && solution.value && priceIfValid(task.value, solution.value))
  const listed = computed(() => task.value && priceListedOrder(task.value))
  // A reload of the same solution must not stop its playback.
  let spelt: { solution: RunRecord['solution']; cycle: Cycle | null } = { solution: null, cycle: null }
  const cycle = useQuery(async () => {
    const wanted = problem.value?.kind === 'cell' ? solution.value : null
    if (wanted !== spelt.solution) spelt = { solution: wanted, cycle: await call('cells/cycle', { id }) }
    return spelt.cycle
  })
  const settled = computed(() => (run.value && !isActive(run.value) && cycle.data.value) || null)
  const listedTime = useQuery(async () => (settled.value ? call('cells/listed-time', { id }) : undefined))

  return {
    cycleError: computed(() => cycle.error.value),
    open: computed(
      () =>
        run.value &&
        problem.value && {
          run: run.value,
          problem: problem.value,
          task: task.value,
          priced: priced.value,
          listed: listed.value,
          cycle: cycle.data.value ?? null,
          listedTime: listedTime.data.value,
        },
    ),
    error: computed(() => stored.error.value ?? revision.error.value),
  }
}
