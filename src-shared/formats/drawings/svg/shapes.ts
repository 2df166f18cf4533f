import type { XmlElement } from '../../xml'
import { Unusable } from '../pen'
import { lengthIn, numbersIn } from './attributes'

/** Reads an element's lengths. Percentages are of the viewport's width, height or diagonal. */
export function lengthsOf(
  { attributes }: XmlElement,
  [width, height]: number[],
): (name: string, absent?: number) => number {
  return (name, absent = 0) => {
    const text = attributes[name]
    const whole =
      name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : /x|width/.test(name) ? width : height
    return text === undefined || text === 'auto' ? absent : lengthIn(text, name, whole)
  }
}

type Lengths = ReturnType<typeof lengthsOf>

function checkArea(...sizes: number[]): void {
  if (!sizes.every((size) => size > 0)) throw new Unusable('it has no size')
}

function ellipse(length: Lengths, rx: number, ry: number): string {
  checkArea(rx, ry)
  const half = (dx: number): string => `a${rx} ${ry} 0 0 1 ${dx} 0`
  return `M${length('cx') + rx} ${length('cy')}${half(-2 * rx)}${half(2 * rx)}z`
}

function rect(length: Lengths): string {
  const [width, height] = [length('width'), length('height')]
  checkArea(width, height)
  const radii = [
    Math.min(length('rx', length('ry')), width / 2),
    Math.min(length('ry', length('rx')), height / 2),
  ]
  const [rx, ry] = radii.every((radius) => radius > 0) ? radii : [0, 0]
  const corner = (x: number, y: number): string => `a${rx} ${ry} 0 0 1 ${x * rx} ${y * ry}`
  const [across, down] = [width - 2 * rx, height - 2 * ry]
  const sides = `h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}`
  return `M${length('x') + rx} ${length('y')}${sides}z`
}

function polyline({ attributes }: XmlElement): string {
  const numbers = numbersIn(attributes.points ?? '', 'points')
  if (numbers.length < 4 || numbers.length % 2) throw new Unusable('its points do not make a line')
  return `M${numbers.join(' ')}`
}

/** Each kind of shape as path data. */
export const SHAPES = new Map<string, (length: Lengths, element: XmlElement) => string>([
  ['path', (_, { attributes }) => attributes.d ?? ''],
  ['line', (length) => `M${['x1', 'y1', 'x2', 'y2'].map((name) => length(name)).join(' ')}`],
  ['polyline', (_, element) => polyline(element)],
  ['polygon', (_, element) => `${polyline(element)}z`],
  ['rect', rect],
  ['circle', (length) => ellipse(length, length('r'), length('r'))],
  ['ellipse', (length) => ellipse(length, length('rx', length('ry')), length('ry', length('rx')))],
])
