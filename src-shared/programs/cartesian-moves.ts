import { poseOf } from '../robot/orientation'
import { distance, type Point } from '../formats/drawings/geometry'
import { commentOn, toolChangesOf, type Instruction } from './program'
import type { ScaledItinerary } from './itinerary'
import type { ExportSettings } from './settings'

/** Millimetres within which one stroke continues another without a lift. */
const TOUCHING = 1e-3

const heightOf = (point: Point): number => point[2] ?? 0

/** Straight moves with the tool pointing down. It travels level, at the approach height above the higher end. */
export function cartesianMoves(
  itinerary: ScaledItinerary,
  settings: ExportSettings,
  approach: number,
): Instruction[] {
  const instructions: Instruction[] = []
  let at: Point | undefined
  /** The point over which the tool is. */
  let over: Point | undefined
  const move = (kind: 'travel' | 'work', point: Point, height: number): void => {
    const target = [point[0], point[1], height]
    if (!at || distance(at, target) > 0) instructions.push({ kind, pose: poseOf(target) })
    ;[at, over] = [target, point]
  }
  const lift = (): void => over && move('travel', over, heightOf(over) + approach)
  const travelTo = (point: Point): void => {
    const height = Math.max(heightOf(point), heightOf(over ?? point)) + approach
    if (over && approach > 0) move('travel', over, height)
    if (approach > 0) move('travel', point, height)
    move('travel', point, heightOf(point) + approach)
  }

  if (itinerary.start) travelTo(itinerary.positionOf(itinerary.start))
  const toolChanges = toolChangesOf(itinerary.task, itinerary.passes, settings)
  itinerary.passes.forEach((pass, i) => {
    const points = pass.configs.map(itinerary.positionOf)
    const strokes = points.length > 1 && itinerary.passes[i - 1]?.configs.length > 1
    const continues = strokes && toolChanges[i].length === 0 && distance(over!, points[0]) <= TOUCHING
    if (!continues) lift()
    instructions.push(...toolChanges[i], commentOn(pass))
    // A tool change may have moved the machine.
    if (toolChanges[i].length > 0 && over && distance(over, points[0]) === 0) at = undefined
    if (!continues) travelTo(points[0])
    for (const point of points) move('work', point, heightOf(point) - settings.depth)
  })
  lift()
  if (itinerary.finish) travelTo(itinerary.positionOf(itinerary.finish))
  return instructions
}
