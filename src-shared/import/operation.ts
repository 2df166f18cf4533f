import { boxOf, type Point } from '../formats/drawings/geometry'

/** One piece of work, which becomes one process: a hole, a pose, a contour, or a pick with its place. */
export interface Operation {
  name: string
  /** Its layer, colour or tool. */
  group: string
  /** One path for each task. A point is a path of one. */
  paths: Point[][]
  /** Its one path ends where it began, and may be entered anywhere. */
  closed: boolean
  /** Where a table has it. */
  line?: number
}

export const isStroke = ({ paths }: Operation): boolean => paths[0].length > 1

export const dimensionsOf = (operations: Operation[]): number => Math.min(3, operations[0].paths[0][0].length)

export function* pointsOf(operations: Operation[]): Generator<Point> {
  for (const { paths } of operations) for (const path of paths) yield* path
}

/** The points of all motions, with a closed contour once for each entry point. */
export const waypointsOf = (operations: Operation[], entryPoints: number): number =>
  operations.reduce(
    (sum, { paths, closed }) => sum + paths.length * paths[0].length * (closed ? entryPoints : 1),
    0,
  )

/** Puts the lower left corner of the whole at x = 0, y = 0. */
export function shiftToOrigin(operations: Operation[]): (point: Point) => Point {
  const { min } = boxOf(pointsOf(operations))
  return (point) => point.map((value, axis) => value - (min[axis] ?? 0))
}

export function movedToOrigin(operations: Operation[]): Operation[] {
  const moved = shiftToOrigin(operations)
  return operations.map((operation) => ({
    ...operation,
    paths: operation.paths.map((path) => path.map(moved)),
  }))
}

export function nounOf(operation: Operation): string {
  if (operation.paths.length > 1) return 'pick-and-place pair'
  if (isStroke(operation)) return operation.closed ? 'closed contour' : 'open contour'
  return operation.paths[0][0].length > 3 ? 'pose' : 'point'
}

/** A millionth of a millimetre or degree is beyond any machine, and keeps files short. */
export const rounded = (value: number): number => Math.round(value * 1e6) / 1e6 + 0
