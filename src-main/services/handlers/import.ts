import type { importCalls } from '@shared/api/import'
import { InputError } from '@shared/input/diagnostic'
import type makeCellOfTask from '../../background/cell-of-task'
import type importAsTask from '../../background/import-file'
import type importIntoCell from '../../background/import-into-cell'
import type createCell from '../../background/new-cell'
import type previewImport from '../../background/preview-import'
import type { Handlers } from '../context'
import { addTask } from './tasks'

/** So many operations have their reach looked at in a preview, which follows every change of a setting. */
const PREVIEWED = 250

export const importHandlers: Handlers<typeof importCalls> = {
  'import/preview': (request, { pool }) => pool.background<typeof previewImport>('preview-import', request),
  'import/create': async ({ name, ...request }, context) => {
    const task = await context.pool.background<typeof importAsTask>('import-file', request)
    return addTask(name, { problem: { kind: 'sequencing', task } }, context)
  },
  'import/new-cell': (request, { read }) => read<typeof createCell>('new-cell', request),
  'import/preview-cell': async (request, { read }) => {
    const { cell, report } = await read<typeof importIntoCell>('import-into-cell', {
      ...request,
      mostChecked: PREVIEWED,
    })
    return { cell, report }
  },
  'import/create-cell': async ({ name, ...request }, context) => {
    const { cell, report, files } = await context.read<typeof importIntoCell>('import-into-cell', {
      ...request,
      mostChecked: 0,
    })
    if (!cell) throw new InputError(report.diagnostics)
    return addTask(name, { problem: { kind: 'cell', cell, files } }, context)
  },
  'import/cell-of-task': async (request, context) => {
    const { problem, diagnostics } = await context.read<typeof makeCellOfTask>('cell-of-task', request)
    const { name } = context.project.tasks.summary(request.taskId)
    return { task: addTask(`${name.slice(0, 190)} (cell)`, { problem }, context), diagnostics }
  },
}
