import { lengthIn } from './attributes'
import type { Properties } from './styles'

const COLOUR_NAMES = new Map([
  ['#000000', 'black'],
  ['#ffffff', 'white'],
  ['#ff0000', 'red'],
  ['#00ff00', 'lime'],
  ['#0000ff', 'blue'],
  ['#ffff00', 'yellow'],
  ['#00ffff', 'cyan'],
  ['#ff00ff', 'magenta'],
  ['#008000', 'green'],
])

/** One name for a colour, however it is spelt. */
function colourName(paint: string): string {
  const text = paint.trim().toLowerCase().slice(0, 60)
  const channels = /^rgb\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)\s*\)$/.exec(text)?.slice(1)
  const hex = channels
    ? `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`
    : text.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3')
  return COLOUR_NAMES.get(hex) ?? hex
}

export const isZero = (opacity: string | undefined): boolean =>
  opacity !== undefined && parseFloat(opacity) <= 0

/** Colours whose alpha is 0, in any spelling. */
const CLEAR =
  /^(transparent|#[\da-f]{3}0|#[\da-f]{6}00|(rgb|hsl)a?\((([^,]*,){3}|[^/]*\/)\s*0*\.?0+%?\s*\))$/i

const isClear = (properties: Properties, part: 'fill' | 'stroke'): boolean =>
  isZero(properties[`${part}-opacity`]) || CLEAR.test(properties[part]?.trim().slice(0, 60) ?? '')

/** The name of the colour that shows, if any does. A shape is filled black and not stroked unless it says otherwise. */
export function paintOf(properties: Properties, part: 'fill' | 'stroke'): string | undefined {
  const paint = properties[part] ?? (part === 'fill' ? 'black' : 'none')
  return paint === 'none' || isClear(properties, part) ? undefined : colourName(paint)
}

/** Dashes and gaps in turn, in user units, or none for a solid stroke. */
export function dashesOf({ 'stroke-dasharray': text = 'none' }: Properties, diagonal: number): number[] {
  const words = text.trim().split(/[\s,]+/, 1000)
  if (!words.every((word) => /^\+?[\d.]/.test(word))) return []
  const lengths = words.map((word) => lengthIn(word, 'stroke-dasharray', diagonal))
  return lengths.length % 2 ? [...lengths, ...lengths] : lengths
}
