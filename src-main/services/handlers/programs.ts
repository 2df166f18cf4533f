import type { programCalls, ProgramRequest } from '@shared/api/programs'
import { stemOf } from '@shared/formats/lines'
import { InputError } from '@shared/input/diagnostic'
import type { Exported } from '@shared/programs/files'
import type writeProgram from '../../background/write-program'
import { safeFileName, toFileData } from '../../files/file-data'
import type { Context, Handlers } from '../context'

/** A cell's program is shown as it plays, so more of it is sent. */
const PREVIEW_LINES = { task: 300, cell: 50_000 }

const programOf = (request: ProgramRequest, { read }: Context): Promise<Exported> =>
  read<typeof writeProgram>('write-program', request)

export const programHandlers: Handlers<typeof programCalls> = {
  'programs/preview': async (request, context) => {
    try {
      const { text, more, lines: timed, seconds, warnings } = await programOf(request, context)
      const lines = [text, ...more.map((file) => file.text)].join('').trimEnd().split('\n')
      const isTimed = timed.some(({ at }) => at !== undefined)
      const most = PREVIEW_LINES[isTimed ? 'cell' : 'task']
      return {
        ...{ text: lines.slice(0, most).join('\n'), lines: lines.length, diagnostics: warnings },
        ...{
          files: 1 + more.length,
          seconds,
          times: isTimed ? timed.slice(0, most).map(({ at }) => at ?? null) : [],
        },
      }
    } catch (error) {
      if (error instanceof InputError)
        return { text: null, lines: 0, diagnostics: error.diagnostics, files: 0, seconds: null, times: [] }
      throw error
    }
  },
  'programs/export': async (request, context) => {
    const { text, more } = await programOf(request, context)
    if (more.length === 0) return toFileData(request.name, text)
    const { zipSync } = await import('fflate')
    const files = [{ name: request.name, text }, ...more].map(({ name, text }) => [
      safeFileName(name),
      Buffer.from(text),
    ])
    return toFileData(`${stemOf(request.name)}.zip`, zipSync(Object.fromEntries(files)))
  },
}
