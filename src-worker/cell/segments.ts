import type { Activity, JointMove, PathMove, Pause, Segment } from '@shared/cell/cycle'
import type { Action } from '@shared/cell/model'
import { durationOf } from '@shared/cell/timing/pace'
import type { Joints } from '@shared/robot/arm'
import type { Load } from './collision/contact'
import type { Course } from './course/course'
import type { Stage } from './course/stage'
import type { Workplace } from './workplace'

export function segmentOf(
  step: JointMove | PathMove | Pause,
  duration: number,
  activity: Activity,
  operation: number | null,
  { tool, part }: Load,
): Segment {
  return { ...step, duration, activity, operation, tool, part }
}

/** All that happens in a visit. It has at least one segment, so that it has its moment even if it takes no time. */
export function segmentsOf({ cell, scene }: Workplace, stage: Stage, course: Course): Segment[] {
  const { recipe, operation, index, loadIn, loadOut } = stage
  const { pick, path } = cell.operations[operation]
  const move = (path: PathMove | null, load: Load): Segment[] =>
    path ? [segmentOf(path, durationOf(path, scene), 'work', operation, load)] : []
  // How long an input or a routine takes is the controller's affair, and counts as nothing.
  const act = (actions: Action[], at: Joints, load: Load): Segment[] =>
    actions.map((action) =>
      segmentOf({ kind: 'pause', at, action }, 'wait' in action ? action.wait : 0, 'dwell', operation, load),
    )
  const dwell = segmentOf(
    { kind: 'pause', at: course.first },
    path ? 0 : recipe.dwell,
    'dwell',
    operation,
    loadOut,
  )
  const starts = act(index === 0 ? recipe.start : [], course.first, loadIn)
  const ends = act(pick && index === 0 ? [] : recipe.end, course.last, loadIn)
  const work = course.path ? move(course.path, loadIn) : [dwell]
  // A gripper is given its dwell after it has been told to close, or to open.
  const middle = pick ? [...starts, ...ends, dwell] : [...starts, ...work, ...ends]
  return [...move(course.wayIn, loadIn), ...middle, ...move(course.wayOut, loadOut)]
}

/** The seconds that a way through via points takes beyond the straight move. */
export function extraTimeOf(
  { scene }: Workplace,
  { from, to }: Omit<JointMove, 'kind'>,
  vias: readonly Joints[],
): number {
  if (vias.length === 0) return 0
  const timeBetween = (from: Joints, to: Joints): number => durationOf({ kind: 'joint', from, to }, scene)
  const stops = [from, ...vias]
  const time = [...vias, to].reduce((sum, next, i) => sum + timeBetween(stops[i], next), 0)
  return Math.max(0, time - timeBetween(from, to))
}

export const timeOf = (segments: Segment[]): number =>
  segments.reduce((sum, { duration }) => sum + duration, 0)
