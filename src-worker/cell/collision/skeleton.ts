import type { Drive, Linkage } from '@shared/robot/linkage'
import { compose, IDENTITY, radians, rotate, type Pose } from '@shared/robot/pose'
import { FRAME, frameOf, ORIGIN, placeFrame, turnVector, type Frame } from './frame'

/** A link that a joint moves. Its frame is the link's own. */
export interface Bone {
  /** An earlier bone, or GROUND. */
  parent: number
  /** In the parent's frame, before the drive. */
  origin: Frame
  turns: boolean
  /** In its own frame, and in its parent's. */
  axis: Float64Array
  axisInParent: Float64Array
  joint: number
  /** Radians or millimetres: for each unit of the joint, and where the joint is 0. */
  rate: number
  offset: number
}

/** The world, to which obstacles and the links that never move are fixed. */
export const GROUND = 0

/** A linkage without its fixed links, which ride on the bone before them. Bone 0 is the ground. */
export class Skeleton {
  readonly bones: Bone[] = []
  /** By link. */
  readonly mounts: { bone: number; at: Pose }[] = []

  constructor({ links }: Linkage, base: Pose) {
    const still = { kind: 'sliding', axis: [0, 0, 1], joint: 0, multiplier: 0, offset: 0 } as const
    const addBone = (parent: number, at: Pose, drive: Drive): number => {
      const turns = drive.kind === 'turning'
      const unit = turns ? radians(1) : 1
      const bone = {
        parent,
        origin: frameOf(at),
        turns,
        axis: Float64Array.from(drive.axis),
        axisInParent: Float64Array.from(rotate(at, drive.axis)),
        joint: drive.joint,
        rate: unit * drive.multiplier,
        offset: unit * drive.offset,
      }
      return this.bones.push(bone) - 1
    }
    addBone(GROUND, IDENTITY, still)
    for (const { parent, origin, drive } of links) {
      const mount = this.mounts[parent] ?? { bone: GROUND, at: base }
      const at = compose(mount.at, origin)
      this.mounts.push(
        drive ? { bone: addBone(mount.bone, at, drive), at: IDENTITY } : { bone: mount.bone, at },
      )
    }
  }

  /** The bones that move the given one, from itself towards the ground. */
  chainOf(bone: number): number[] {
    return bone === GROUND ? [] : [bone, ...this.chainOf(this.bones[bone].parent)]
  }

  createFrames(): Frame[] {
    return this.bones.map(() => frameOf(IDENTITY))
  }

  /** Writes the frames in the world of the bones up to `last`. */
  place(joints: Float64Array, frames: Frame[], last = this.bones.length - 1): void {
    for (let index = 1; index <= last; index++) {
      const { parent, origin, turns, axisInParent, joint, rate, offset } = this.bones[index]
      const frame = frames[index]
      const value = rate * joints[joint] + offset
      for (let i = 0; i < FRAME; i++) frame[i] = origin[i]
      if (turns) {
        const cos = Math.cos(value)
        const sin = Math.sin(value)
        for (let at = 0; at < ORIGIN; at += 3) turnVector(frame, at, axisInParent, cos, sin)
      } else for (let i = 0; i < 3; i++) frame[ORIGIN + i] += value * axisInParent[i]
      placeFrame(frames[parent], frame, 0, frame)
    }
  }
}
