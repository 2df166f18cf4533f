import { basename, dirname, posix } from 'node:path'
import type { Point } from '@shared/compare/behaviour'
import { InputError, quote, type Diagnostic } from '@shared/input/diagnostic'
import { readJson } from '@shared/formats/json'
import type { Transition } from '@shared/logging/run-log'
import Papa from 'papaparse'
import type { BehaviourRecords } from '../behaviour/records'
import { parseLogged, splitLines } from './data-file'
import type { LogFiles } from './log-files'
import { LogReader } from './log-reader'
import { openLogFiles } from './read-logs'

export interface BehaviourFolder {
  name: string
  records: BehaviourRecords
  diagnostics: Diagnostic[]
}

const DELIMITERS = [',', ';', '\t', '|']
/** The header may follow a title and empty lines, but not more of them than this. */
const HEADER_SEARCH = 20

/** The named columns of a table, row by row. `number` reads a field, and refuses one that is neither empty nor numeric. */
function readTable<Row>(
  reader: LogReader,
  path: string,
  names: string[],
  toRow: (fields: string[], number: (field: string) => number) => Row,
): Row[] {
  const text = splitLines(reader.text(path)).join('\n')
  for (const delimiter of DELIMITERS) {
    const parse = (preview = 0): string[][] =>
      Papa.parse<string[]>(text, { delimiter, newline: '\n', preview }).data
    const columnsIn = (row: string[]): number[] =>
      names.map((name) => row.findIndex((field) => field.trim().toLowerCase() === name.toLowerCase()))
    const header = parse(HEADER_SEARCH).findIndex((row) => !columnsIn(row).includes(-1))
    if (header < 0) continue
    const rows = parse()
    const columns = columnsIn(rows[header])
    return rows.flatMap((row, index) => {
      if (index <= header || row.every((field) => field.trim() === '')) return []
      const number = (field: string): number =>
        (field === '' ? NaN : parseLogged(delimiter === ',' ? field : field.replace(',', '.'))) ??
        reader.refuse({ path, line: index + 1 }, `${quote(field)} is not a number.`)
      if (row.slice(rows[header].length).some((field) => field.trim() !== '')) {
        reader.refuse({ path, line: index + 1 }, 'This row has more fields than the header.')
      }
      return [
        toRow(
          columns.map((column) => row[column]?.trim() ?? ''),
          number,
        ),
      ]
    })
  }
  return reader.refuse({ path, line: 1 }, `No header names the columns ${names.join(', ')}.`)
}

const readSeries = (reader: LogReader, path: string, name: string): Point[] =>
  readTable(reader, path, ['iteration', name], ([iteration, value], number) => [
    number(iteration),
    number(value),
  ])

/** Locations are compared as text, but the package reads them as numbers, so 007, 7 and 7.0 are one. */
const normalizeLocation = (label: string): string =>
  /^(\d+)(?:\.0*)?$/.exec(label)?.[1].replace(/^0+(?=\d)/, '') ?? label

function readTransitions(reader: LogReader, path: string): Transition[] {
  const columns = ['Run', 'Fitness1', 'Solution1', 'Fitness2', 'Solution2']
  const moves = readTable(
    reader,
    path,
    columns,
    ([run, fitness1, from, fitness2, to], number): Transition => [
      number(run),
      number(fitness1),
      normalizeLocation(from),
      number(fitness2),
      normalizeLocation(to),
    ],
  )
  const whole = moves.filter(([run, , from, , to]) => !Number.isNaN(run) && from !== '' && to !== '')
  if (whole.length < moves.length)
    reader.warn({ path }, `${moves.length - whole.length} of the moves are incomplete, and left out.`)
  return whole
}

function readInteractions(reader: LogReader, path: string): number[] {
  const lines = splitLines(reader.text(path))
  const index = lines.findIndex((line) => /^\s*ig:#1\s/i.test(line))
  if (index < 0) reader.refuse({ path }, 'No line starts with ig:#1.')
  const place = { path, line: index + 1 }
  const fields = lines[index].trim().split(/\s+/).slice(1)
  const bad = fields.find((field) => !(Number(field) >= 0 && Number(field) < Infinity))
  if (bad) reader.refuse(place, `${quote(bad)} is not a count of interactions.`)
  if (!Number.isInteger(Math.sqrt(fields.length)))
    reader.refuse(place, `${fields.length} counts do not make a square matrix.`)
  return fields.map(Number)
}

function readMetadata(reader: LogReader, path: string): Pick<BehaviourRecords, 'iterations' | 'solution'> {
  // Python writes numbers that JSON lacks.
  const text = reader.text(path).replace(/(?<=:\s{0,9})-?(NaN|Infinity)\b/g, 'null')
  const metadata = readJson(text, reader.files.label(path)).value as Record<string, unknown> | null
  const count = (key: string, least: number): number | null => {
    const value = metadata?.[key] ?? null
    const number =
      typeof value === 'number' || typeof value === 'string' ? parseLogged(String(value).trim()) : undefined
    if (number !== undefined && Number.isInteger(number) && number >= least) return number
    if (value !== null)
      reader.refuse(
        { path },
        `${key} must be a whole number from ${least}, not ${quote(JSON.stringify(value))}.`,
      )
    reader.warn({ path }, `${key} is missing, so the indicators that need it are left out.`)
    return null
  }
  return { iterations: count('total_iterations', 1), solution: count('solution_index', 0) }
}

/** The metadata files that mark behaviour folders. */
export const findBehaviourFolders = (files: LogFiles): string[] =>
  files.paths.filter((path) => posix.basename(path).toLowerCase() === 'metadata.json')

/** Reads the folder around one metadata file, with whichever other files are there. */
export function readBehaviourFolder(files: LogFiles, metadata: string): BehaviourFolder {
  const reader = new LogReader(files)
  // A shortened series would look whole, and give wrong indicators.
  if (files.cutShort)
    reader.refuse({ path: metadata }, 'The archive is cut short, so this run may be incomplete.')
  const optional = <T>(
    name: string,
    read: (reader: LogReader, path: string, column: string) => T,
  ): T | undefined => {
    const path = files.beside(metadata, name)
    return path === undefined ? undefined : read(reader, path, posix.parse(name).name)
  }
  const records = {
    ...readMetadata(reader, metadata),
    diversity: optional('diversity.csv', readSeries),
    fitness: optional('fitness.csv', readSeries),
    mobility: optional('mobility.csv', readSeries),
    infeasible: optional('f_percent.csv', readSeries),
    moves: optional('stn.csv', readTransitions),
    interactions: optional('interaction_network.txt', readInteractions),
  }
  const size = Math.sqrt(records.interactions?.length || Infinity)
  if (records.solution !== null && records.solution >= size) {
    reader.refuse(
      { path: metadata },
      `solution_index is ${records.solution}, but the individuals are 0 to ${size - 1}.`,
    )
  }
  const folder = posix.dirname(metadata)
  return { name: folder === '.' ? files.name : folder, records, diagnostics: reader.diagnostics }
}

/** Reads the behaviour folder of one run, named by itself or by its metadata file, or an archive of it. */
export function readBehaviour(path: string): BehaviourFolder {
  const files = openLogFiles(basename(path) === 'metadata.json' ? dirname(path) : path)
  const found = findBehaviourFolders(files)
  const own = found.length === 1 ? found[0] : files.beside('', 'metadata.json')
  if (own) return readBehaviourFolder(files, own)
  throw found.length === 0
    ? new InputError('There is no metadata.json here.', {
        file: path,
        hint: "Choose the folder of one run's behaviour files.",
      })
    : new InputError(`This holds ${found.length} runs.`, {
        file: path,
        hint: `Choose one, such as ${posix.dirname(found[0])}.`,
      })
}
