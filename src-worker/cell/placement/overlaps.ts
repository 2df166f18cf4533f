import type { Scene } from '@shared/cell/scene'
import { quote } from '@shared/input/diagnostic'
import { compose, IDENTITY, shift } from '@shared/robot/pose'
import { Body, type Meshes } from '../collision/body'
import { frameOf } from '../collision/frame'
import { Gauge, TOUCHING } from '../collision/gauge'
import { oneIsInside } from '../collision/inside'
import { GROUND, Skeleton } from '../collision/skeleton'

const STEPS = [0, 1, -1]
/** Standing still, then a millimetre in every direction. Two things that one of these parts only rest on each other. */
const NUDGES = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => frameOf(shift(x, y, z)))))
const STILL = frameOf(IDENTITY)

const gauge = new Gauge()

const isSunk = (a: Body, b: Body): boolean =>
  NUDGES.every((nudge) => gauge.isNearer(a, nudge, b, STILL, TOUCHING) || oneIsInside(a, nudge, b, STILL))

/** The obstacles, and then the links that no joint moves, as one. */
function standingBodies({ obstacles, linkage, base }: Scene, meshes: Meshes): Body[] {
  const foot = new Skeleton(linkage, base).mounts.flatMap(({ bone, at }, link) =>
    bone === GROUND
      ? linkage.links[link].solids.map((solid) => ({ ...solid, at: compose(at, solid.at) }))
      : [],
  )
  return [
    ...obstacles.map(({ name, solids }) => new Body(quote(name), solids, meshes)),
    new Body("the robot's base", foot, meshes),
  ]
}

/** Finds what a placement has pushed into something else. The arm's own checker leaves out all that stands still. */
export class Overlaps {
  private readonly before: Body[]

  /** `moves` says for each obstacle, and last for the base, whether it goes along. */
  constructor(
    present: Scene,
    private readonly meshes: Meshes,
    private readonly moves: boolean[],
  ) {
    this.before = standingBodies(present, meshes)
  }

  /** A sentence on the first pair that overlaps in the scene, and did not at the present placement. */
  newIn(scene: Scene): string | null {
    const { before, moves } = this
    const bodies = standingBodies(scene, this.meshes)
    for (const [i, moved] of bodies.entries()) {
      if (!moves[i]) continue
      const fixed = bodies.find(
        (other, j) => !moves[j] && isSunk(moved, other) && !isSunk(before[i], before[j]),
      )
      if (fixed) return `It puts ${moved.name} into ${fixed.name}.`
    }
    return null
  }
}
