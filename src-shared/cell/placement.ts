import { z } from 'zod'
import { formatNumber } from '../display'
import { CELL_LIMITS } from './limits'
import { COORDINATES, MOVABLE, PLACEMENT_BUDGET, type Coordinate } from './placement-terms'

export const placementRequestSchema = z.object({
  move: z.enum(MOVABLE),
  /** The lowest and highest value in the world. A number without a range stays as it is. */
  ranges: z.partialRecord(z.enum(COORDINATES), z.tuple([z.number(), z.number()])),
  /** Obstacles that move along, besides those that are measured from the frame. */
  carry: z.array(z.string()).max(CELL_LIMITS.obstacles),
  budget: z.int().min(PLACEMENT_BUDGET.least).max(PLACEMENT_BUDGET.most),
  seed: z.int().min(0),
})
export type PlacementRequest = z.infer<typeof placementRequestSchema>

/** One value of the frame that is moved, and what the arm achieves there. */
export interface Placement {
  frame: number[]
  /** Operations. */
  reached: number
  /** The estimated cycle, in seconds. Null if nothing is reached, or if more had been reached elsewhere. */
  time: number | null
  /** A sentence on why the cell cannot be built like this, or null. */
  obstruction: string | null
}

/** A placement that a search has tried. Its first is the present one. */
export interface Trial extends Placement {
  origin: 'present' | 'map' | 'optimiser'
}

/** To be minimised: one more operation outweighs any time. */
export function scoreOf({ reached, time, obstruction }: Placement): number {
  if (obstruction !== null) return 2
  return -reached + (time === null ? 1 : time / (time + 1000))
}

export const isAnswer = ({ reached, obstruction }: Placement): boolean => obstruction === null && reached > 0

/** The earliest of equals, so the present placement is only ever given up for a better one. */
export function bestOf(trials: readonly Trial[]): Trial | null {
  const answers = trials.filter(isAnswer)
  return answers.reduce((best, next) => (scoreOf(next) < scoreOf(best) ? next : best), answers[0]) ?? null
}

export interface Range {
  name: Coordinate
  /** Its place in a frame. */
  index: number
  low: number
  high: number
}

/** Those that leave a choice, in a frame's order. */
export const openRanges = ({ ranges }: PlacementRequest): Range[] =>
  COORDINATES.flatMap((name, index) => {
    const [low, high] = ranges[name] ?? [0, 0]
    return low < high ? [{ name, index, low, high }] : []
  })

const MOST_TILES_IN_A_ROW = 41

/** The map is over the first two open ranges, ends included, and takes about half of the budget. */
export function mapOf(request: PlacementRequest): { axes: Range[]; steps: number } {
  const open = openRanges(request)
  const axes = open.slice(0, 2)
  const tiles = request.budget / (open.length > 2 ? 3 : 2)
  const steps = Math.floor(axes.length === 2 ? Math.sqrt(tiles) : tiles)
  return { axes, steps: Math.max(2, Math.min(steps, MOST_TILES_IN_A_ROW)) }
}

export const describeFrame = (frame: readonly number[]): string =>
  COORDINATES.map((name, i) => `${name} ${Number(frame[i].toFixed(3))}`).join(', ')

/** "24 of 25 operations in about 31.5 s". */
export function describePlacement({ reached, time, obstruction }: Placement, operations: number): string {
  if (obstruction !== null) return `Not possible. ${obstruction}`
  const reach = `${formatNumber(reached)} of ${formatNumber(operations)} operation${operations === 1 ? '' : 's'}`
  return time === null ? reach : `${reach} in about ${formatNumber(time, 4)} s`
}
