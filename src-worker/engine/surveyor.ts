import type { Sequence } from '@shared/task/sequence'

/** A step of a sequence, or null for the depot. */
export type Stop = number | null

/**
 * For a task whose legs may turn out dearer than it states, as when a move has to go around something. The
 * surcharge of a leg is the same in both directions, and never rises once it has been given.
 */
export interface Surveyor {
  /** A valid sequence, all of whose surcharges are known. */
  readonly first: Sequence
  /** Quick. Undefined if the leg is dearer than stated, and by how much is not known yet. */
  glance(from: Stop, to: Stop): number | undefined
  /** For such a leg: what it may add, if all goes well. */
  guess(from: Stop, to: Stop): number
  /** Slow. Infinity if the leg cannot be used, and undefined if time has run out. */
  survey(from: Stop, to: Stop): number | undefined
  /** Slow. Tries to lower a surcharge that is known. */
  refine(from: Stop, to: Stop): void
  /** Whether surveys have shown that no leg to a step is worth a try. */
  isCutOff(step: number): boolean
  /** What it has found since the last call, for the surveyors of other lanes to `learn`. */
  news(): unknown
  learn(news: unknown): void
}

/** The sum of the surcharges between stops in a row. */
export function surchargeOf(stops: readonly Stop[], ofLeg: Surveyor['glance']): number | undefined {
  let sum = 0
  for (let i = 1; i < stops.length && sum < Infinity; i++) {
    const surcharge = ofLeg(stops[i - 1], stops[i])
    if (surcharge === undefined) return undefined
    sum += surcharge
  }
  return sum
}
