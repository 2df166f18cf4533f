import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import type { Meshes } from './body'
import type { Frame } from './frame'
import { Gauge } from './gauge'
import { oneIsInside } from './inside'
import { groupsOf, type Group, type Pair } from './pairs'
import { Skeleton } from './skeleton'
import type { Space } from './space'
import { Sweep } from './sweep'

/** What the arm carries, as places in the scene's tools and parts, and the obstacles that those may touch. */
export interface Load {
  tool: number
  part: number | null
  touches: readonly number[]
}

export interface Contact {
  /** A link, a tool or "the held part". */
  body: string
  /** An obstacle, or a link if `self`. */
  other: string
  /** 0 if they overlap. Along a move it is that at `joints`, and can be a little over the clearance. */
  distance: number
  clearance: number
  self: boolean
  joints: Joints
}

const NOTHING: Group = { members: [], withObstacles: [], withArm: [] }
const NONE: readonly number[] = []

const contactOf = (
  { first, second, clearance, obstacle }: Pair,
  distance: number,
  joints: Joints,
): Contact => ({
  body: first.body.name,
  other: second.body.name,
  distance,
  clearance,
  self: obstacle < 0,
  joints,
})

/** Answers what the arm hits in a scene; see docs/collisions.md. Building it again for a moved scene is cheap. */
export class World {
  /** The pairs that may touch only because they do at home. */
  readonly touchingAtHome: [string, string][] = []

  private readonly skeleton: Skeleton
  private readonly arm: Group
  private readonly tools: Group[]
  private readonly parts: Group[]
  private readonly joints: Float64Array
  private readonly frames: Frame[]
  private readonly gauge = new Gauge()
  private readonly sweep: Sweep

  constructor(scene: Scene, meshes: Meshes) {
    this.skeleton = new Skeleton(scene.linkage, scene.base)
    this.joints = new Float64Array(scene.linkage.joints.length)
    this.frames = this.skeleton.createFrames()
    this.sweep = new Sweep(this.skeleton, this.joints.length)
    const { arm, tools, parts } = groupsOf(scene, meshes, this.skeleton)
    this.arm = arm
    this.tools = tools
    this.parts = parts

    this.moveTo(scene.home)
    // A part is not held at home, so what it would touch there excuses nothing.
    for (const group of [arm, ...tools]) {
      const touching = new Set(group.withArm.filter(this.isInContact))
      for (const { first, second } of touching) this.touchingAtHome.push([second.body.name, first.body.name])
      group.withArm = group.withArm.filter((pair) => !touching.has(pair))
    }
    for (const group of [arm, ...tools, ...parts])
      group.withArm = group.withArm.filter((pair) => !pair.isRigid)
  }

  /** Some pair that touches, or is nearer than its clearance. */
  contactAt(joints: Joints, load: Load): Contact | null {
    this.moveTo(joints)
    const pair = this.find(load, this.isInContact)
    return pair && contactOf(pair, pair.clearance > 0 ? this.distanceOf(pair, pair.clearance) : 0, joints)
  }

  /**
   * Null only if there is no contact at any instant of the straight lines in joint space through `course`, even if each
   * joint strays from them by up to `stray`. The contact that is returned need not be the earliest.
   */
  contactAlong(course: readonly Joints[], load: Load, stray?: Joints): Contact | null {
    if (course.length === 0) return null
    const { sweep } = this
    sweep.begin(course, stray)
    sweep.confine(this.arm.members)
    sweep.confine(this.tools[load.tool].members)
    sweep.confine(this.partOf(load).members)
    const pair = this.find(load, this.meetsOnTheWay)
    return pair && contactOf(pair, sweep.distance, Array.from(sweep.joints))
  }

  /** The least distance from anything that moves to an obstacle that it may not touch. Null if there is none. */
  closest(joints: Joints, load: Load): Contact | null {
    this.moveTo(joints)
    let closest: Contact | null = null
    this.find(load, (pair) => {
      const least = closest?.distance ?? Infinity
      const distance = pair.obstacle < 0 ? Infinity : this.distanceOf(pair, least)
      if (distance < least) closest = contactOf(pair, distance, joints)
      return distance === 0
    })
    return closest
  }

  spaceFor(load: Load): Space {
    const isClear = (from: Float64Array, to: Float64Array): boolean =>
      !this.contactAlong([Array.from(from), Array.from(to)], load)
    return { isFree: (joints) => !this.contactAt(Array.from(joints), load), isClear, seemsClear: isClear }
  }

  private moveTo(joints: Joints): void {
    for (let i = 0; i < this.joints.length; i++) {
      if (!Number.isFinite(joints[i])) throw new RangeError('A joint value is not finite.')
      this.joints[i] = joints[i]
    }
    this.skeleton.place(this.joints, this.frames)
  }

  private partOf({ part }: Load): Group {
    return part === null ? NOTHING : this.parts[part]
  }

  private find(load: Load, test: (pair: Pair) => boolean): Pair | null {
    const tool = this.tools[load.tool]
    const part = this.partOf(load)
    return (
      findAmong(tool.withObstacles, load.touches, test) ??
      findAmong(part.withObstacles, load.touches, test) ??
      findAmong(this.arm.withObstacles, NONE, test) ??
      findAmong(tool.withArm, NONE, test) ??
      findAmong(part.withArm, NONE, test) ??
      findAmong(this.arm.withArm, NONE, test)
    )
  }

  private readonly meetsOnTheWay = (pair: Pair): boolean => this.sweep.meets(pair)

  private readonly isInContact = ({ first, second, least }: Pair): boolean => {
    const atFirst = this.frames[first.bone]
    const atSecond = this.frames[second.bone]
    return (
      this.gauge.isNearer(first.body, atFirst, second.body, atSecond, least) ||
      oneIsInside(first.body, atFirst, second.body, atSecond)
    )
  }

  private distanceOf({ first, second }: Pair, enough: number): number {
    const atFirst = this.frames[first.bone]
    const atSecond = this.frames[second.bone]
    const distance = this.gauge.distance(first.body, atFirst, second.body, atSecond, enough)
    return distance > 0 && oneIsInside(first.body, atFirst, second.body, atSecond) ? 0 : distance
  }
}

function findAmong(pairs: Pair[], excused: readonly number[], test: (pair: Pair) => boolean): Pair | null {
  for (let i = 0; i < pairs.length; i++) {
    if (!excused.includes(pairs[i].obstacle) && test(pairs[i])) return pairs[i]
  }
  return null
}
