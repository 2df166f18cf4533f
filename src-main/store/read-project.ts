import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { chmod, copyFile, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { InputError } from '@shared/input/diagnostic'
import { explainFileError } from '../files/errors'
import { ReadOnlyError } from './errors'
import { OlderFormatError } from './open'
import { withProject, type Project } from './project'

const COPY_ATTEMPTS = 5

/** Spares a folder the files that a failed opening leaves. On Windows only the opening tells. */
function isWritable(file: string): boolean {
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** Copies a project with its log of latest changes. The two fit together only if neither changed meanwhile. */
async function copyProject(file: string, copy: string): Promise<void> {
  const parts = (): string[] => ['', '-wal', '-journal'].filter((suffix) => existsSync(file + suffix))
  const state = (): string => String(parts().map((suffix) => statSync(file + suffix).mtimeMs))
  for (let attempt = 0; attempt < COPY_ATTEMPTS; attempt++) {
    const before = state()
    for (const suffix of ['-wal', '-journal']) await rm(copy + suffix, { force: true })
    for (const suffix of parts()) {
      await copyFile(file + suffix, copy + suffix)
      await chmod(copy + suffix, 0o600)
    }
    if (state() === before) return
  }
  throw new InputError('The project must be read from a copy, and another program keeps changing it.', {
    file,
    hint: 'Try again when its runs have ended.',
  })
}

/**
 * Opens a project for `work` that only reads. A missing one is refused. A read-only one is read from a copy,
 * since SQLite needs to write beside it, and so does the recovery from a crash. So is one of an older format,
 * which the version that wrote it could not open after a migration.
 */
export async function readProject<T>(file: string, work: (project: Project) => T | Promise<T>): Promise<T> {
  if (!existsSync(file)) throw new InputError('There is no such project.', { file })
  try {
    if (isWritable(file)) return await withProject(file, work, { keepFormat: true })
  } catch (error) {
    if (!(error instanceof OlderFormatError || error instanceof ReadOnlyError)) throw error
  }
  const folder = await mkdtemp(join(tmpdir(), 'seqwright-'))
  const copy = join(folder, basename(file))
  try {
    await copyProject(file, copy).catch((error) => Promise.reject(explainFileError(error, file, 'read')))
    return await withProject(copy, work)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.diagnostics.map((found) => (found.file === copy ? { ...found, file } : found)))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
