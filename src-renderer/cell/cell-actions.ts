import type { TaskSummary } from '@shared/api/tasks'
import type { CellSpec } from '@shared/cell/model'
import { call } from '../app/api'
import { openDialog } from '../app/dialogs'
import { saveFile } from '../app/files'
import { router } from '../app/router'
import { actionsOf, pageOf, type Action } from '../tasks/task-actions'

/** The id of the cell whose editor is open, if one is. */
export function showingCell(): number | undefined {
  const { path, params } = router.currentRoute.value
  return path.startsWith('/cells/') ? Number(params.id) : undefined
}

/** `files` hold the arm. `furnish` adds to the cell before it is stored. */
export async function newCell(files?: File[], furnish = async (spec: CellSpec) => spec): Promise<void> {
  const { default: ArmDialog } = await import('./files/ArmDialog.vue')
  const arm = await openDialog<{ spec: CellSpec; name: string }>(ArmDialog, {
    title: 'New cell',
    action: 'Create',
    files,
  })
  if (!arm) return
  const name = `${arm.name.slice(0, 100)} cell`
  await router.push(pageOf(await call('tasks/create', { name, problem: await furnish(arm.spec) })))
}

export const cellActions = (cell: Pick<TaskSummary, 'id' | 'name'>, own: Action[] = []): Action[] =>
  actionsOf(cell, 'cell', [
    ...own,
    {
      title: 'Export with its files, as .zip',
      run: async () => saveFile(await call('cells/export', { id: cell.id })),
    },
  ])
