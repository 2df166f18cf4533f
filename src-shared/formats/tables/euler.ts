import type { ImportLog } from '../import-log'
import { EULER_AXES, type EulerAxes } from './roles'

/** Names of three Euler angles, with the axes that their makers mean, or else the most usual ones. */
const NAMED: [names: string, axes: EulerAxes, isSure: boolean][] = [
  ['o a t', 'zyz', true],
  ['a e r', 'zyz', true],
  ['ez ey ex', 'zyx', true],
  ['phi theta psi', 'zyz', false],
  ['φ θ ψ', 'zyz', false],
  ['alpha beta gamma', 'xyz', false],
  ['α β γ', 'xyz', false],
  ['a1 a2 a3', 'zyz', false],
  ['euler1 euler2 euler3', 'zyz', false],
  ['angle1 angle2 angle3', 'zyz', false],
]
const TURN = /^(?:r|rot|euler|angle)?([xyz])\d?$/

export interface EulerColumns {
  columns: number[]
  axes: EulerAxes
  isSure: boolean
}

/** As in "Euler ZYZ", or Z-Y'-Z''. Bare XYZ is more often a position. */
export function axesIn(text: string): EulerAxes | undefined {
  const words: string[] =
    text
      .toLowerCase()
      .replace(/(?<=\b[xyz])['′″’-]+(?=[xyz]\b)/g, '')
      .match(/[a-z]+/g) ?? []
  return EULER_AXES.find((axes) => words.includes(axes) && (axes[0] === axes[2] || words.includes('euler')))
}

/** Three columns whose keys name Euler angles. An axis that comes twice, as in rz1 ry rz2, leaves no doubt. */
export function eulerColumns(keys: string[]): EulerColumns | undefined {
  const isPosition = (key: string, i: number): boolean =>
    /^[xyz]/.test(key) && keys.findIndex((other) => other[0] === key[0] && TURN.test(other)) === i
  const turns = keys.flatMap((key, i) => (TURN.test(key) && !isPosition(key, i) ? i : []))
  const axes = EULER_AXES.find((order) => order === turns.map((i) => TURN.exec(keys[i])![1]).join(''))
  const isNumbered = turns.every((i, place) => keys[i].endsWith(`${place + 1}`))
  if (axes && (axes[0] === axes[2] || isNumbered)) return { columns: turns, axes, isSure: true }
  for (const [names, axes, isSure] of NAMED) {
    const columns = names.split(' ').map((name) => keys.indexOf(name))
    if (!columns.includes(-1) && !keys.includes('a4')) return { columns, axes, isSure }
  }
}

export function settleAxes(named: EulerColumns | undefined, log: ImportLog): EulerAxes {
  const axes = named?.axes ?? 'zyz'
  if (!named?.isSure)
    log.warn(
      `The angles were taken as Euler angles about ${axes.toUpperCase()}.`,
      'Set their axes if that is wrong (--axes).',
    )
  return axes
}
