import type { ImportLog, Sizing } from '../../import-log'
import { LENGTH_UNITS, MILLIMETRES } from '../../units'
import type { XmlElement } from '../../xml'
import { boxOf, multiply, scaling, signedArea, translation, type Matrix } from '../geometry'
import type { Piece } from '../pen'
import { fitViewBox, lengthIn, viewBoxIn } from './attributes'

export interface Page {
  /** From user units to millimetres, with y upwards from the bottom of the page. */
  matrix: Matrix
  /** In user units. */
  viewport: number[]
  /** In millimetres, if the file gives its page a size. */
  size?: number[]
}

const PHYSICAL = /in|mm|cm|pt|pc|q/i
const USUAL_DPI = 96

/** Inkscape counted 90 pixels to the inch before version 0.92. */
const dpiOf = ({ attributes }: XmlElement): number =>
  Number(/^0\.(\d+)/.exec(attributes['inkscape:version'] ?? '')?.[1]) < 92 ? 90 : USUAL_DPI

/** The page's width and height in pixels. One that is absent follows from the viewBox. */
function pixelSize({ attributes }: XmlElement, box: number[] | undefined, dpi: number): number[] | undefined {
  const [width, height] = ['width', 'height'].map((name) =>
    /^\s*(auto)?\s*$|%/.test(attributes[name] ?? '')
      ? undefined
      : lengthIn(attributes[name], name, 0) * (PHYSICAL.test(attributes[name]) ? dpi / USUAL_DPI : 1) ||
        undefined,
  )
  if (width && height) return [width, height]
  if (!box) return undefined
  const scale = width ? width / box[2] : height ? height / box[3] : 1
  return [box[2] * scale, box[3] * scale]
}

/** Whether a piece is a rectangle that leaves next to nothing of the page free. */
export function coversPage({ points }: Piece, { size }: Page): boolean {
  if (!size || points.length > 10) return false
  const { min, max } = boxOf(points)
  const isRectangle = Math.abs(signedArea(points)) > 0.999 * (max[0] - min[0]) * (max[1] - min[1])
  return isRectangle && size.every((length, axis) => min[axis] < 0.01 * length && max[axis] > 0.99 * length)
}

/** Units that the user chooses are the size of one user unit, in place of what width and viewBox make it. */
export function pageOf(root: XmlElement, sizing: Sizing, log: ImportLog): Page {
  const { viewBox, width = '', height = '', preserveAspectRatio } = root.attributes
  const box = viewBoxIn(viewBox)
  const dpi = sizing.units ? USUAL_DPI : dpiOf(root)
  const pixels = sizing.units && box ? box.slice(2) : pixelSize(root, box, dpi)
  const fit = box ? fitViewBox(box, pixels!, preserveAspectRatio) : scaling(1, 1)
  const unit = (log.useUnits(sizing, undefined, 'px') * USUAL_DPI) / dpi

  if (!sizing.units) {
    const userUnit = (fit[0] * MILLIMETRES.inch) / dpi
    const name = LENGTH_UNITS.find((known) => Math.abs(MILLIMETRES[known] / userUnit - 1) < 1e-4)
    const physical = PHYSICAL.test(width + height)
    const isPixel = name === 'px' || Math.abs(fit[0] - 1) < 1e-4
    if (dpi !== USUAL_DPI && !(box && physical))
      log.warn(
        'An old Inkscape made the file, so it was read at 90 pixels to the inch.',
        'For 96, set the units to px (--units px).',
      )
    log.units = {
      name: isPixel
        ? `px (${name === 'px' ? USUAL_DPI : dpi} to the inch)`
        : (name ?? `${Number(userUnit.toPrecision(6))} mm each`),
      source: physical ? 'file' : 'assumed',
    }
  }
  return {
    matrix: multiply(scaling(unit, -unit), translation(0, -(pixels?.[1] ?? 0)), fit),
    viewport: box?.slice(2) ?? pixels ?? [NaN, NaN],
    size: pixels?.map((length) => length * unit),
  }
}
