import type { Joints } from '../../robot/arm'
import type { JointMove, PathMove, Trajectory } from '../cycle'
import { Ramp } from './ramp'

export type Dynamics = Pick<Trajectory, 'speeds' | 'accelerations'>

/** A bend may take this share of a joint's acceleration. The rest is for changing speed within it. */
const BEND_SHARE = 0.8

/** A stretch on which each joint is `start + slope·u + bend·u²/2`, for u up to `length`. */
export interface Piece {
  length: number
  start: Joints
  slope: Joints
  bend: Joints
}

/** A piece, and how u runs through it in time. */
export interface Paced extends Piece {
  ramp: Ramp
}

export const jointsOn = ({ start, slope, bend }: Piece, u: number): number[] =>
  start.map((value, joint) => value + u * (slope[joint] + (u * bend[joint]) / 2))

/** The lines and rounded corners of a path. Their u is the time that they would take at full speed. */
export function piecesOf({ knots, spans, blends }: PathMove): Piece[] {
  const slopes = spans.map((span, i) => knots[i].map((value, joint) => (knots[i + 1][joint] - value) / span))
  const straight = knots[0].map(() => 0)
  return slopes.flatMap((slope, i) => {
    const along = (u: number): Joints => knots[i].map((value, joint) => value + u * slope[joint])
    const blend = blends[i + 1]
    const line = { length: spans[i] - blends[i] - blend, start: along(blends[i]), slope, bend: straight }
    // Blends that meet leave only rounding between them.
    const pieces = line.length > 1e-12 * spans[i] ? [line] : []
    if (blend === 0) return pieces
    const bend = slope.map((value, joint) => (slopes[i + 1][joint] - value) / (2 * blend))
    return [...pieces, { length: 2 * blend, start: along(spans[i] - blend), slope, bend }]
  })
}

/** A joint accelerates by slope × ü + bend × u̇². These bounds on u̇ and ü keep that within its limit all along a piece. */
function boundsOf({ length, slope, bend }: Piece, accelerations: number[]): { top: number; push: number } {
  const top = Math.min(
    1,
    ...accelerations.map((limit, joint) => Math.sqrt((BEND_SHARE * limit) / Math.abs(bend[joint]))),
  )
  const pushes = accelerations.map((limit, joint) => {
    const steepest = Math.max(Math.abs(slope[joint]), Math.abs(slope[joint] + length * bend[joint]))
    return (limit - Math.abs(bend[joint]) * top ** 2) / steepest
  })
  return { top, push: Math.min(...pushes) }
}

/** Looks ahead as a controller does: it passes from piece to piece as fast as braking and starting allow. */
function pacePath(move: PathMove, { accelerations }: Dynamics): Paced[] {
  const pieces = piecesOf(move).map((piece) => ({ ...piece, ...boundsOf(piece, accelerations) }))
  const speeds = [0, ...pieces.map(({ top }, i) => Math.min(top, pieces[i + 1]?.top ?? 0))]
  const reach = (from: number, to: number, { push, length }: (typeof pieces)[number]): void => {
    speeds[to] = Math.min(speeds[to], Math.sqrt(speeds[from] ** 2 + 2 * push * length))
  }
  pieces.forEach((piece, i) => reach(i, i + 1, piece))
  for (let i = pieces.length - 1; i >= 0; i--) reach(i + 1, i, pieces[i])
  return pieces.map(({ top, push, ...piece }, i) => ({
    ...piece,
    ramp: new Ramp(piece.length, top, push, speeds[i], speeds[i + 1]),
  }))
}

function paceJointMove({ from, to }: JointMove, { speeds, accelerations }: Dynamics): Paced[] {
  const slope = from.map((value, joint) => to[joint] - value)
  const tightest = (limits: number[]): number =>
    Math.min(...limits.map((limit, joint) => limit / Math.abs(slope[joint])))
  if (tightest(speeds) === Infinity) return []
  const ramp = new Ramp(1, tightest(speeds), tightest(accelerations))
  return [{ length: 1, start: from, slope, bend: slope.map(() => 0), ramp }]
}

/** A move from rest to rest, within every joint's speed and acceleration. Empty if it goes nowhere. */
export const pace = (move: JointMove | PathMove, dynamics: Dynamics): Paced[] =>
  move.kind === 'joint' ? paceJointMove(move, dynamics) : pacePath(move, dynamics)

export const durationOf = (move: JointMove | PathMove, dynamics: Dynamics): number =>
  pace(move, dynamics).reduce((sum, { ramp }) => sum + ramp.duration, 0)
