import type { importCalls } from '@shared/api/import'
import type importAsTask from '../../background/import-file'
import type previewImport from '../../background/preview-import'
import type { Handlers } from '../context'
import { addTask } from './tasks'

export const importHandlers: Handlers<typeof importCalls> = {
  'import/preview': (request, { pool }) => pool.background<typeof previewImport>('preview-import', request),
  'import/create': async ({ name, ...request }, context) => {
    const task = await context.pool.background<typeof importAsTask>('import-file', request)
    return addTask(name, { problem: { kind: 'sequencing', task } }, context)
  },
}
