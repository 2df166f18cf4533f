import type { PathMove } from '../../cell/cycle'
import type { Joints } from '../../robot/arm'
import { minus } from '../../robot/pose'
import { thin, turnBetween } from '../../robot/thin'
import { durationsOf, sum } from '../duration'
import type { Target, ToolMove } from '../program'
import { strokeThrough } from '../stroke'

/** Millimetres. Knots that lie this near a line were only put there to follow it. */
const STRAIGHT = 1e-3
/** Degrees in one move, so that no controller can take the other way round. */
const MOST_TURN = 90
/** A move that turns more degrees than this for each millimetre is paced by its turn. */
const TURNING = 5
/** In mm/s²: the range that controllers take. */
const ACCELERATIONS = [100, 10_000]

export interface PathManner {
  targetOf(joints: Joints): Target
  tolerance: number
  arcs: boolean
}

/** The places of the knots at which the course bends. */
function cornersOf(targets: Target[]): number[] {
  const places = new Map(targets.map(({ pose }, place) => [pose, place]))
  const corners = [0]
  for (let first = 0, last = 1, turn = 0; last < targets.length; last++) {
    turn += turnBetween(targets[last - 1].pose, targets[last].pose)
    if (turn < MOST_TURN && last < targets.length - 1) continue
    const kept = thin(
      targets.slice(first, last + 1).map(({ pose }) => pose),
      STRAIGHT,
    )
    for (const pose of kept.slice(1)) corners.push(places.get(pose)!)
    ;[first, turn] = [last, 0]
  }
  return corners
}

/** The trajectory knows joints' accelerations and a program the tool's, so this is the one that takes the same time. */
function accelerationFor(moves: ToolMove[], seconds: number): number {
  let [low, high] = ACCELERATIONS
  while (high > 1.01 * low) {
    const acceleration = Math.sqrt(low * high)
    if (sum(durationsOf(moves.map((move) => ({ ...move, acceleration })))) > seconds) low = acceleration
    else high = acceleration
  }
  return Number(high.toPrecision(3))
}

/** A path of a trajectory as lines and arcs, each with the seconds from the path's start to its own. */
export function pathMoves(
  { knots, spans, blends, duration }: PathMove & { duration: number },
  { targetOf, tolerance, arcs }: PathManner,
): (ToolMove & { at: number })[] {
  const all = knots.map(targetOf)
  const corners = cornersOf(all)
  const slowing = duration / sum(spans)
  const speedIn = (span: number): number =>
    Math.hypot(...minus(all[span + 1].pose.origin, all[span].pose.origin)) / spans[span]
  const moves = strokeThrough(
    corners.map((place) => all[place]),
    {
      ...{ purpose: 'work', acceleration: 0, tolerance },
      allowsArc: () => arcs,
      paceOf(first, last, length) {
        const seconds = sum(spans.slice(corners[first], corners[last]))
        const degrees = turnBetween(all[corners[first]].pose, all[corners[last]].pose)
        const turns = degrees > TURNING * length
        if (!turns) return { speed: length / seconds }
        return { speed: Math.max(1, length / seconds), turn: { degrees, seconds: seconds * slowing } }
      },
      blendAt: (corner) =>
        blends[corners[corner]] * Math.min(speedIn(corners[corner] - 1), speedIn(corners[corner])),
    },
  )
  const acceleration = accelerationFor(moves, duration)
  const paced = moves.map((move) => ({ ...move, acceleration }))
  const durations = durationsOf(paced)
  const stretch = duration / sum(durations)
  let at = 0
  return paced.map((move, i) => ({ ...move, at: (at += i > 0 ? stretch * durations[i - 1] : 0) }))
}
