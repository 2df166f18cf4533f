import type { ResultFormat, RunRecord, RunSummary } from '@shared/api/runs'
import { plural } from '@shared/display'
import type { ProblemKind, ProblemSpec } from '@shared/search/problem-spec'
import { shallowReactive } from 'vue'
import { call } from '../app/api'
import { features } from '../app/feature'
import { notify, offerUndo } from '../app/feedback'
import { saveFile } from '../app/files'
import { router } from '../app/router'
import { nounOf, pageOf } from '../tasks/task-actions'

/** A run outlives its task. One that was deleted comes back, or edits would go where no list shows them. */
export async function editTask({ taskId: id, kind, problem }: RunSummary): Promise<void> {
  if (!(await call('tasks/list', {})).some((task) => task.id === id)) {
    await call('tasks/undelete', { id })
    notify(`Added ${problem} to the list of ${nounOf(kind)}s.`)
  }
  await router.push(pageOf({ id, kind }))
}

/** The deletions that Edit → Undo can still take back, newest last. */
export const deletions = shallowReactive<number[][]>([])

export async function undeleteRuns(ids: number[]): Promise<void> {
  await call('runs/undelete', { ids })
  if (deletions.includes(ids)) deletions.splice(deletions.indexOf(ids), 1)
}

export async function deleteRuns(ids: number[]): Promise<void> {
  await call('runs/delete', { ids })
  deletions.push(ids)
  offerUndo(`Deleted ${ids.length === 1 ? `run ${ids[0]}` : plural(ids.length, 'run')}.`, () =>
    undeleteRuns(ids),
  )
}

export async function restoreRevision(run: RunSummary): Promise<void> {
  await call('revisions/restore', { id: run.revisionId })
  await editTask(run)
  notify(`Restored revision ${run.revisionNumber}. What it replaced is kept as a revision.`)
}

const FORMATS: Partial<Record<ProblemKind, ResultFormat[]>> = {
  sequencing: ['json', 'xml', 'seq'],
  cell: ['json', 'csv'],
}

/** The result's own formats, then what other features can make of a run. */
export function exportsOf(
  run: RunRecord,
  problem: ProblemSpec,
): { title: string; run: () => unknown; disabled?: boolean; isProgram?: boolean }[] {
  const formats = FORMATS[problem.kind] ?? ['json']
  return [
    ...formats.map((format) => ({
      title: format === 'csv' ? 'Trajectory as .csv' : `Result as .${format}`,
      disabled: run.solution === null,
      run: async () => saveFile(await call('runs/export', { id: run.id, format })),
    })),
    ...features
      .flatMap((feature) => feature.runActions ?? [])
      .filter((action) => action.applies?.(run, problem) ?? true)
      .map((action) => ({ ...action, run: () => action.run(run, problem) })),
  ]
}
