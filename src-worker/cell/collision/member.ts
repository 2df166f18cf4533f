import type { Body } from './body'
import { norm, placePoint, turnVector } from './frame'
import type { Bone, Skeleton } from './skeleton'

const centre = new Float64Array(3)

/** A body on its bone, and a bound on how far the joints can move it. */
export class Member {
  /** The bones that move it, from its own towards the ground. */
  readonly chain: Bone[]
  /** For each of them: the most millimetres that any point of the body travels for one unit of that bone's joint. */
  private readonly levers: Float64Array

  constructor(
    readonly body: Body,
    readonly bone: number,
    skeleton: Skeleton,
  ) {
    this.chain = skeleton.chainOf(bone).map((index) => skeleton.bones[index])
    this.levers = new Float64Array(this.chain.length)
  }

  /**
   * Makes the levers hold wherever each joint is between `low` and `high`. A sphere around the body is handed from bone
   * to bone, and grows to hold all that each can sweep it through. Its far side from an axis is the lever about that axis.
   */
  confine(low: Float64Array, high: Float64Array): void {
    let { radius } = this.body
    for (let i = 0; i < 3; i++) centre[i] = this.body.centre[i]
    for (let place = 0; place < this.chain.length; place++) {
      const { origin, turns, axis, joint, rate, offset } = this.chain[place]
      const middle = (rate * (low[joint] + high[joint])) / 2 + offset
      const swing = (Math.abs(rate) * (high[joint] - low[joint])) / 2
      if (turns) {
        const along = centre[0] * axis[0] + centre[1] * axis[1] + centre[2] * axis[2]
        const away = norm(
          centre[0] - along * axis[0],
          centre[1] - along * axis[1],
          centre[2] - along * axis[2],
        )
        this.levers[place] = Math.abs(rate) * (away + radius)
        // Past a radian each way, the sphere around the whole circle is the smaller.
        if (swing < 1) turnVector(centre, 0, axis, Math.cos(middle), Math.sin(middle))
        else for (let i = 0; i < 3; i++) centre[i] = along * axis[i]
        radius += away * Math.min(swing, 1)
      } else {
        this.levers[place] = Math.abs(rate)
        for (let i = 0; i < 3; i++) centre[i] += middle * axis[i]
        radius += swing
      }
      placePoint(origin, centre, 0, centre)
    }
  }

  /** The most that any point travels by its first `bones` bones, while each joint moves by its amount. */
  travel(bones: number, amounts: Float64Array): number {
    let sum = 0
    for (let place = 0; place < bones; place++) sum += this.levers[place] * amounts[this.chain[place].joint]
    return sum
  }
}
