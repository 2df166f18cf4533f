import { across, arrivingEnd, leavingEnd, legOf } from '../ends'
import type { Order } from '../order'
import { DoubleTwoOpt } from './double-two-opt'
import type { Reconnection } from './reconnection'
import { SegmentExchange } from './segment-exchange'
import { Stock } from './stock'

/** Tells which move it is that cuts three legs and joins their ends in a given way. */
export class ThreeOpt {
  private readonly exchanges: Stock<SegmentExchange>
  private readonly doubles: Stock<DoubleTwoOpt>

  constructor(order: Order) {
    const buffer = new Int32Array(order.size)
    this.exchanges = new Stock(() => new SegmentExchange(order, buffer))
    this.doubles = new Stock(() => new DoubleTwoOpt(order))
  }

  /**
   * Aims a trial at joining end t2 to t3, t4 to t5 and t6 to t1, where t1, t4 and t6 lie across three different legs
   * from t2, t3 and t5. Returns that trial's stock, or null if the cycle would fall apart.
   */
  join(t2: number, t3: number, t5: number): Stock<Reconnection> | null {
    const first = legOf(Math.min(t2, t3, t5))
    const third = legOf(Math.max(t2, t3, t5))
    const second = legOf(t2) + legOf(t3) + legOf(t5) - first - third
    // The ends at which the new course enters the stretches between the cuts, and at which it leaves them.
    const entered = partnerOf(leavingEnd(first), t2, t3, t5)
    const left = partnerOf(arrivingEnd(third), t2, t3, t5)
    const entersFirst = entered === arrivingEnd(first) || entered === leavingEnd(second)
    const leavesFirst = left === arrivingEnd(first) || left === leavingEnd(second)
    if (entered === arrivingEnd(third) || entersFirst === leavesFirst) return null
    // All three legs are new, so stretches that stay in their order are both reversed.
    if (entersFirst) {
      this.doubles.trial.aim(first, second, third)
      return this.doubles
    }
    const { trial } = this.exchanges
    trial.aim(first, second, third)
    trial.reversesFirst = left === arrivingEnd(first)
    trial.reversesSecond = entered === leavingEnd(third)
    return this.exchanges
  }
}

function partnerOf(end: number, t2: number, t3: number, t5: number): number {
  if (end === t2) return t3
  if (end === t3) return t2
  if (end === t5) return across(t3)
  if (end === across(t3)) return t5
  return end === across(t5) ? across(t2) : across(t5)
}
