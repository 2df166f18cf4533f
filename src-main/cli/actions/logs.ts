import { existsSync, readdirSync, statSync } from 'node:fs'
import { mkdtemp, rename, rm, rmdir } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { InputError } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import { extensionOf } from '@shared/formats/lines'
import { LOG_FORMATS, type LogFormat } from '@shared/logging/formats'
import { writeLogs, zipFolder, type Written } from '../../experiments/export'
import { explainFileError } from '../../files/errors'
import { checkOutput, replaceFile, writeWholeFile } from '../../files/write'
import { readProject } from '../../store/read-project'
import { print, printDiagnostics } from '../output'
import { runFilter } from '../run-filter'

interface LogFlags {
  output: string
  format?: LogFormat
  experiment?: string
  runs?: number[]
}

/** Fills a folder beside `output`, and only then gives it that name or packs it. */
async function writeFolder(output: string, fill: (path: string) => Promise<Written>): Promise<Written> {
  const zipped = extensionOf(output) === '.zip'
  if (
    !zipped &&
    existsSync(output) &&
    !(statSync(output).isDirectory() && readdirSync(output).length === 0)
  ) {
    throw new InputError('This exists already.', { file: output, hint: 'Name a new or an empty folder.' })
  }
  let staging: string | undefined
  try {
    staging = await mkdtemp(join(dirname(resolve(output)), '.seqwright-'))
    const folder = join(staging, 'logs')
    const written = await fill(folder)
    if (zipped) await writeWholeFile(output, zipFolder(folder))
    else {
      if (existsSync(output)) await rmdir(output)
      await rename(folder, output)
    }
    return written
  } catch (error) {
    throw explainFileError(error, output, 'write')
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true })
  }
}

export async function exportLogs(file: string, flags: LogFlags): Promise<void> {
  const { output, format = extensionOf(output) === '.csv' ? 'csv' : undefined } = flags
  if (!format)
    throw new InputError('The format is missing.', { hint: `Add --format ${LOG_FORMATS.join('|')}.` })
  let result!: Written
  await readProject(file, async (project) => {
    const filter = runFilter(project, flags)
    const fill = async (path: string): Promise<Written> =>
      (result = await writeLogs(project, filter, format, path))
    if (format !== 'csv') return writeFolder(output, fill)
    checkOutput(output, [file])
    await replaceFile(output, async (path) => void (await fill(path)))
  })
  printDiagnostics(result.warnings)
  print(`Wrote ${plural(result.runs, 'run')} to ${output}.`)
}
