import { radians } from '../../../robot/pose'
import { multiply, rotation, scaling, translation, type Matrix } from '../geometry'
import { Unusable } from '../pen'
import { lengthIn } from './attributes'
import type { Properties } from './styles'

const VALUE = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?[a-z%]*/g
const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }
const SIDES: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }

const angleIn = (text: string): number => radians(parseFloat(text) * DEGREES[/[a-z]*$/.exec(text)![0]])
const factorIn = (text: string): number => (text.endsWith('%') ? parseFloat(text) / 100 : Number(text))
const about = ([x, y]: number[], matrix: Matrix): Matrix =>
  multiply(translation(x, y), matrix, translation(-x, -y))

/** One function of SVG's attribute or of CSS. Percentages are of `size`. */
function stepOf(name: string, values: string[], size: () => number[]): Matrix | undefined {
  const [a, b] = values
  const shift = (text: string | undefined, axis: number): number =>
    text === undefined ? 0 : lengthIn(text, 'transform', text.endsWith('%') ? size()[axis] : 0)
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return values.map(Number) as unknown as Matrix
    case 'translate 1':
    case 'translate 2':
    case 'translatex 1':
    case 'translate3d 3':
      return translation(shift(a, 0), shift(b, 1))
    case 'translatey 1':
      return translation(0, shift(a, 1))
    case 'scale 1':
    case 'scale 2':
      return scaling(factorIn(a), factorIn(b ?? a))
    case 'scalex 1':
      return scaling(factorIn(a), 1)
    case 'scaley 1':
      return scaling(1, factorIn(a))
    case 'rotate 1':
    case 'rotate 3':
    case 'rotatez 1':
      return about([shift(b, 0), shift(values[2], 1)], rotation(angleIn(a)))
    case 'skew 1':
    case 'skew 2':
    case 'skewx 1':
      return [1, Math.tan(angleIn(b ?? '0')), Math.tan(angleIn(a)), 1, 0, 0]
    case 'skewy 1':
      return [1, Math.tan(angleIn(a)), 0, 1, 0, 0]
  }
}

function originIn(text: string, [x, y, width, height]: number[]): number[] {
  const [first, second = 'center'] = text
    .toLowerCase()
    .trim()
    .split(/[\s,]+/)
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second]
  const [across, down] = words.map((word) => (Object.hasOwn(SIDES, word) ? SIDES[word] : word))
  return [x + lengthIn(across, 'transform-origin', width), y + lengthIn(down, 'transform-origin', height)]
}

/** An element's own transform. `bounds` measures it, as x, y, width and height. */
export function transformOf(properties: Properties, viewport: number[], bounds: () => number[]): Matrix {
  const singles = (['translate', 'rotate', 'scale'] as const).flatMap((name) =>
    (properties[name] ?? 'none') === 'none' ? [] : `${name}(${properties[name]})`,
  )
  const ownBox = /^(fill|content|stroke|border)-box$/.test(properties['transform-box'] ?? '')
  let box: number[] | undefined
  const reference = (): number[] => (box ??= ownBox ? bounds() : [0, 0, ...viewport])
  const steps = [...singles, properties.transform ?? '']
    .join('')
    .toLowerCase()
    .split(')')
    .flatMap((step) => {
      const [head, list = ''] = step.split('(')
      const name = head.replace(',', '').trim()
      if (name === '' || name === 'none') return []
      const matrix = /[^\s,]/.test(list.replace(VALUE, ''))
        ? undefined
        : stepOf(name, list.match(VALUE) ?? [], () => reference().slice(2))
      if (!matrix?.every(Number.isFinite)) throw new Unusable('its transform cannot be read')
      return [matrix]
    })
  const matrix = steps.reduce((product, step) => multiply(product, step), scaling(1, 1))
  const origin = properties['transform-origin']
  if (steps.length === 0 || (origin === undefined && !ownBox)) return matrix
  return about(originIn(origin ?? '0 0', reference()), matrix)
}
