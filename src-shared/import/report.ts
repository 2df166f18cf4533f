import { plural } from '../display'
import type { Diagnostic } from '../input/diagnostic'
import type { Mark, Skipped, UnitsUsed } from '../formats/import-log'
import { describeCell, type CellReport } from './cell-report'
import type { ImportFormat } from './formats'
import type { Group } from './groups'
import type { Settled } from './settings'
import type { SourceDetails } from './source'
import type { TableReport } from './table-operations'

export type Counts = Record<string, number>

/** What an import made of a file, and what it assumed on the way. After an error, as far as it got. */
export interface ImportReport extends SourceDetails {
  format?: ImportFormat
  units: UnitsUsed
  /** What the file holds, by noun. */
  found: Counts
  skipped: Skipped[]
  marks: Mark[]
  groups: Group[]
  settled?: Settled
  /** Of a task. */
  robot?: { name: string; acceleration: number }
  /** Of an arm whose controller has its world `height` above the mounting face. */
  origin?: { name: 'base' | 'world'; height: number; assumed: boolean }
  made?: {
    operations: Counts
    /** Millimetres along each axis. */
    size: number[]
    /** Of all strokes, in millimetres. */
    length: number
    /** A cell has none. */
    motions?: number
    precedences: number
  }
  cell?: CellReport
  diagnostics: Diagnostic[]
}

const UNIT_SOURCES = { chosen: 'as chosen', file: 'as the file states', assumed: 'assumed' }
const ZEROS = { leading: 'leading zeros kept (LZ)', trailing: 'trailing zeros kept (TZ)' }

const millimetres = (value: number): number => Number(value.toFixed(3))

const describeSize = (size: number[]): string => `${size.map(millimetres).join(' × ')} mm`

const describeCounts = (counts: Counts): string =>
  Object.entries(counts)
    .map(([noun, count]) => plural(count, noun))
    .join(', ')

/** Runs of three or more become ranges: 2, 3, 7–12. */
function describeLines(lines: number[]): string {
  const sorted = [...new Set(lines)].sort((a, b) => a - b)
  const inner = (i: number): boolean => sorted[i - 1] === sorted[i] - 1 && sorted[i + 1] === sorted[i] + 1
  return sorted
    .map((line, i) => (inner(i) ? '' : `${i === 0 ? '' : inner(i - 1) ? '–' : ', '}${line}`))
    .join('')
}

export function describeSkipped(
  { what, reason, count, lines }: Skipped,
  format: ImportReport['format'],
): string {
  const noun = format === 'table' ? 'row' : 'line'
  const where = lines.length === 0 ? '' : ` (${noun}${lines.length > 1 ? 's' : ''} ${describeLines(lines)})`
  return `${count} × ${what}: ${reason}${where}`
}

/** Each column by its header or its number, with its role unless that says the same. */
function describeColumns({ header, columns }: TableReport, used: boolean): string {
  return header
    .flatMap((name, i) => {
      const [title, role] = [name || `column ${i + 1}`, columns[i] ?? 'ignore']
      if ((role !== 'ignore') !== used) return []
      return used && title.toLowerCase() !== role ? `${title} as ${role}` : title
    })
    .join(', ')
}

function describeOrigin({ name, height, assumed }: NonNullable<ImportReport['origin']>): string {
  const world = `FANUC's world, ${height} mm above the mounting face`
  if (!assumed) return `${name === 'world' ? world : 'The mounting face'}, as chosen`
  return name === 'world'
    ? `${world}, since the angles are W, P and R (else --origin base)`
    : `The mounting face, assumed; for ${world}, use --origin world`
}

/** The facts of a report as labelled lines, for the command line and the dialog alike. */
export function describeReport(report: ImportReport): [label: string, text: string][] {
  const { units, page, table, numberFormat: format, made, found, groups, robot, settled, cell } = report
  const names = groups.filter((group) => group.included).map((group) => group.name)
  const lines: [string, string | false | undefined][] = [
    ['Units', `${units.name}, ${UNIT_SOURCES[units.source]}`],
    [
      'Numbers',
      format &&
        `${format.integers}:${format.decimals}, ${ZEROS[format.zeros]}, ${UNIT_SOURCES[format.source]}`,
    ],
    ['Columns', table && describeColumns(table, true)],
    ['Unused', table && describeColumns(table, false)],
    ['Angles', table?.axes && `Euler angles about ${table.axes.toUpperCase()}, in ${table.angles}`],
    ['Page', page && describeSize(page)],
    ['Size', made && describeSize(made.size)],
    ['Length', made && made.length > 0 && `${Number(made.length.toFixed(2))} mm`],
    [
      'Robot',
      robot &&
        `${robot.name}, accelerating at ${robot.acceleration} °/s², up to ${settled!.maxConfigurations} configurations each`,
    ],
    ['Origin', report.origin && describeOrigin(report.origin)],
    ['Found', describeCounts(found)],
    [
      'Groups',
      names.length > 1 && (names.length > 12 ? String(names.length) : `${names.length}: ${names.join(', ')}`),
    ],
    [
      cell ? 'Work' : 'Task',
      made &&
        `${describeCounts(made.operations)}; ${cell ? '' : `${plural(made.motions!, 'motion')}, `}${plural(made.precedences, 'precedence')}`,
    ],
    ...(cell ? describeCell(cell) : []),
  ]
  return lines.filter((line): line is [string, string] => Boolean(line[1]))
}
