import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { zipSync } from 'fflate'
import type { RunFilter } from '@shared/api/runs'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { LogFormat } from '@shared/logging/formats'
import { writeBehaviourFolder } from '@worker/logging'
import { fileSafe } from '@worker/logging/folder'
import type { Project } from '../../store/project'
import { writeBenchmarkFolders } from './benchmark-folders'
import { writeCsv } from './csv'
import { Selection } from './selection'

export interface Written {
  runs: number
  warnings: Diagnostic[]
}

function warningsOf({ runs, truncated }: Selection, written: number, format: LogFormat): Diagnostic[] {
  const lack = format === 'behaviour' ? 'a behaviour log' : 'a solution'
  return [
    written < runs.length && `Left out ${plural(runs.length - written, 'run')} without ${lack}.`,
    truncated > 0 && `${plural(truncated, 'run')} went on after filling the log, which lacks the rest.`,
  ].flatMap((message) => (message ? { severity: 'warning', message } : []))
}

/** A single run fills the folder itself. Several get a folder each. */
function writeBehaviourFolders(selection: Selection, root: string): number {
  const runs = selection.runs.filter(({ log }) => log.behaviour)
  let written = 0
  for (const run of runs) {
    const log = selection.outcomeOf(run).log?.behaviour
    if (!log) continue
    const folder =
      runs.length === 1 ? root : join(root, fileSafe(run.label), fileSafe(run.problem), `run-${run.id}`)
    writeBehaviourFolder(folder, log)
    written++
  }
  return written
}

/** Makes a new file (for CSV) or folder at `path`. Runs that hold nothing for the format are skipped. */
export async function writeLogs(
  project: Project,
  filter: RunFilter,
  format: LogFormat,
  path: string,
): Promise<Written> {
  const selection = new Selection(project, filter)
  if (selection.runs.length === 0) throw new InputError('There are no runs to export.')
  const written =
    format === 'csv'
      ? writeCsv(selection, path)
      : format === 'behaviour'
        ? writeBehaviourFolders(selection, path)
        : await writeBenchmarkFolders(selection, path, format)
  if (written > 0) return { runs: written, warnings: warningsOf(selection, written, format) }
  throw format === 'behaviour'
    ? new InputError('None of these runs logged its behaviour.', {
        hint: 'Run a population algorithm in an experiment that has behaviour logging on.',
      })
    : new InputError('None of these runs found a solution, so there is nothing to export.')
}

export function zipFolder(folder: string): Uint8Array {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
  return zipSync(
    Object.fromEntries(
      paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]),
    ),
  )
}
