import { arrivingEnd, leavingEnd } from '../ends'
import type { LegPrices } from './leg-prices'
import { Reconnection } from './reconnection'

/**
 * Reverses one stretch. Its third cut is its second.
 *
 *     ──●  a……A  ●──    becomes    ──●  A……a  ●──
 *        ↑      ↑
 *      first  second
 */
export class TwoOpt extends Reconnection {
  price(prices: LegPrices): number {
    const { firstCut, secondCut } = this
    const added =
      prices.betweenEnds(leavingEnd(firstCut), leavingEnd(secondCut)) +
      prices.betweenEnds(arrivingEnd(firstCut), arrivingEnd(secondCut))
    return added - (prices.ofLeg(firstCut) + prices.ofLeg(secondCut))
  }

  isValid(): boolean {
    return this.isShortEnough && this.canReverse(this.firstCut + 1, this.secondCut)
  }

  apply(): void {
    this.reverse(this.firstCut + 1, this.secondCut)
    this.order.refresh(this.firstCut + 1, this.secondCut)
  }
}
