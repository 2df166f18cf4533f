import type { Solution } from '@shared/search/job'
import type { Problem } from './problem'

/** So many earlier finds are kept at most, in case a fault has spoilt the later ones. */
const RESERVE = 16

export interface Verified {
  value: number
  solution: Solution
}

/** A function makes the solution when it is needed. */
export type Find = Solution | (() => Solution)

/** The improving solutions of a lane. Verifying is dear, so it waits until one is asked for. */
export class Finds {
  private verified: Verified | undefined
  /** Those since the last verified one, oldest first. */
  private unverified: Find[] = []

  constructor(private readonly problem: Problem) {}

  get any(): boolean {
    return this.verified !== undefined || this.unverified.length > 0
  }

  add(find: Find): void {
    // Thinning keeps the first and the latest, and ever fewer of those long ago.
    if (this.unverified.length === RESERVE)
      this.unverified = this.unverified.filter((_, i) => i % 2 === 0 || i > RESERVE / 2)
    this.unverified.push(find)
  }

  /** Takes the value of the latest find from a caller that has verified it. */
  vouch(verified: Verified): void {
    this.verified = verified
    this.unverified = []
  }

  /** Throws if the latest find is not valid. */
  best(): Verified | undefined {
    const latest = this.unverified.at(-1)
    if (latest) {
      const solution = typeof latest === 'function' ? latest() : latest
      this.vouch({ value: this.problem.verify(solution), solution })
    }
    return this.verified
  }

  /** Forgets the latest finds for as long as they are not valid. Returns whether any had to go. */
  dropInvalid(): boolean {
    for (let dropped = false; ; dropped = true) {
      try {
        this.best()
        return dropped
      } catch {
        this.unverified.pop()
      }
    }
  }
}
