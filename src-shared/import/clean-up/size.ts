import { LARGEST_BOARD } from '../../formats/drawings/excellon'
import { boxOf } from '../../formats/drawings/geometry'
import type { ImportLog } from '../../formats/import-log'
import type { ImportFormat } from '../formats'
import { dimensionsOf, pointsOf, type Operation } from '../operation'
import type { SourceDetails } from '../source'

/** Millimetres: the lengths between which work is usual. */
const USUAL: Record<ImportFormat, [number, number]> = {
  dxf: [5, 10_000],
  svg: [5, 10_000],
  excellon: [3, LARGEST_BOARD],
  table: [1, 10_000],
}
/** Millimetres. A stated unit that makes work longer than this is a template's, and not the author's. */
const ABSURD = 100_000
/** The header of a placement file. */
const OF_A_BOARD = /designator|refdes|footprint|package/i

/** Warns where a guess has made the work implausibly large or small. */
export function checkSize(
  operations: Operation[],
  found: SourceDetails & { format?: ImportFormat },
  log: ImportLog,
): void {
  const { min, max } = boxOf(pointsOf(operations), dimensionsOf(operations))
  const size = Math.max(...max.map((value, axis) => value - min[axis]))
  const [least, most] =
    USUAL[found.table?.header.some((name) => OF_A_BOARD.test(name)) ? 'excellon' : found.format!]
  const flags = [
    ...(found.numberFormat?.source === 'assumed' ? ['--digits', '--zeros'] : []),
    ...(log.units.source === 'assumed' || (log.units.source === 'file' && size > ABSURD) ? ['--units'] : []),
  ]
  if (flags.length === 0 || size === 0 || (size >= least && size <= most)) return
  log.warn(
    `The work is ${Number(size.toPrecision(3))} mm long, which is unusually ${size < least ? 'small' : 'large'}.`,
    `Check how its numbers were read (${flags.join(', ')}).`,
  )
}
