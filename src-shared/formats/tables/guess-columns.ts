import { lengthUnitOf, type LengthUnit } from '../units'
import { eulerColumns, type EulerColumns } from './euler'
import type { Row } from './row'
import { looksNumeric, numberIn } from './numbers'
import { ORIENTATIONS, type ColumnRole } from './roles'

/** Words that say nothing about which coordinate a column holds. */
const FILLER =
  /pos(ition|e)?|coord(inate)?s?|[ck]oordinate|cent(er|re)|mid|location|target|tcp|axis|height|field|translation/g
const FIRST = /start|from|pick(up)?|begin|source|src|[01]$/g
const SECOND = /end|^to|to$|place|drop|dest(ination)?|dst|finish|2$/g
/** These name the second place of a row only if it has a first. */
const GOAL = /target|goal/
/** As in ROS's `pose.orientation.w`. */
const TURN = /(?:orientation|rotation|quat(?:ernion)?)([wxyz])$/

const TEXT_HEADERS: [RegExp, ColumnRole][] = [
  [/^(name|label|ref(des|erence)?|designator|id|point|target|part|hole|pose)(name|id)?$/, 'name'],
  [/^(path|stroke|contour|polyline)(id|no|number)?$/, 'path'],
  [/^(tool|resource|nozzle|gripper|drill|pen)(id|no|number|size)?$/, 'tool'],
  [/^(group|layer|colou?r|val(ue)?|package|footprint|dia(meter)?)$/, 'group'],
]

/** Names of the three angles. Each set counts only when it is complete, as its letters have other uses. */
const ANGLE_HEADERS = [
  ['w', 'p', 'r'],
  ['c', 'b', 'a'],
  ['roll', 'pitch', 'yaw'],
  ['rotx', 'roty', 'rotz'],
]
const QUATERNION_HEADERS = [
  ['q1', 'q2', 'q3', 'q4'],
  ['q0', 'q1', 'q2', 'q3'],
]

const AXIS_HEADERS = [
  ['i', 'j', 'k'],
  ['nx', 'ny', 'nz'],
  ['normalx', 'normaly', 'normalz'],
  ['tx', 'ty', 'tz'],
]
/** A part on a board, such as R12. */
const DESIGNATOR = /^([A-Z]{1,4})\$?\d+[A-Z]?$/i

/** The usual orders of a table without a header, by its count of numbers. */
const LAYOUTS: Record<number, string> = {
  2: 'x y',
  4: 'x y x2 y2',
  6: 'x y z rx ry rz',
  12: 'x y z rx ry rz x2 y2 z2 rx2 ry2 rz2',
}

const wordsOf = (header: string): string[] => header.toLowerCase().match(/[\p{L}\d]+/gu) ?? []

export const unitInHeader = (header: string): LengthUnit | undefined =>
  wordsOf(header).slice(1).map(lengthUnitOf).findLast(Boolean)

export const saysRadians = (header: string): boolean =>
  wordsOf(header).some((word) => /^rad(ians)?$/.test(word))
export const saysDegrees = (header: string): boolean => /°|\bdeg|_deg/i.test(header)

const keyOf = (header: string): string =>
  wordsOf(header)
    .filter((word, i) => i === 0 || !(lengthUnitOf(word) || /^(deg(rees)?|rad(ians)?)$/.test(word)))
    .join('')

function roleOf(key: string, zeroBased: boolean): ColumnRole {
  const text = TEXT_HEADERS.find(([pattern]) => pattern.test(key))
  if (text) return text[1]
  const bare = key.replace(FILLER, '')
  const second = bare.search(SECOND) >= 0 || (zeroBased && bare.endsWith('1'))
  const axis = bare.replace(SECOND, '').replace(FIRST, '')
  if (/^r?[xyz]$/.test(axis)) return `${axis}${second ? '2' : ''}` as ColumnRole
  return /^q[wxyz]$/.test(axis) ? (axis as ColumnRole) : 'ignore'
}

/** Settles the words whose meaning depends on the other columns. */
function keysOf(header: string[]): string[] {
  const keys = header.map(keyOf)
  const turn = keys.some((key) => TURN.exec(key)?.[1] === 'w') ? 'q' : 'r'
  const hasFirst = keys.some((key) => key !== 'x' && key.replace(FIRST, '') === 'x')
  return keys.map((key) => {
    if (TURN.test(key)) return turn + key.at(-1)
    return hasFirst && /[xyz]/.test(key) ? key.replace(GOAL, 'end') : key
  })
}

/** Where no header is a known one, any with an axis as a word will do, as in "Hole X" or "X-Achse". */
function assignLoosely(header: string[], roles: ColumnRole[]): void {
  const axes = header.map((name) =>
    wordsOf(name.replace(/(?<=[a-z])[XYZ]$/, ' $&')).find((word) => /^[xyz]$/.test(word)),
  )
  for (const axis of ['x', 'y', 'z'] as const) {
    const [first, second] = axes.flatMap((own, i) => (own === axis && roles[i] === 'ignore' ? i : []))
    if (first !== undefined) roles[first] = axis
    if (second !== undefined) roles[second] = `${axis}2`
  }
}

export function rolesFromHeader(header: string[], loosely = true): ColumnRole[] {
  const keys = keysOf(header)
  const roles = keys.map((key) => roleOf(key, keys.includes('x0')))
  if (loosely && !roles.includes('x') && !roles.includes('y')) assignLoosely(header, roles)
  const assign = (sets: string[][], meaning: ColumnRole[]): void =>
    sets
      .find((names) => names.every((name) => keys.includes(name)))
      ?.forEach((name, i) => (roles[keys.indexOf(name)] = meaning[i]))
  assign(ANGLE_HEADERS, ['rx', 'ry', 'rz'])
  assign(QUATERNION_HEADERS, ['qw', 'qx', 'qy', 'qz'])
  assign(AXIS_HEADERS, ['i', 'j', 'k'])
  eulerColumns(keys)?.columns.forEach((column, i) => (roles[column] = `a${i + 1}` as ColumnRole))
  return roles.map((role, i) => (role === 'group' || roles.indexOf(role) === i ? role : 'ignore'))
}

export const eulerColumnsIn = (header: string[]): EulerColumns | undefined => eulerColumns(keysOf(header))

/** Of columns that say the same, one is read. The others must not seem to be. */
export function withoutRivals(roles: ColumnRole[]): ColumnRole[] {
  const complete = ORIENTATIONS.filter((set) => set.every((role) => roles.includes(role)))
  const unused = [
    ...(complete.length > 0 ? ORIENTATIONS.filter((set) => set !== complete[0]).flat() : []),
    ...(roles.includes('tool') ? ['group'] : []),
  ]
  return roles.map((role) => (unused.includes(role) ? 'ignore' : role))
}

export const areUnitVectors = (columns: number[][]): boolean =>
  columns[0].filter((_, row) => Math.abs(Math.hypot(...columns.map((values) => values[row])) - 1) < 0.01)
    .length >
  0.9 * columns[0].length

/** In a placement file, the number after x and y is how the part is turned. */
function isRotation(values: number[], names: string[], isPlacement: boolean): boolean {
  const kinds = new Set(names.map((name) => DESIGNATOR.exec(name)?.[1].toUpperCase()))
  const square =
    values.filter((value) => value % 45 === 0).length >= 0.7 * values.length &&
    values.some((value) => value !== 0)
  return (
    values.every((value) => !(Math.abs(value) > 360)) &&
    (isPlacement || (square && [...kinds].filter(Boolean).length > 1))
  )
}

/** From the shape of the numbers: a row counter is left out, and what remains follows the usual orders. */
export function rolesFromData(rows: Row[], width: number, isPlacement: boolean): ColumnRole[] {
  const all = Array.from({ length: width }, (_, column) => column)
  const mostly = (column: number, test: (field: string | number) => boolean): boolean =>
    rows.filter(({ fields }) => test(fields[column] ?? '')).length > rows.length / 2
  const valuesOf = (column: number): number[] =>
    rows.map(({ fields }) => numberIn(fields[column], 'point').value ?? NaN)
  const counts = (column: number): boolean =>
    rows.length > 2 &&
    valuesOf(column).every((value, i, [first]) => (first === 0 || first === 1) && value === first + i)

  let numeric = all.filter((column) => mostly(column, looksNumeric))
  const counter = numeric.length > 2 ? [numeric[0], numeric.at(-1)!].find(counts) : undefined
  numeric = numeric.filter((column) => column !== counter)

  const isText = (column: number): boolean => mostly(column, (field) => field !== '' && !looksNumeric(field))
  const name = all.find(isText)
  // A value or a package, such as 0805, can look like a number. The coordinates are the first numbers that stand together.
  const together = numeric.find(
    (column) => numeric.includes(column + 1) && !mostly(column, (field) => /^0\d{3}$/.test(`${field}`)),
  )
  const after = all.find((column) => column > (together ?? width) && isText(column)) ?? width
  numeric = numeric.filter((column) => column >= (together ?? 0) && column < after)
  const names = rows.map(({ fields }) => String(fields[name ?? -1]))
  if (numeric.length > 2 && name !== undefined && isRotation(valuesOf(numeric[2]), names, isPlacement))
    numeric.length = 2

  const tail = numeric.slice(3).map(valuesOf)
  const direction =
    [3, 4].includes(tail.length) && areUnitVectors(tail) && (tail.length === 3 ? 'i j k' : 'qw qx qy qz')
  const layout = direction
    ? `x y z ${direction}`
    : (LAYOUTS[numeric.length] ?? (numeric.length > 6 ? LAYOUTS[6] : 'x y z'))
  return all.map(
    (column) =>
      (column === name ? 'name' : (layout.split(' ')[numeric.indexOf(column)] ?? 'ignore')) as ColumnRole,
  )
}
