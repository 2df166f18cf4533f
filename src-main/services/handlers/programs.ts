import type { programCalls, ProgramRequest } from '@shared/api/programs'
import { InputError } from '@shared/input/diagnostic'
import type { Exported } from '@shared/programs'
import type writeProgram from '../../background/write-program'
import { toFileData } from '../../files/file-data'
import type { Context, Handlers } from '../context'

const PREVIEW_LINES = 300

const programOf = (request: ProgramRequest, { read }: Context): Promise<Exported> =>
  read<typeof writeProgram>('write-program', request)

export const programHandlers: Handlers<typeof programCalls> = {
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
