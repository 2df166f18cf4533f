import { MILLIMETRES } from '../../units'
import { multiply, scaling, translation, type Matrix } from '../geometry'
import { Unusable } from '../pen'

const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/gi

/** Pixels, which are SVG's user units until a viewBox says otherwise. */
const PIXELS = new Map([
  ['', 1],
  ['px', 1],
  ['in', 96],
  ['pt', 96 / 72],
  ['pc', 16],
  ['mm', 1 / MILLIMETRES.px],
  ['cm', 10 / MILLIMETRES.px],
  ['q', 0.25 / MILLIMETRES.px],
])

export function numbersIn(text: string, name: string): number[] {
  if (/[^\s,]/.test(text.replace(NUMBER, ''))) throw new Unusable(`its ${name} is not a list of numbers`)
  return (text.match(NUMBER) ?? []).map(Number)
}

/** In user units. A percentage is of `whole`. */
export function lengthIn(text: string, name: string, whole: number): number {
  const [, digits, unit] = /^([-+.\de]+)\s*([a-z%]*)$/.exec(text.trim().slice(0, 60).toLowerCase()) ?? []
  const length = Number(digits) * (unit === '%' ? whole / 100 : (PIXELS.get(unit) ?? NaN))
  if (!Number.isFinite(length)) throw new Unusable(`its ${name} is not a length that can be measured`)
  return length
}

export function viewBoxIn(text: string | undefined): number[] | undefined {
  if (text === undefined) return undefined
  const box = numbersIn(text, 'viewBox')
  if (box.length !== 4 || !(box[2] > 0 && box[3] > 0)) throw new Unusable('its viewBox has no area')
  return box
}

/** Places a viewBox in a viewport of this size, as `preserveAspectRatio` says. */
export function fitViewBox([x, y, width, height]: number[], size: number[], aspect = ''): Matrix {
  const scales = [size[0] / width, size[1] / height]
  if (!aspect.includes('none')) scales.fill((aspect.includes('slice') ? Math.max : Math.min)(...scales))
  const [alongX, alongY] = ['x', 'Y'].map((axis) =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5,
  )
  const slack = translation(alongX * (size[0] - width * scales[0]), alongY * (size[1] - height * scales[1]))
  return multiply(slack, scaling(scales[0], scales[1]), translation(-x, -y))
}
