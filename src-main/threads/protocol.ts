import type { Reply } from '@shared/api/transport'
import type { Job, Progress } from '@shared/search/job'
import type { Seat } from '@worker/search/team'

export interface LaneOptions {
  seat: Seat
  startedAt: number
  history?: string
}

/** A problem as it crosses to a thread. */
export interface Parcel {
  /** It crosses faster than a structured clone does. */
  json: string
  /** A cell's files, by hash, on shared memory. */
  contents: Record<string, Uint8Array>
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
