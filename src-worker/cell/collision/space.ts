/** What a planner asks, for one load. Nothing is allocated, and the joints are not kept. */
export interface Space {
  /** The same verdict as `World.contactAt`. */
  isFree(joints: Float64Array): boolean
  /** Certified for every instant of the straight line in joint space, so that `World.contactAlong` finds nothing. */
  isClear(from: Float64Array, to: Float64Array): boolean
  /** A quick look that may wrongly say yes, for a planner that certifies later. */
  seemsClear(from: Float64Array, to: Float64Array): boolean
}
