import { InputError } from '@shared/input/diagnostic'
import { errorCode } from '../failure'

export const notAProject = (file: string): InputError =>
  new InputError('This is not a Seqwright project.', { file, hint: 'Choose a .seqw file, or a new name.' })

export const damaged = (file: string): InputError =>
  new InputError('The project is damaged, and has been left as it is.', {
    file,
    hint: 'Open a copy or a backup.',
  })

export const isBusy = (error: unknown): boolean => errorCode(error).startsWith('SQLITE_BUSY')

export class ReadOnlyError extends InputError {}

/** Puts a fault of SQLite in plain words. Any other error is returned as it is. */
export function explainStoreError(error: unknown, file: string): unknown {
  const explain = (message: string, hint: string): InputError => new InputError(message, { file, hint })
  if (errorCode(error) === 'SQLITE_READONLY_DBMOVED')
    return explain(
      'The project’s file has gone, so the last change was not saved.',
      'Continue in a new file.',
    )
  switch (/^SQLITE_([A-Z]+)/.exec(errorCode(error))?.[1]) {
    case 'NOTADB':
      return notAProject(file)
    case 'CORRUPT':
      return damaged(file)
    case 'FULL':
      return explain('The disk is full, so the last change was not saved.', 'Free some space and try again.')
    case 'IOERR':
      return explain('The disk failed, so the last change was not saved.', 'It may be full or disconnected.')
    case 'READONLY':
    case 'CANTOPEN':
    case 'PERM':
      return new ReadOnlyError('The project or its folder is read-only.', {
        file,
        hint: 'Copy it to a folder of your own.',
      })
    case 'BUSY':
      return explain('Another program has locked the project.', 'Close it there, or try again shortly.')
    default:
      return error
  }
}
