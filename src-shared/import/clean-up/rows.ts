import { plural } from '../../display'
import { distance, lengthOf } from '../../formats/drawings/geometry'
import type { ImportLog } from '../../formats/import-log'
import { isStroke, type Operation } from '../operation'
import type { ImportSettings } from '../settings'
import { CleanUp, fingerprintOf } from './clean-up'
import { gapsIn, reportGaps } from './gaps'

/** Rows with names of their own may be meant twice, as parts on both sides of a board are. So they stay. */
function warnOfCopies(
  operations: Operation[],
  keyOf: (operation: Operation) => string,
  log: ImportLog,
): void {
  const seen = new Set<string>()
  const copies = operations.filter((operation) => seen.size === seen.add(keyOf(operation)).size)
  if (copies.length === 0) return
  log.warn(
    `The work of ${plural(copies.length, 'row')}, such as row ${copies[0].line}, is that of an earlier one under another name. It is done again.`,
  )
  for (const { paths } of copies) log.mark('doubled', paths[0])
}

/** The clean-up for a table's points and strokes. It joins no rows, and leaves picks and places alone. */
export function cleanRows(
  operations: Operation[],
  isNamed: boolean,
  settings: ImportSettings,
  log: ImportLog,
): Operation[] {
  if (!settings.cleanUp || operations.some(({ paths }) => paths.length > 1)) return operations
  const lines = operations.map((operation) => ({ ...operation, points: operation.paths[0] }))
  const cleanUp = new CleanUp(lines, settings, log, { point: 'row', stroke: 'row' })
  const keyOf = ({ group, paths }: Operation): string => `${group} ${fingerprintOf(paths[0])}`
  // A stroke that only turns the tool has no length either.
  const isSliver = ({ paths: [points] }: Operation): boolean =>
    points.length > 1 && points[0].length <= 3 && lengthOf(points) <= cleanUp.sliver
  const kept = cleanUp
    .withoutCopies(lines, (line) => `${keyOf(line)} ${isNamed ? line.name : ''}`)
    .filter((line) => !isSliver(line) || cleanUp.drop(line, 'sliver'))
  if (isNamed) warnOfCopies(kept, keyOf, log)
  const open = kept.filter(
    (line) => isStroke(line) && !line.closed && distance(line.points[0], line.points.at(-1)!) > 0,
  )
  if (settings.join > 0)
    reportGaps(
      open.flatMap((line) => (line.points.length > 3 ? gapsIn([line], settings.join) : [])),
      log,
    )
  return kept.map(({ name, group, line, paths, closed }) => ({ name, group, line, paths, closed }))
}
