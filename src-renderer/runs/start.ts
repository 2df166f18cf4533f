import type { RunSummary } from '@shared/api/runs'
import type { Budget } from '@shared/search/job'
import { call } from '../app/api'
import { openDialog } from '../app/dialogs'
import { attempt } from '../app/feedback'
import { router } from '../app/router'
import type { Settings } from '../ui/SettingsForm.vue'

const showRun = async (run: RunSummary | undefined): Promise<void> =>
  void (run && (await router.push(`/runs/${run.id}`)))

/** Starts a run with the task's own settings, or with another budget, and goes to its page. */
export async function solve(request: { taskId: number; budget?: Budget }): Promise<void> {
  await showRun(await attempt(() => call('runs/start', request), 'The task cannot be solved yet'))
}

async function askAndStart(
  props: object,
  start: (settings: Settings, current: boolean) => Promise<RunSummary>,
): Promise<void> {
  const { default: StartRunDialog } = await import('./StartRunDialog.vue')
  await showRun(await openDialog<RunSummary>(StartRunDialog, { ...props, start }))
}

/** Asks for the algorithm, parameters, seed and budget first. */
export async function openStartRun({ taskId }: { taskId: number }): Promise<void> {
  const [initial, tasks] = await Promise.all([call('runs/defaults', { taskId }), call('tasks/list', {})])
  const { name, kind } = tasks.find((task) => task.id === taskId)!
  await askAndStart({ title: `Solve ${name}`, kind, initial }, (settings) =>
    call('runs/start', { taskId, ...settings }),
  )
}

/** Runs the same revision again, from scratch or from the run's best solution. After an edit, it offers the new state. */
export async function openRestart(run: RunSummary, how: 'again' | 'continue'): Promise<void> {
  const title = how === 'again' ? `Run ${run.problem} again` : `Continue from the result of run ${run.id}`
  const edited = !(await call('revisions/is-current', { id: run.revisionId }))
  const revision = { number: run.revisionNumber, edited, canChange: how === 'again' }
  await askAndStart({ title, kind: run.kind, initial: run, revision }, (settings, current) =>
    current
      ? call('runs/start', { taskId: run.taskId, ...settings })
      : call(`runs/${how}`, { id: run.id, ...settings }),
  )
}
