import { LONGEST_CHANGE, type Order } from '../order'
import type { LegPrices } from './leg-prices'
import type { Move } from './move'

/**
 * A move that cuts legs, in the order of their positions, and joins the stretches between them anew. In the pictures
 * of its kinds, a stretch that ran from a to A runs backwards as A…a, with each process by its mirrored option.
 */
export abstract class Reconnection implements Move {
  delta = 0
  firstCut = 0
  secondCut = 0
  thirdCut = 0

  constructor(protected readonly order: Order) {}

  /** Where the leg between the two stretches lies once the move is made. The outer two stay where they were. */
  get secondJoin(): number {
    return this.secondCut
  }

  abstract price(prices: LegPrices): number
  abstract isValid(): boolean
  abstract apply(): void

  aim(firstCut: number, secondCut: number, thirdCut: number): void {
    this.firstCut = firstCut
    this.secondCut = secondCut
    this.thirdCut = thirdCut
  }

  protected get isShortEnough(): boolean {
    return this.thirdCut - this.firstCut <= LONGEST_CHANGE
  }

  /** Stretches go from one position to another, both included. */
  protected canReverse(from: number, to: number): boolean {
    const { plan, compiled } = this.order
    for (let i = from; i <= to; i++) {
      if (compiled.mirror[plan[i]] < 0) return false
      if (compiled.rules.any && this.order.isTied(plan[i], compiled.rules.later, from, to)) return false
    }
    return true
  }

  /** The order must be refreshed afterwards. */
  protected reverse(from: number, to: number): void {
    const { plan } = this.order
    const { mirror } = this.order.compiled
    for (let i = from, k = to; i <= k; i++, k--) {
      const option = plan[i]
      plan[i] = mirror[plan[k]]
      plan[k] = mirror[option]
    }
  }
}
