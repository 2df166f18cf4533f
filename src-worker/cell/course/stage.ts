import { CELL_DEFAULTS, type SettledRecipe } from '@shared/cell/defaults'
import type { CellOperation } from '@shared/cell/model'
import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import { poseOf } from '@shared/robot/orientation'
import { compose, invert, shift, turnZ, type Pose } from '@shared/robot/pose'
import type { Load } from '../collision/contact'
import type { Workplace } from '../workplace'
import { offset, thin, turnBetween } from '@shared/robot/thin'

/** Of a recipe's tolerance, this share goes to thinning a path, and the rest to rounding its corners. */
export const THINNING_SHARE = 0.2

/** The places of the obstacles that a recipe's tool may touch. */
export const touchedBy = ({ obstacles }: Scene, { touches }: SettledRecipe): number[] =>
  obstacles.flatMap(({ name }, i) => (touches.includes(name) ? i : []))

/** What one visit has to do, whichever way the arm does it: an operation, or its pick or its place. */
export class Stage {
  readonly recipe: SettledRecipe
  /** The poses at which it may begin. */
  readonly entries: number[] = [0]
  readonly spins: number
  readonly reversible: boolean
  /** Set if the operation names its joints. */
  readonly joints: Joints | undefined
  /** What the arm carries on its way in, and on its way out. */
  readonly loadIn: Load
  readonly loadOut: Load

  /** Of the tool, at its depth, in the frame of the root link. */
  private readonly poses: Pose[]
  private readonly closed: boolean
  private readonly thinned = new Map<number, Pose[]>()

  constructor(
    { cell, scene, recipes, kinematics }: Workplace,
    readonly operation: number,
    readonly index: number,
  ) {
    const given = cell.operations[operation]
    const recipe = (this.recipe = recipes[operation])
    const work = compose(invert(scene.base), scene.work)
    this.joints = given.joints
    this.poses = given.joints
      ? [compose(kinematics.forward(given.joints), scene.tools[recipe.tool].tcp)]
      : framesOf(given, index).map((frame) => compose(work, poseOf(frame), shift(0, 0, recipe.depth)))
    this.closed = Boolean(given.path && given.closed)
    if (this.closed) {
      const [first, last] = [this.poses[0], this.poses.at(-1)!]
      if (Math.hypot(...offset(first, last), turnBetween(first, last)) < 1e-6) this.poses.pop()
      this.entries = spreadAlong(this.poses, given.entryPoints ?? CELL_DEFAULTS.entryPoints)
    }
    this.spins = given.joints ? 1 : recipe.spinSteps
    this.reversible = Boolean(given.path && given.reversible)

    const touches = touchedBy(scene, recipe)
    const empty = { tool: recipe.tool, part: null, touches }
    const holding = given.pick && recipe.part.length > 0 ? { ...empty, part: recipe.index } : empty
    this.loadIn = index === 0 ? empty : holding
    this.loadOut = index === 0 ? holding : empty
  }

  /** The tool's poses, from an entry and with one of its turns. */
  posesOf(entry: number, spin: number): Pose[] {
    if (!this.thinned.has(entry)) {
      const { poses } = this
      const course = this.closed ? [...poses.slice(entry), ...poses.slice(0, entry + 1)] : poses
      this.thinned.set(entry, thin(course, THINNING_SHARE * this.recipe.tolerance))
    }
    const turn = turnZ((2 * Math.PI * spin) / this.spins)
    return this.thinned.get(entry)!.map((pose) => compose(pose, turn))
  }
}

const framesOf = ({ path, point, pick, place }: CellOperation, stage: number): number[][] =>
  path ?? [point ?? (stage === 0 ? pick! : place!)]

/** Up to so many poses of a closed path, at about equal distances along it. */
function spreadAlong(poses: Pose[], count: number): number[] {
  if (count >= poses.length) return [...poses.keys()]
  const along = [0]
  poses.forEach((pose, i) =>
    along.push(along[i] + Math.hypot(...offset(pose, poses[(i + 1) % poses.length]))),
  )
  const length = along.pop()!
  const nearest = (goal: number): number =>
    along.reduce((best, at, i) => (Math.abs(at - goal) < Math.abs(along[best] - goal) ? i : best), 0)
  return [...new Set(Array.from({ length: count }, (_, i) => nearest((length * i) / count)))]
}

export const stagesOf = (workplace: Workplace, operation: number): Stage[] =>
  (workplace.cell.operations[operation].pick ? [0, 1] : [0]).map(
    (index) => new Stage(workplace, operation, index),
  )
