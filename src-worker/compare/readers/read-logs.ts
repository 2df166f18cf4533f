import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import type { RunHistory } from '../run-history'
import { openArchive } from './archive'
import { readCocoBlock } from './coco'
import { parseInfoIndex, type InfoBlock } from './info-index'
import { readIohJson } from './ioh-json'
import { isIohBlock, readIohLegacyBlock } from './ioh-legacy'
import { LogFiles, readArchiveFile } from './log-files'
import { LogReader } from './log-reader'

/** The good runs of a folder or archive, and a warning for everything that was left out. */
export interface Logs {
  name: string
  runs: RunHistory[]
  diagnostics: Diagnostic[]
}

/** The runs of one block or index, with the remark that tells namesake algorithms apart. */
interface Batch {
  comment: string
  runs: RunHistory[]
}

const isIndex = (path: string): boolean => /\.(info|json)$/i.test(path)

function readInfoBlock(reader: LogReader, path: string, block: InfoBlock): Batch {
  const { header, line } = block
  const dimension = Number(header.get('DIM') ?? header.get('dim'))
  if (!(header.get('funcId') ?? header.get('function')) || !Number.isInteger(dimension) || dimension < 1) {
    reader.refuse({ path, line }, 'No function and dimension are given for these runs, so they are left out.')
  }
  if (isIohBlock(block)) return { comment: '', runs: readIohLegacyBlock(reader, path, block) }
  return { comment: block.comment, runs: readCocoBlock(reader, path, block) }
}

function readInfo(reader: LogReader, path: string, seen: Set<string>): Batch[] {
  const { blocks, strayLines } = parseInfoIndex(reader.text(path))
  if (blocks.length + strayLines.length === 0) reader.warn({ path }, 'The index lists no runs.')
  if (strayLines.length > 0) {
    reader.warn(
      { path, line: strayLines[0] },
      'This line belongs to no complete entry of the index, and is skipped.',
    )
  }
  return blocks.flatMap((block) => {
    // A copy of an index must not claim further runs of the same data file.
    const signature = JSON.stringify([dirname(path), block.dataFile, block.entries])
    if (seen.has(signature)) return []
    seen.add(signature)
    return reader.attempt(() => [readInfoBlock(reader, path, block)])
  })
}

/** Skips copies of whole batches, and keeps apart those that differ in their comment, as cocopp does. */
function mergeBatches(batches: Batch[]): RunHistory[] {
  const digest = ({ comment, runs }: Batch): string =>
    createHash('sha1')
      .update(JSON.stringify([comment, runs.map(({ origin, ...run }) => run)]))
      .digest('hex')
  const filled = batches.filter(({ runs }) => runs.length > 0)
  const groups = Map.groupBy(filled, ({ runs: [run] }) => `${run.algorithm}\n${run.problem.key}`).values()
  const ambiguous = new Set<string>()
  const kept = [...groups].flatMap((group) => {
    if (group.some(({ comment }) => comment !== group[0].comment)) ambiguous.add(group[0].runs[0].algorithm)
    return group.length === 1 ? group : [...Map.groupBy(group, digest).values()].map(([first]) => first)
  })
  return kept.flatMap(({ comment, runs }) =>
    runs.map((run) =>
      comment && ambiguous.has(run.algorithm) ? { ...run, algorithm: `${run.algorithm} (${comment})` } : run,
    ),
  )
}

/** Reads the COCO and IOHprofiler runs of all indexes, or of only one. There may be none. */
export function readRuns(files: LogFiles, only?: string): Logs {
  const indexes = files.paths.filter((path) => isIndex(path) && path === (only ?? path))
  const reader = new LogReader(files)
  if (files.cutShort)
    reader.warn({ path: '' }, 'The archive is cut short, so only the runs before the cut are read.')
  const seen = new Set<string>()
  const batches = indexes.flatMap((path) =>
    reader.attempt(() =>
      /\.info$/i.test(path)
        ? readInfo(reader, path, seen)
        : [{ comment: '', runs: readIohJson(reader, path) }],
    ),
  )
  if (only === undefined) reader.warnUnlisted()
  const runs = mergeBatches(batches).map((run) => (run.algorithm ? run : { ...run, algorithm: files.name }))
  return { name: files.name, runs, diagnostics: reader.diagnostics }
}

export function noRunsError(file: string, diagnostics: Diagnostic[]): InputError {
  const hint = 'Choose a folder or archive with COCO .info files, or IOHprofiler .json or .info files.'
  return new InputError([
    ...diagnostics,
    {
      severity: 'error',
      message: 'No runs could be read.',
      file,
      hint: diagnostics.length > 0 ? undefined : hint,
    },
  ])
}

/** Opens a folder, or a zip, tar or tar.gz archive of one. */
export function openLogFiles(path: string): LogFiles {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) throw new InputError('There is no such folder or file.', { file: path })
  return stats.isDirectory() ? LogFiles.inFolder(path) : openArchive(readArchiveFile(path), path)
}

/** Reads every COCO and IOHprofiler run in a folder, in an archive, or under one index file. */
export function readLogs(path: string): Logs {
  const single = isIndex(path) && statSync(path, { throwIfNoEntry: false })?.isFile()
  const logs = single ? readRuns(openLogFiles(dirname(path)), basename(path)) : readRuns(openLogFiles(path))
  if (logs.runs.length === 0) throw noRunsError(path, logs.diagnostics)
  return logs
}
