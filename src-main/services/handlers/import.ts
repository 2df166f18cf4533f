import type { exchangeCalls, ProgramRequest } from '@shared/api/import'
import { InputError } from '@shared/input/diagnostic'
import type { Exported } from '@shared/programs'
import type importJob from '../../background/import-file'
import type previewImport from '../../background/preview-import'
import type writeProgram from '../../background/write-program'
import { toFileData } from '../../files/file-data'
import type { Context, Handlers } from '../context'
import { addTask } from './tasks'

const PREVIEW_LINES = 300

const programOf = (request: ProgramRequest, { read }: Context): Promise<Exported> =>
  read<typeof writeProgram>('write-program', request)

export const exchangeHandlers: Handlers<typeof exchangeCalls> = {
  'import/preview': (request, { pool }) => pool.background<typeof previewImport>('preview-import', request),
  'import/create': async ({ name, ...request }, context) => {
    const task = await context.pool.background<typeof importJob>('import-job', request)
    return addTask(name, { problem: { kind: 'sequencing', task } }, context)
  },
  'programs/preview': async (request, context) => {
    try {
      const { text, warnings } = await programOf(request, context)
      const lines = text.trimEnd().split('\n')
      return { text: lines.slice(0, PREVIEW_LINES).join('\n'), lines: lines.length, diagnostics: warnings }
    } catch (error) {
      if (error instanceof InputError) return { text: null, lines: 0, diagnostics: error.diagnostics }
      throw error
    }
  },
  'programs/export': async (request, context) =>
    toFileData(request.name, (await programOf(request, context)).text),
}
