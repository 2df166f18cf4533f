import type { Reply } from '@shared/api/transport'
import type { Job, Progress } from '@shared/search/job'
import type { Seat } from '@worker/search/team'
import type { Parcel } from './parcel'

export interface LaneOptions {
  seat: Seat
  startedAt: number
  history?: string
}

export interface LaneRequest extends LaneOptions {
  type: 'lane'
  job: Omit<Job, 'problem'>
  /** Null for the problem of this thread's last lane. */
  problem: Parcel | null
  /** The module of a user's algorithm. It is no part of a Job, which may be stored or come from a cluster. */
  plugin?: string
}

export interface BackgroundRequest {
  type: 'background'
  /** A file in src-main/background, without its extension. */
  name: string
  input: unknown
}

export type Request = LaneRequest | BackgroundRequest

/** A thread answers each request with any number of progress reports and then one reply. */
export type Response = { progress: Progress } | Reply
