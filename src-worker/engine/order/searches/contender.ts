/** One of the searches that share a lane. */
export interface Contender {
  /** Returns the cost that it reached, or NaN if it may have started from the incumbent and cannot be judged. */
  round(): number
}
