import { arrivingEnd, leavingEnd } from '../ends'
import type { LegPrices } from './leg-prices'
import { Reconnection } from './reconnection'

/**
 * Reverses two neighbouring stretches, each where it is. That can gain when neither reversal does alone.
 *
 *     ──●  a……A  b……B  ●──    becomes    ──●  A……a  B……b  ●──
 *        ↑      ↑      ↑
 *      first  second  third
 */
export class DoubleTwoOpt extends Reconnection {
  price(prices: LegPrices): number {
    const { firstCut, secondCut, thirdCut } = this
    const added =
      prices.betweenEnds(leavingEnd(firstCut), leavingEnd(secondCut)) +
      prices.betweenEnds(arrivingEnd(firstCut), leavingEnd(thirdCut)) +
      prices.betweenEnds(arrivingEnd(secondCut), arrivingEnd(thirdCut))
    return added - (prices.ofLeg(firstCut) + prices.ofLeg(secondCut) + prices.ofLeg(thirdCut))
  }

  isValid(): boolean {
    const { firstCut, secondCut, thirdCut } = this
    return (
      this.isShortEnough &&
      this.canReverse(firstCut + 1, secondCut) &&
      this.canReverse(secondCut + 1, thirdCut)
    )
  }

  apply(): void {
    const { firstCut, secondCut, thirdCut } = this
    this.reverse(firstCut + 1, secondCut)
    this.reverse(secondCut + 1, thirdCut)
    this.order.refresh(firstCut + 1, thirdCut)
  }
}
