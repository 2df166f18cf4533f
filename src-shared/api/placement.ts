import { z } from 'zod'
import { placementRequestSchema, type Trial } from '../cell/placement'
import type { Diagnostic } from '../input/diagnostic'
import { returns } from './contract'
import { cellSpecSchema } from './schemas'

/** The page names its search, since events can come before the call has returned. */
const named = z.object({ search: z.string().min(1).max(100) })

export const placementCalls = {
  /** Returns at once; the rest comes as `placement/progress`. It stops the project's previous search. */
  'placement/start': returns()(named.extend({ problem: cellSpecSchema, request: placementRequestSchema })),
  'placement/stop': returns()(named),
}

export interface PlacementProgress {
  search: string
  /** All so far. */
  trials: Trial[]
  ended: boolean
  /** Why it could not go on. */
  diagnostics: Diagnostic[]
}

export interface PlacementEvents {
  'placement/progress': PlacementProgress
}
