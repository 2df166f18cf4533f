import { arrivingEnd, leavingEnd } from '../ends'
import { LONGEST_CHANGE, type Order } from '../order'
import type { LegPrices } from './leg-prices'
import type { Move } from './move'

/**
 * Takes one process into another leg, and runs it there by any of its options. If that leg is the one that leaves
 * its own position, the process stays, and only its option changes.
 *
 *     ──●  p  ●─── … ───●  ●──    becomes    ──●  ●─── … ───●  p'  ●──
 *          ↑             ↑
 *       position        into
 */
export class Relocation implements Move {
  delta = 0
  position = 0
  into = 0
  option = 0

  /** The same for all options: the places that the process comes between, and the price of what goes. */
  private from = 0
  private to = 0
  private saved = 0

  constructor(private readonly order: Order) {}

  get firstCut(): number {
    return this.position
  }

  get secondCut(): number {
    return this.into
  }

  get thirdCut(): number {
    return this.order.legBefore(this.position)
  }

  /** Prepares for pricing one option after another. */
  aim(position: number, into: number, prices: LegPrices): void {
    const { placeAtEnd, compiled, plan } = this.order
    const before = this.order.legBefore(position)
    const stays = into === position
    this.position = position
    this.into = into
    this.from = placeAtEnd[leavingEnd(stays ? before : into)]
    this.to = placeAtEnd[arrivingEnd(into)]
    this.saved = prices.ofLeg(before) + compiled.inner[plan[position]] + prices.ofLeg(position)
    if (!stays)
      this.saved += prices.ofLeg(into) - prices.betweenEnds(leavingEnd(before), arrivingEnd(position))
  }

  price(prices: LegPrices): number {
    const { option } = this
    const { entry, exit, inner } = this.order.compiled
    const added =
      prices.betweenPlaces(this.from, entry[option]) +
      inner[option] +
      prices.betweenPlaces(exit[option], this.to)
    return added - this.saved
  }

  isValid(): boolean {
    return Math.abs(this.into - this.position) <= LONGEST_CHANGE && this.order.fits(this.option, this.into)
  }

  apply(): void {
    const { position, into, order } = this
    const target = into < position ? into + 1 : into
    if (target > position) order.plan.copyWithin(position, position + 1, target + 1)
    else if (target < position) order.plan.copyWithin(target + 1, target, position)
    order.plan[target] = this.option
    order.refresh(Math.min(position, target), Math.max(position, target))
  }
}
