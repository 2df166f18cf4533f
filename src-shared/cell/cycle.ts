import type { Joints } from '../robot/arm'
import type { Vector } from '../robot/pose'
import type { Action } from './model'

export const ACTIVITIES = ['travel', 'work', 'dwell', 'toolChange'] as const
/** Work is all straight moves: in, along a path, and out. Dwell includes the waits among the actions. */
export type Activity = (typeof ACTIVITIES)[number]

export const ACTIVITY_TITLES: Record<Activity, string> = {
  travel: 'Travel',
  work: 'Work',
  dwell: 'Dwell',
  toolChange: 'Tool changes',
}

/** A straight line in joint space, all joints in step, from rest to rest. */
export interface JointMove {
  kind: 'joint'
  from: Joints
  to: Joints
}

/** The tool's course through poses, from rest to rest: straight lines between knots, with rounded corners. */
export interface PathMove {
  kind: 'path'
  knots: Joints[]
  /** Between each knot and the next: the seconds that it takes at full speed. */
  spans: number[]
  /** At each knot: for so many of those seconds on either side, the corner is a parabola. 0 at both ends. */
  blends: number[]
}

export interface Pause {
  kind: 'pause'
  at: Joints
  /** Absent for a dwell or a tool change. */
  action?: Action
}

export type Segment = (JointMove | PathMove | Pause) & {
  /** Seconds. */
  duration: number
  activity: Activity
  /** Its place in the cell's list, from its way in to its way out; else null. */
  operation: number | null
  /** The tool that is mounted, or being mounted. */
  tool: number
  /** The recipe whose part is held, if one is. */
  part: number | null
}

/** What the arm does from home on. It alone is checked, timed, played and exported. */
export interface Trajectory {
  speeds: number[]
  accelerations: number[]
  segments: Segment[]
}

/** An operation that cannot be done. */
export interface Skipped {
  name: string
  reason: string
}

/** Joint moves in a row that go around something. Times are seconds. */
export interface TimedDetour {
  /** Its first segment, and how many via points follow. */
  segment: number
  vias: number
  start: number
  /** What it takes beyond the straight move. */
  extra: number
  /** Such as `home` and `"Hole 3"`. */
  from: string
  to: string
}

/** Where anything that moves comes nearest to an obstacle that it may not touch. */
export interface ClosestApproach {
  time: number
  /** Millimetres: how near it comes, and how near it may. */
  distance: number
  clearance: number
  body: string
  obstacle: string
  /** In the world, on each of the two. */
  points: [Vector, Vector]
}

/** A solution of a cell, spelt out and certified. */
export interface Cycle {
  /** Seconds: the sum of all segments, and of the split. */
  time: number
  split: Record<Activity, number>
  /** Places in the cell's list, in the order in which they are done. */
  operations: number[]
  skipped: Skipped[]
  trajectory: Trajectory
  detours: TimedDetour[]
  /** Null if nothing stands around the arm. */
  closest: ClosestApproach | null
}

/** The seconds that a cycle's detours add to straight moves. */
export const detourTimeOf = ({ detours }: Cycle): number => detours.reduce((sum, { extra }) => sum + extra, 0)

/** Whether an operation can be done. */
export interface OperationReach {
  name: string
  /** Null if it can; else a phrase such as "too far by 120 mm". */
  reason: string | null
  /** The free configurations that were found. A quick look stops at the first. */
  configurations: number
  /** Of the arm at the work: a free one, or else the one that the reason is about, if there is one. */
  joints: Joints | null
}
