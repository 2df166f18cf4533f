import { InputError } from '../../input/diagnostic'
import type { Config } from '../../task/model'
import { boxOf, type Point } from '../../formats/drawings/geometry'
import type { ScaledItinerary } from './itinerary'
import { SAFETY_NOTICE } from '../settings'
import { decimal, fileOf, list, plain } from '../text'

const PEN_COLOURS = ['#000000', '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9']
/** Line width as a share of the drawing's longer side. */
const PEN_WIDTH = 0.002

/** One element for each pass, in order and in its direction of travel, seen from above and at true size. */
export function writeOrderedSvg({ passes, robot, inJoints, positionOf }: ScaledItinerary): string {
  if (inJoints && !robot) {
    throw new InputError('The task names no robot, so its joint values cannot be drawn.', {
      hint: 'Export a CSV of waypoints instead.',
    })
  }
  const pointOf = (config: Config): Point =>
    inJoints ? robot!.forward(positionOf(config)).origin : positionOf(config)
  const paths = passes.map(({ configs }) => configs.map((config) => pointOf(config).slice(0, 2)))
  const { min, max } = boxOf(paths.flat())
  const pen = PEN_WIDTH * (Math.max(max[0] - min[0], max[1] - min[1]) || 100)
  const view = [min[0] - 2 * pen, -max[1] - 2 * pen, max[0] - min[0] + 4 * pen, max[1] - min[1] + 4 * pen]
  const [left, top, width, height] = view.map((value) => decimal(value))

  const elements = passes.map(({ step, motion, resource }, i) => {
    // A point is a line of no length, which its round cap shows as a dot.
    const points = paths[i].length === 1 ? [paths[i][0], paths[i][0]] : paths[i]
    const style = `stroke="${PEN_COLOURS[(resource ?? 0) % PEN_COLOURS.length]}"${paths[i].length === 1 ? ` stroke-width="${decimal(3 * pen)}"` : ''}`
    return `    <polyline points="${points.map((point) => list(point)).join(' ')}" ${style}><title>${step} ${plain(motion.name)}</title></polyline>`
  })
  return fileOf([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${left} ${top} ${width} ${height}">`,
    `  <desc>${SAFETY_NOTICE.join(' ')}</desc>`,
    `  <g transform="scale(1 -1)" fill="none" stroke-width="${decimal(pen)}" stroke-linecap="round" stroke-linejoin="round">`,
    ...elements,
    '  </g>',
    '</svg>',
  ])
}
