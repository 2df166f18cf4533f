import { cross, dot, minus, unit, type Vector } from '../robot/pose'
import { offset, turnBetween } from '../robot/thin'
import { arcFrom, SAME_ORIENTATION, type Arc } from './arcs'
import type { Target, ToolMove } from './program'

/** Of the shorter move at a corner. Blends that overlap make some controllers skip a move. */
const MOST_BLEND = 0.45
/** Millimetres. A shorter blend is written as a stop. */
const LEAST_BLEND = 0.005

/** Millimetres: a few roundings of a stored coordinate. */
const IN_LINE = 1e-4

export interface StrokeManner extends Pick<ToolMove, 'purpose' | 'acceleration'> {
  /** Millimetres by which an arc or a blend may leave the points. */
  tolerance: number
  /** Whether a circle may be one move, given its normal. */
  allowsArc(normal: Vector): boolean
  /** Of the move between two of the targets. */
  paceOf(first: number, last: number, length: number): Pick<ToolMove, 'speed' | 'turn'>
  /** The longest blend that is wanted at a target, besides what the tolerance allows. */
  blendAt?(place: number): number
}

const tangentOf = ({ centre, normal }: Arc, point: Vector): Vector =>
  unit(cross(normal, minus(point, centre)))

/** The places of the targets, without those that merely lie on the way from one to the next. */
function verticesOf(targets: Target[]): number[] {
  const vertices = [0]
  for (let place = 1; place < targets.length; place++) {
    const [before, { pose }, after] = [
      targets[vertices.at(-1)!].pose,
      targets[place],
      targets[place + 1]?.pose,
    ]
    const isOnTheWay =
      after &&
      dot(offset(before, pose), offset(pose, after)) > 0 &&
      Math.hypot(...cross(offset(before, pose), unit(offset(before, after)))) < IN_LINE &&
      turnBetween(before, pose) + turnBetween(pose, after) < SAME_ORIENTATION
    if (!isOnTheWay) vertices.push(place)
  }
  return vertices
}

/** Lets one move run into the next. `turn` is the difference of their unit headings. */
function blendInto(before: ToolMove, move: ToolMove, turn: Vector, tolerance: number, wanted: number): void {
  before.bend = Math.hypot(...turn) / 2
  // A parabola from r before a corner to r after it misses the corner by r × bend ÷ 2. On an arc, it is nearly a chord.
  const atCorner = Math.max((2 * tolerance) / before.bend, wanted)
  const radius = Math.min(before.arc?.radius ?? Infinity, move.arc?.radius ?? Infinity)
  before.room = Math.min(atCorner, Math.sqrt(2 * tolerance * radius))
  const blend = Math.min(before.room, MOST_BLEND * Math.min(before.length, move.length))
  // Two digits, so that a language in which it is modal need not set it anew for every move.
  const digit = 10 ** Math.floor(Math.log10(blend) - 1)
  before.blend = blend < LEAST_BLEND ? 0 : digit * Math.floor(blend / digit + 1e-9)
}

/** The moves through some targets from the first on, as arcs and lines that blend into each other. The last one stops. */
export function strokeThrough(targets: Target[], manner: StrokeManner): ToolMove[] {
  const { purpose, acceleration, tolerance } = manner
  const places = verticesOf(targets)
  const poses = places.map((place) => targets[place].pose)
  const moves: ToolMove[] = []
  let heading: Vector = [0, 0, 0]
  for (let first = 0, last; first < poses.length - 1; first = last) {
    const found = arcFrom(poses, first, tolerance)
    const arc = found && manner.allowsArc(found.normal) ? found : null
    last = arc?.last ?? first + 1
    const [from, to] = [poses[first].origin, poses[last].origin]
    const length = arc?.length ?? Math.hypot(...minus(to, from))
    const headingAt = (point: Vector): Vector => (arc ? tangentOf(arc, point) : unit(minus(to, from)))
    const move: ToolMove = {
      ...{ kind: 'move', purpose, ...targets[places[last]], length, acceleration, blend: 0, bend: 0 },
      ...manner.paceOf(places[first], places[last], length),
      ...(arc && {
        arc: { via: targets[places[arc.via]], centre: arc.centre, normal: arc.normal, radius: arc.radius },
      }),
    }
    const before = moves.at(-1)
    if (before && !before.turn && !move.turn && length > 0 && before.length > 0)
      blendInto(
        before,
        move,
        minus(headingAt(from), heading),
        tolerance,
        manner.blendAt?.(places[first]) ?? 0,
      )
    heading = headingAt(to)
    moves.push(move)
  }
  return moves
}
