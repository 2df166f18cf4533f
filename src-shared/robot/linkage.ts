import type { Arm, Joints } from './arm'
import { fromRotationVector } from './orientation'
import { compose, radians, shift, type Pose, type Vector } from './pose'
import type { Solid } from './solid'

export type JointKind = 'turning' | 'sliding'

/** A joint that the arm drives. Its values are degrees, or millimetres if it slides. */
export interface Joint {
  name: string
  kind: JointKind
  /** An endless joint gets ±360°. */
  limits: [number, number]
  /** A second. Null if the description has none. */
  speed: number | null
}

/** How a link moves: by `multiplier` × the value of a driven joint + `offset`. A mimic joint follows another's value. */
export interface Drive {
  kind: JointKind
  /** A unit vector in the link's own frame. */
  axis: Vector
  joint: number
  multiplier: number
  offset: number
}

export interface Link {
  name: string
  /** An earlier link, or −1 for the root, which is the first. */
  parent: number
  /** In the parent's frame, before the drive. */
  origin: Pose
  /** Null if it is fixed. Joints off the way to the tip, such as a gripper's, are held at 0. */
  drive: Drive | null
  /** It hangs on a joint that could move but is held, so it is a body of its own for what may touch what. */
  held?: boolean
  solids: Solid[]
}

/** Any arm, built in or from a URDF, as plain data. A fixture from a URDF is one without joints. */
export interface Linkage {
  name: string
  links: Link[]
  /** From the root to the tip. */
  joints: Joint[]
  /** The link that carries the tool. */
  tip: number
  /** Pairs of links that may touch, besides neighbours. */
  mayTouch: [number, number][]
  /** The parameters that it was made from, unless it is a URDF. */
  arm?: Arm
}

export function movedBy({ kind, axis: [x, y, z], joint, multiplier, offset }: Drive, joints: Joints): Pose {
  const value = multiplier * joints[joint] + offset
  if (kind === 'sliding') return shift(x * value, y * value, z * value)
  return fromRotationVector([x, y, z].map((part) => part * radians(value)))
}

/** The frame of every link, given that of the root. This is the plain reference, and allocates. */
export function linkPoses({ links }: Linkage, joints: Joints, base: Pose): Pose[] {
  const poses: Pose[] = []
  for (const { parent, origin, drive } of links) {
    const pose = compose(poses[parent] ?? base, origin)
    poses.push(drive ? compose(pose, movedBy(drive, joints)) : pose)
  }
  return poses
}
