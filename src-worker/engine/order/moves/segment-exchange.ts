import { arrivingEnd, leavingEnd } from '../ends'
import type { Order } from '../order'
import type { LegPrices } from './leg-prices'
import { Reconnection } from './reconnection'

/**
 * Lets two neighbouring stretches change places. With a short one, it is an Or-move. Without a reversal it keeps
 * every direction, and so is the move for asymmetric tasks and for precedences.
 *
 *     ──●  a……A  b……B  ●──    becomes    ──●  b……B  a……A  ●──
 *        ↑      ↑      ↑          or       ──●  b……B  A……a  ●──    (reversesFirst)
 *      first  second  third       or       ──●  B……b  a……A  ●──    (reversesSecond)
 */
export class SegmentExchange extends Reconnection {
  reversesFirst = false
  reversesSecond = false

  constructor(
    order: Order,
    /** Room for a stretch, which all exchanges on an order can share. */
    private readonly buffer: Int32Array,
  ) {
    super(order)
  }

  override get secondJoin(): number {
    return this.firstCut + this.thirdCut - this.secondCut
  }

  price(prices: LegPrices): number {
    const { firstCut, secondCut, thirdCut, reversesFirst, reversesSecond } = this
    const intoFirst = reversesFirst ? leavingEnd(secondCut) : arrivingEnd(firstCut)
    const outOfFirst = reversesFirst ? arrivingEnd(firstCut) : leavingEnd(secondCut)
    const intoSecond = reversesSecond ? leavingEnd(thirdCut) : arrivingEnd(secondCut)
    const outOfSecond = reversesSecond ? arrivingEnd(secondCut) : leavingEnd(thirdCut)
    const added =
      prices.betweenEnds(leavingEnd(firstCut), intoSecond) +
      prices.betweenEnds(outOfSecond, intoFirst) +
      prices.betweenEnds(outOfFirst, arrivingEnd(thirdCut))
    return added - (prices.ofLeg(firstCut) + prices.ofLeg(secondCut) + prices.ofLeg(thirdCut))
  }

  isValid(): boolean {
    const { firstCut, secondCut, thirdCut } = this
    return (
      this.isShortEnough &&
      !(this.order.compiled.rules.any && this.areTied()) &&
      (!this.reversesFirst || this.canReverse(firstCut + 1, secondCut)) &&
      (!this.reversesSecond || this.canReverse(secondCut + 1, thirdCut))
    )
  }

  apply(): void {
    const { firstCut, secondCut, thirdCut, secondJoin, buffer } = this
    const { plan } = this.order
    if (this.reversesFirst) this.reverse(firstCut + 1, secondCut)
    if (this.reversesSecond) this.reverse(secondCut + 1, thirdCut)
    const firstLength = secondCut - firstCut
    for (let i = 0; i < firstLength; i++) buffer[i] = plan[firstCut + 1 + i]
    for (let i = secondCut + 1; i <= thirdCut; i++) plan[i - firstLength] = plan[i]
    for (let i = 0; i < firstLength; i++) plan[secondJoin + 1 + i] = buffer[i]
    this.order.refresh(firstCut + 1, thirdCut)
  }

  /** Walks the shorter stretch, from the cut between them, where a rule is most likely to cross. */
  private areTied(): boolean {
    const { firstCut, secondCut, thirdCut, order } = this
    const { earlier, later } = order.compiled.rules
    if (secondCut - firstCut < thirdCut - secondCut) {
      for (let i = secondCut; i > firstCut; i--)
        if (order.isTied(order.plan[i], later, secondCut + 1, thirdCut)) return true
    } else {
      for (let i = secondCut + 1; i <= thirdCut; i++)
        if (order.isTied(order.plan[i], earlier, firstCut + 1, secondCut)) return true
    }
    return false
  }
}
