import { across, legOf } from '../ends'
import type { Order } from '../order'
import type { LegPrices } from './leg-prices'
import type { Move } from './move'
import type { Reconnection } from './reconnection'
import { Relocation } from './relocation'
import { Stock } from './stock'
import { ThreeOpt } from './three-opt'
import { TwoOpt } from './two-opt'

/** How a search wants moves judged. Each search makes its own once, and passes it with every call. */
export interface Steering {
  prices: LegPrices
  /** Has the last word on a move whose `delta` is good enough. */
  admits: ((move: Move) => boolean) | null
}

/** Keeps the best valid move of those that one look around the order comes across. */
export class Selection {
  /** Null until a move has been found with a delta below the limit. */
  best: Move | null = null
  /** The reconnection that gains most before its closing leg, if that is asked for. */
  promising: Reconnection | null = null
  /** Moves priced since this was last cleared. */
  evaluations = 0

  private limit = 0
  private promise = Infinity
  private readonly twoOpts: Stock<TwoOpt>
  private readonly threeOpt: ThreeOpt
  private readonly relocations: Stock<Relocation>

  constructor(
    private readonly order: Order,
    private steering: Steering,
  ) {
    this.twoOpts = new Stock(() => new TwoOpt(order))
    this.threeOpt = new ThreeOpt(order)
    this.relocations = new Stock(() => new Relocation(order))
  }

  /** `promise` is the gain that a promising move must exceed, and Infinity wants none. */
  begin(steering: Steering, limit: number, promise = Infinity): void {
    this.steering = steering
    this.limit = limit
    this.promise = promise
    this.best = this.promising = null
  }

  /** The 2-opt move that joins two ends of the same side. `gain` is what it saves before its closing leg. */
  closeAtTwo(t2: number, t3: number, gain: number): void {
    const delta = this.steering.prices.betweenEnds(across(t3), across(t2)) - gain
    if (delta >= this.limit) return
    const last = legOf(Math.max(t2, t3))
    this.twoOpts.trial.aim(legOf(Math.min(t2, t3)), last, last)
    this.consider(this.twoOpts, delta)
  }

  /** The 3-opt move that joins t2 to t3 and goes on to t5. `gain` is what it saves before cutting the leg there. */
  closeAtThree(t2: number, t3: number, t5: number, gain: number): void {
    if (legOf(t5) === legOf(t2) || legOf(t5) === legOf(t3)) return
    const { prices } = this.steering
    const open = gain + prices.ofLeg(legOf(t5))
    const delta = prices.betweenEnds(across(t5), across(t2)) - open
    const good = delta < this.limit
    const stock = good || open > this.promise ? this.threeOpt.join(t2, t3, t5) : null
    if (stock === null) return
    if (good) this.consider(stock, delta)
    else if (this.isAllowed(stock.trial, delta)) {
      this.promise = open
      this.promising = stock.keepAsPromising()
    }
  }

  /** The process at a position, in a leg, by each option from `first` up to `end`. */
  relocate(position: number, into: number, first: number, end: number): void {
    const { prices } = this.steering
    const { trial } = this.relocations
    const idle = into === position ? this.order.plan[position] : -1
    let chosen = -1
    trial.aim(position, into, prices)
    for (let option = first; option < end; option++) {
      trial.option = option
      const delta = trial.price(prices)
      if (delta >= this.limit || option === idle || !this.isAllowed(trial, delta)) continue
      this.limit = delta
      chosen = option
    }
    this.evaluations += end - first
    if (chosen < 0) return
    trial.option = chosen
    trial.delta = this.limit
    this.best = this.relocations.keepAsBest()
  }

  private consider(stock: Stock<Reconnection>, delta: number): void {
    if (!this.isAllowed(stock.trial, delta)) return
    this.limit = delta
    this.best = stock.keepAsBest()
  }

  private isAllowed(move: Move, delta: number): boolean {
    const { admits } = this.steering
    move.delta = delta
    return (admits === null || admits(move)) && move.isValid()
  }
}
