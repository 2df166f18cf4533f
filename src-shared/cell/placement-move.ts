import { plural } from '../display'
import { InputError, quote, type Diagnostic } from '../input/diagnostic'
import { suggest } from '../input/suggest'
import { compose, invert } from '../robot/pose'
import { carrierOf, frameFrom, ORIGIN, poseOfFrame } from './edits/frames'
import { CELL_LIMITS } from './limits'
import type { Cell, Obstacle } from './model'
import { openRanges, type PlacementRequest } from './placement'
import type { Movable } from './placement-terms'

export type Moving = Pick<PlacementRequest, 'move' | 'carry'>

export const presentFrame = (cell: Cell, move: Movable): number[] =>
  (move === 'work' ? cell.workFrame : cell.robot.base) ?? ORIGIN

export const movesAlong = ({ name, on }: Obstacle, { move, carry }: Moving): boolean =>
  on === move || carry.includes(name)

/** The cell with its work frame or its base at `frame`, and with all that moves along. */
export function placedCell(cell: Cell, moving: Moving, frame: number[]): Cell {
  const { move } = moving
  if (presentFrame(cell, move).every((value, i) => value === frame[i])) return cell
  const change = compose(poseOfFrame(frame), invert(carrierOf(cell, move)))
  const carry = (obstacle: Obstacle): Obstacle => {
    if (obstacle.on === move || !movesAlong(obstacle, moving)) return obstacle
    const carrier = carrierOf(cell, obstacle.on)
    return { ...obstacle, at: frameFrom(carrier, compose(change, carrier, poseOfFrame(obstacle.at))) }
  }
  return {
    ...cell,
    ...(move === 'work' ? { workFrame: frame } : { robot: { ...cell.robot, base: frame } }),
    ...(cell.obstacles && { obstacles: cell.obstacles.map(carry) }),
  }
}

/** Throws InputError for a search that makes no sense. */
export function checkPlacementRequest({ obstacles = [], operations }: Cell, request: PlacementRequest): void {
  for (const [name, [low, high]] of Object.entries(request.ranges)) {
    const range = `The range of ${name}, from ${low} to ${high},`
    if (low > high) throw new InputError(`${range} runs backwards.`, { hint: 'Give the lower value first.' })
    if (Math.max(-low, high) > CELL_LIMITS.magnitude) {
      throw new InputError(`${range} is too far out.`, { hint: `Stay within ±${CELL_LIMITS.magnitude}.` })
    }
  }
  if (openRanges(request).length === 0) {
    throw new InputError('There is no range to search.', {
      hint: 'Give a lowest and a highest value for at least one of x, y, z, rx, ry and rz.',
    })
  }
  const names = obstacles.map(({ name }) => name)
  const unknown = request.carry.find((name) => !names.includes(name))
  if (unknown !== undefined) {
    throw new InputError(`There is no obstacle ${quote(unknown)} to carry.`, {
      hint: suggest(unknown, names),
    })
  }
  if (operations.length === 0)
    throw new InputError('The cell has no operations.', { hint: 'Add some work first.' })
}

/** What would come apart from the work. */
export function placementWarnings(
  { obstacles = [], recipes = [], operations }: Cell,
  moving: Moving,
): Diagnostic[] {
  const used = new Set(operations.map(({ recipe }) => recipe))
  const touched = new Set(recipes.flatMap(({ name, touches = [] }) => (used.has(name) ? touches : [])))
  const workMoves = moving.move === 'work'
  const warnings = obstacles
    .filter((obstacle) => touched.has(obstacle.name) && movesAlong(obstacle, moving) !== workMoves)
    .map(({ name }): Diagnostic => ({
      severity: 'warning',
      message: `The tool touches ${quote(name)}, which would ${workMoves ? 'be left behind' : 'move away from the work'}.`,
      hint: workMoves
        ? 'Carry it along if it is the part, or holds it.'
        : 'Leave it in the world if it is the part.',
    }))
  const taught = workMoves ? operations.filter(({ joints }) => joints).length : 0
  if (taught > 0) {
    const message = `${plural(taught, 'operation')} in joint values will not follow the work frame.`
    warnings.push({ severity: 'warning', message })
  }
  return warnings
}
