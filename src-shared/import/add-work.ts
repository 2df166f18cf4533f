import { CELL_LIMITS } from '../cell/limits'
import type { Cell, CellOperation } from '../cell/model'
import { formatNumber } from '../display'
import type { ImportLog } from '../formats/import-log'
import type { Pose } from '../robot/pose'
import { courseOf, posesOf } from './cell-operations'
import { cellPrecedences } from './cell-precedences'
import { toolingOf } from './cell-tools'
import { Names } from './names'
import { waypointsOf } from './operation'
import type { Work } from './work'

/** Refuses work that the cell has no room for, before any of it is worked out. */
export function checkRoom(present: CellOperation[], { operations }: Work, log: ImportLog): void {
  const check = (noun: 'operations' | 'poses', count: number, hint: string): void => {
    if (count <= CELL_LIMITS[noun]) return
    const limit = formatNumber(CELL_LIMITS[noun])
    throw log.error(`The cell would have ${formatNumber(count)} ${noun}, and the limit is ${limit}.`, hint)
  }
  check('operations', present.length + operations.length, 'Import fewer groups, or split the file.')
  const poses = present.reduce((sum, operation) => sum + posesOf(operation).length, 0)
  check('poses', poses + waypointsOf(operations, 1), 'Use a larger tolerance.')
}

function checkMagnitude(operation: CellOperation, line: number | undefined, log: ImportLog): void {
  const isVast = (value: number): boolean => Math.abs(value) > CELL_LIMITS.magnitude
  const vast = posesOf(operation)
    .find((pose) => pose.some(isVast))
    ?.find(isVast)
  if (vast === undefined) return
  throw log.error(
    `A cell holds no coordinate past ${formatNumber(CELL_LIMITS.magnitude)}, such as ${formatNumber(vast)}.`,
    'Check the units, or move the work to the origin (--to-origin).',
    line,
  )
}

/**
 * The cell with the work after its own, and with the tools, recipes and precedences that it needs. `origin` is
 * the file's, in the work frame, if the two differ.
 */
export function addWork(cell: Cell, work: Work, origin: Pose | undefined, log: ImportLog): Cell {
  const { parts, recipes } = toolingOf(cell, work, log)
  // A precedence names an operation or a group, so the two share their names.
  const names = new Names(cell.operations.flatMap(({ name, group }) => (group ? [name, group] : [name])))
  const operationNames = work.operations.map(({ name }) => names.claim(name))
  const included = work.groups.filter((group) => group.included)
  const groups = new Map(included.length > 1 ? included.map(({ name }) => [name, names.claim(name)]) : [])

  const operations = work.operations.map((operation, i) => {
    const group = groups.get(operation.group)
    const added: CellOperation = {
      name: operationNames[i],
      recipe: recipes.get(operation.group),
      ...(group && { group }),
      ...courseOf(operation, work.settings, origin),
    }
    checkMagnitude(added, operation.line, log)
    return added
  })
  const precedences = [...(cell.precedences ?? []), ...cellPrecedences(work, operationNames, groups, log)]
  return {
    ...cell,
    ...parts,
    operations: [...cell.operations, ...operations],
    ...(precedences.length > 0 && { precedences }),
  }
}
