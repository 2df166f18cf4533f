import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import type { Vector } from '@shared/robot/pose'
import type { Meshes } from './body'
import type { Contact, Load } from './contact'
import type { Frame } from './frame'
import { Gauge, TOUCHING } from './gauge'
import { oneIsInside } from './inside'
import { groupsOf, type Group, type Pair } from './pairs'
import { Skeleton } from './skeleton'
import { MOVE_MARGIN, Sweep } from './sweep'

const NOTHING: Group = { members: [], withObstacles: [], withArm: [] }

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

/** Answers what the arm hits in a scene, one pair at a time. It is the reference that the kernel is held against. */
export class PlainWorld {
  /** The pairs that may touch only because they do at home. */
  readonly touchingAtHome: [string, string][] = []

  protected readonly skeleton: Skeleton
  protected readonly arm: Group
  private readonly tools: Group[]
  private readonly parts: Group[]
  private readonly joints: Float64Array
  private readonly frames: Frame[]
  private readonly gauge = new Gauge()
  private readonly sweep: Sweep
  private readonly pairsByLoad = new Map<string, Pair[]>()

  constructor(
    protected readonly scene: Scene,
    meshes: Meshes,
  ) {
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
      const touching = new Set(group.withArm.filter((pair) => this.isWithin(pair, MOVE_MARGIN)))
      for (const { first, second } of touching) this.touchingAtHome.push([second.body.name, first.body.name])
      group.withArm = group.withArm.filter((pair) => !touching.has(pair))
    }
    for (const group of [arm, ...tools, ...parts])
      group.withArm = group.withArm.filter((pair) => !pair.isRigid)
  }

  /** Some pair that touches, or is nearer than its clearance. */
  contactAt(joints: Joints, load: Load): Contact | null {
    return this.amongAt(this.pairsOf(load), joints)
  }

  /** The same, but also if it has too little to spare for a joint move to begin or end there. */
  obstructionAt(joints: Joints, load: Load): Contact | null {
    return this.amongAt(this.pairsOf(load), joints, MOVE_MARGIN)
  }

  /**
   * Null only if there is no contact at any instant of the straight lines in joint space through `course`, even if each
   * joint strays from them by up to `stray`. The contact that is returned need not be the earliest.
   */
  contactAlong(course: readonly Joints[], load: Load, stray?: Joints): Contact | null {
    return course.length === 0 ? null : this.amongAlong(this.pairsOf(load), course, load, stray)
  }

  /** The least distance from anything that moves to an obstacle that it may not touch. Null if none is `within`. */
  closest(joints: Joints, load: Load, within = Infinity): Contact | null {
    this.moveTo(joints)
    let closest: Contact | null = null
    this.pairsOf(load).find((pair) => {
      const least = closest?.distance ?? within
      const distance = pair.obstacle < 0 ? Infinity : this.distanceOf(pair, least)
      if (distance < least) closest = contactOf(pair, distance, joints)
      return distance === 0
    })
    return closest
  }

  /** In the world, the points between which `closest` has measured. */
  locate({ joints, body, other }: Contact, load: Load): [Vector, Vector] {
    this.moveTo(joints)
    const { first, second } = this.pairsOf(load).find(
      (pair) => pair.obstacle >= 0 && pair.first.body.name === body && pair.second.body.name === other,
    )!
    return this.gauge.locate(first.body, this.frames[first.bone], second.body, this.frames[second.bone])
  }

  /** All that must stay apart under a load, the likeliest to meet first. It is the same list every time. */
  protected pairsOf({ tool, part, touches }: Load): Pair[] {
    const key = `${tool} ${part} ${touches}`
    let pairs = this.pairsByLoad.get(key)
    if (pairs) return pairs
    const carried = [this.tools[tool], this.partOf(part)]
    pairs = [
      ...carried.flatMap((group) =>
        group.withObstacles.filter(({ obstacle }) => !touches.includes(obstacle)),
      ),
      ...this.arm.withObstacles,
      ...[...carried, this.arm].flatMap((group) => group.withArm),
    ]
    this.pairsByLoad.set(key, pairs)
    return pairs
  }

  protected amongAt(pairs: readonly Pair[], joints: Joints, margin = 0): Contact | null {
    this.moveTo(joints)
    const pair = pairs.find((pair) => this.isWithin(pair, margin))
    if (!pair) return null
    const needed = pair.clearance + margin
    return contactOf(pair, needed > 0 ? this.distanceOf(pair, needed + TOUCHING) : 0, joints)
  }

  protected amongAlong(
    pairs: readonly Pair[],
    course: readonly Joints[],
    load: Load,
    stray?: Joints,
  ): Contact | null {
    const { sweep } = this
    sweep.begin(course, stray)
    for (const group of [this.arm, this.tools[load.tool], this.partOf(load.part)])
      sweep.confine(group.members)
    const pair = pairs.find((pair) => sweep.meets(pair))
    return pair ? contactOf(pair, sweep.distance, Array.from(sweep.joints)) : null
  }

  /** No distance is less than NaN, so such a value would pass for free. */
  protected requireFinite(joints: Joints): void {
    for (let i = 0; i < this.joints.length; i++)
      if (!Number.isFinite(joints[i])) throw new RangeError('A joint value is not finite.')
  }

  private moveTo(joints: Joints): void {
    this.requireFinite(joints)
    this.joints.set(joints)
    this.skeleton.place(this.joints, this.frames)
  }

  private partOf(part: number | null): Group {
    return part === null ? NOTHING : this.parts[part]
  }

  private isWithin({ first, second, least }: Pair, margin: number): boolean {
    const atFirst = this.frames[first.bone]
    const atSecond = this.frames[second.bone]
    return (
      this.gauge.isNearer(first.body, atFirst, second.body, atSecond, least + margin) ||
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
