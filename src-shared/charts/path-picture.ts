import { inDegrees } from '../programs/settings'
import { knownRobotOf } from '../robot/annotations'
import type { PricedSequence } from '../task/check'
import { endDepot, isClosedLoop, type Task } from '../task/model'
import type { Colors } from './palette'
import { resourceKeys } from './resources'

type Position = readonly number[]
export type Point = [number, number]

export interface Size {
  width: number
  height: number
}

const MARGIN = 14
const ARROW = 4
const MOST_ARROWS = 150

/** Where each configuration is; for an arm that we know, where it puts the tool. */
function positionsOf(task: Task): Position[] {
  const robot = knownRobotOf(task)
  return task.configs.map(({ position }) => robot?.forward(inDegrees(task, position)).origin ?? position)
}

export const fromCorner = ([x, y, z]: Position): Point => [0.87 * x - 0.5 * y, 0.25 * x + 0.43 * y + 0.87 * z]

const isLevel = (positions: Position[]): boolean => positions.every(([, , z]) => z === positions[0][2])

/** Flat tasks from above, others by their first three axes from a corner, and those without positions on a circle. */
function project({ distanceFunction }: Task, positions: Position[]): Point[] {
  const isPlaced = positions.every(({ length }) => length > 0)
  const isFlat = isLevel(positions)
  return positions.map(([x, y = 0, z = 0], row) => {
    const angle = (2 * Math.PI * row) / positions.length
    if (!isPlaced) return [Math.sin(angle), Math.cos(angle)]
    if (distanceFunction.startsWith('Geographic')) return [y, x]
    return isFlat ? [x, y] : fromCorner([x, y, z])
  })
}

/** Takes points to pixels so that these fill the picture, to one scale in both directions. */
export function fitInto(points: Point[], { width, height }: Size): (point: Point) => Point {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
    points.reduce(
      ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
      [Infinity, -Infinity],
    ),
  )
  const perPixel =
    Math.max((right - left) / (width - 2 * MARGIN), (top - bottom) / (height - 2 * MARGIN)) || 1
  return ([x, y]) => [
    width / 2 + (x - (left + right) / 2) / perPixel,
    height / 2 - (y - (bottom + top) / 2) / perPixel,
  ]
}

/** A single point becomes a dot, through the round caps of a line that goes nowhere. */
export const polyline = (points: Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}${points.length === 1 ? 'h.01' : ''}`

export const drawLines = (lines: Point[][], color: string, width: number, extra = ''): string =>
  lines.length > 0
    ? `<path d="${lines.map(polyline).join('')}" stroke="${color}" stroke-width="${width.toFixed(2)}"${extra}/>`
    : ''

export const svgOf = ({ width, height }: Size, parts: string[]): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<g fill="none" stroke-linecap="round" stroke-linejoin="round">',
    ...parts,
    '</g></svg>',
  ].join('')

function arrows(lines: Point[][], most: number): Point[][] {
  const long = lines
    .flatMap((line) => line.slice(1).map((to, i) => [line[i], to]))
    .filter(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1]) > 6 * ARROW)
  return long
    .filter((_, i) => i % Math.ceil(long.length / most) === 0)
    .map(([from, to]) => {
      const tip: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]
      const heading = Math.atan2(to[1] - from[1], to[0] - from[0])
      const barb = (turn: number): Point => [
        tip[0] - ARROW * Math.cos(heading + turn),
        tip[1] - ARROW * Math.sin(heading + turn),
      ]
      return [barb(0.6), tip, barb(-0.6)]
    })
}

/** The pairs of ConfigIDs between which the robot moves idle. */
function idleMoves(task: Task, { steps }: PricedSequence): number[][] {
  const starts = [
    ...steps.map(({ configs }) => configs[0]),
    isClosedLoop(task) ? steps[0]?.configs[0] : endDepot(task),
  ]
  const ends = [task.startDepot, ...steps.map(({ configs }) => configs[configs.length - 1])]
  return ends.flatMap((from, i) => {
    const to = starts[i] ?? null
    return from === null || to === null || from === to ? [] : [[from, to]]
  })
}

/** A valid task as an SVG picture without text: all of its motions, or one sequence with its idle travel. */
export function pathPicture(task: Task, priced: PricedSequence | null, colors: Colors, size: Size): string {
  const positions = positionsOf(task)
  const points = project(task, positions)
  const pixels = new Map(points.map(fitInto(points, size)).map((pixel, row) => [task.configs[row].id, pixel]))
  const place = (ids: number[]): Point[] => ids.map((id) => pixels.get(id)!)
  const motions: { configs: number[] }[] = priced?.steps ?? task.motions
  const travel = priced ? idleMoves(task, priced).map(place) : []
  const depots = place([task.startDepot, endDepot(task)].filter((id) => id !== null))
  const isFlat = isLevel(positions)
  // Where marks would cover each other, all are drawn finer, and dashes would be lost.
  const fineness = Math.min(1, size.width / 5 / Math.sqrt(motions.length))
  const dot = Math.max(2, Math.min(6, size.width / 8 / Math.sqrt(motions.length)))
  const keys = resourceKeys(task, colors)
  const colorOf = new Map(task.configs.map(({ id, resource }) => [id, keys.get(resource ?? 0)?.color]))
  const byColor = Map.groupBy(motions, ({ configs }) => colorOf.get(configs[0]) ?? colors.work)
  const drawWork = (work: Point[][], color: string): string[] => [
    drawLines(
      work.filter(({ length }) => length > 1),
      color,
      (isFlat ? 1.5 : 0.6) * fineness,
    ),
    drawLines(priced ? arrows(work, MOST_ARROWS / byColor.size) : [], color, 1.2),
    // Lines in space cross each other, so their ends are what shows where the work is.
    drawLines(
      work.filter(({ length }) => length === 1 || !isFlat).map((line) => line.slice(-1)),
      color,
      dot * fineness ** 2,
    ),
  ]
  return svgOf(size, [
    drawLines(travel, colors.travel, fineness, fineness === 1 ? ' stroke-dasharray="3 3"' : ''),
    drawLines(arrows(travel, MOST_ARROWS), colors.travel, 1.2),
    ...[...byColor].flatMap(([color, own]) =>
      drawWork(
        own.map(({ configs }) => place(configs)),
        color,
      ),
    ),
    drawLines(
      depots.map((depot) => [depot]),
      colors.text,
      8,
    ),
  ])
}
