import type { PathMove } from '@shared/cell/cycle'
import { jointsOn, piecesOf } from '@shared/cell/timing/pace'
import type { Joints } from '@shared/robot/arm'
import { compose, shift, type Pose } from '@shared/robot/pose'
import type { Contact, Load } from '../collision/contact'
import { describeContact, travelling, type Workplace } from '../workplace'
import { backwards, follow } from './follow'
import { Hindrance } from './hindrance'
import type { Stage } from './stage'

/** What the arm does in one visit. A move is null where the tool stays put. */
export interface Course {
  /** At the first pose and at the last. */
  first: Joints
  last: Joints
  wayIn: PathMove | null
  path: PathMove | null
  wayOut: PathMove | null
}

export const movesOf = ({ wayIn, path, wayOut }: Course): PathMove[] =>
  [wayIn, path, wayOut].filter((move) => move !== null)

/** Where the joint moves before and after it end and begin. */
export const entryOf = ({ wayIn, first }: Course): Joints => wayIn?.knots[0] ?? first
export const exitOf = ({ wayOut, last }: Course): Joints => wayOut?.knots.at(-1) ?? last

/** The course through a stage's poses, from joints at the first. Limits and collisions are still to be checked. */
export function courseOf(
  workplace: Workplace,
  stage: Stage,
  poses: Pose[],
  first: Joints,
): Course | Hindrance {
  const { recipe } = stage
  // Joints say where the tool ends up, so they take no depth.
  const back = shift(0, 0, -recipe.approach - (stage.joints ? 0 : recipe.depth))
  const away = (pose: Pose, joints: Joints, where: string): ReturnType<typeof follow> =>
    follow(workplace, recipe, [pose, compose(pose, back)], joints, where)

  const retreat = away(poses[0], first, ' on the way in')
  if (retreat instanceof Hindrance) return retreat
  const path = poses.length > 1 ? follow(workplace, recipe, poses, first, ' along the path') : null
  if (path instanceof Hindrance) return path
  const last = path?.knots.at(-1) ?? first
  const wayOut = path ? away(poses.at(-1)!, last, ' on the way out') : retreat
  if (wayOut instanceof Hindrance) return wayOut
  return { first, last, wayIn: retreat && backwards(retreat), path, wayOut }
}

export const reversed = ({ first, last, wayIn, path, wayOut }: Course): Course => ({
  first: last,
  last: first,
  wayIn: wayOut && backwards(wayOut),
  path: path && backwards(path),
  wayOut: wayIn && backwards(wayIn),
})

export const added = (joints: Joints, turns: Joints): Joints =>
  joints.map((value, joint) => value + turns[joint])

/** The same course with whole turns added to its joints. */
export function turned(course: Course, turns: Joints): Course {
  const move = (given: PathMove | null): PathMove | null =>
    given && { ...given, knots: given.knots.map((knot) => added(knot, turns)) }
  return {
    first: added(course.first, turns),
    last: added(course.last, turns),
    wayIn: move(course.wayIn),
    path: move(course.path),
    wayOut: move(course.wayOut),
  }
}

/** Certifies lines through the ends and the middle of each rounded corner, and the little by which it leaves them. */
function contactOn({ world }: Workplace, move: PathMove, load: Load): Contact | null {
  const points = [move.knots[0]]
  const stray = move.knots[0].map(() => 0)
  for (const piece of piecesOf(move)) {
    const half = piece.length / 2
    piece.bend.forEach(
      (bend, joint) => (stray[joint] = Math.max(stray[joint], (Math.abs(bend) * half ** 2) / 8)),
    )
    if (piece.bend.some((bend) => bend !== 0)) points.push(jointsOn(piece, half))
    points.push(jointsOn(piece, piece.length))
  }
  return world.contactAlong(points, load, stray)
}

/** The first thing that a course hits. */
export function collisionOf(
  workplace: Workplace,
  { loadIn, loadOut }: Stage,
  course: Course,
): Hindrance | null {
  const { world } = workplace
  const { first, wayIn, path, wayOut } = course
  const hindrance = (contact: Contact | null, where: string): Hindrance | null =>
    contact &&
    new Hindrance('contact', () => ({ reason: describeContact(contact) + where, joints: contact.joints }))
  const on = (move: PathMove | null, load: Load, where: string): Hindrance | null =>
    move && hindrance(contactOn(workplace, move, load), where)
  // A held part only adds to what can collide.
  const loaded = loadIn.part === null ? loadOut : loadIn
  // Most configurations fail here, and what they hit is seldom asked.
  if (world.spaceFor(loaded).surelyHits(first))
    return new Hindrance('contact', () => hindrance(world.contactAt(first, loaded), '')!.explain())
  const atWork = hindrance(world.contactAt(first, loaded), '')
  const obstruction = (joints: Joints, { tool, part }: Load, where: string): Hindrance | null => {
    const contact = world.obstructionAt(joints, travelling(tool, part))
    return (
      contact &&
      new Hindrance('cramped', () => ({
        reason: `${describeContact(contact)} where the way ${where}, so no joint move can get there; raise the approach`,
        joints,
      }))
    )
  }
  const retraces = path === null && loadIn === loadOut
  return (
    atWork ??
    on(wayIn, loadIn, ' on the way in') ??
    on(path, loadIn, ' along the path') ??
    (retraces ? null : on(wayOut, loadOut, ' on the way out')) ??
    obstruction(entryOf(course), loadIn, 'in begins') ??
    (retraces ? null : obstruction(exitOf(course), loadOut, 'out ends'))
  )
}
