import type { LegPrices } from './leg-prices'

/** A change to an order. Each search has a few of every kind, and aims them anew for each trial. */
export interface Move {
  /** The price that it was chosen at. */
  delta: number
  /** The legs that it takes out. A move that takes out only two names one of them twice. */
  readonly firstCut: number
  readonly secondCut: number
  readonly thirdCut: number

  /**
   * By how much it would change the cost, in constant time. The search for reconnections comes to the same figure
   * leg by leg, before it knows the kind of move, and checked mode holds the two together.
   */
  price(prices: LegPrices): number
  /** Whether it would keep the rules. This walks the order, so it is asked only when the price is good. */
  isValid(): boolean
  apply(): void
}
