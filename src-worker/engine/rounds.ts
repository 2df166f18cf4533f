import type { Search } from '../search/search'

/** A search that works in rounds, between which its lane can do other things. */
export interface Heuristic {
  round(): void
}

/**
 * The sizes of a search's rounds, such as a population or a beam width. They grow, so that good answers come
 * early and better ones later, but the last is cut to what the budget has left, since half a round is worth little.
 */
export class RoundSizes {
  private shareOfUnit = 0

  constructor(
    private readonly search: Search,
    private size: number,
    private readonly growth: number,
    private readonly most: number,
  ) {}

  run(round: (size: number) => void, least = 1): void {
    const begun = this.search.share
    const affordable = this.shareOfUnit > 0 ? (0.8 * (1 - begun)) / this.shareOfUnit : Infinity
    // If no further round would fit after this one, this one takes all that is left.
    const size = Math.round(
      Math.max(least, Math.min(this.most, affordable < 2 * this.size ? affordable : this.size)),
    )
    round(size)
    this.shareOfUnit = (this.search.share - begun) / size
    this.size = Math.min(this.most, this.size * this.growth)
  }
}
