import type { Joints } from '@shared/robot/arm'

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
