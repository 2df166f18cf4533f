import type { Random } from '../../../search/random'
import { across, ARRIVING, arrivingEnd, LEAVING, leavingEnd, legOf, otherSide, sideOf } from '../ends'
import type { Neighbours } from '../neighbours'
import type { Order } from '../order'
import { LegPrices } from './leg-prices'
import type { Move } from './move'
import { Reconnection } from './reconnection'
import { Selection, type Steering } from './selection'

/** Relocations try every option of a process, so they are left to ruin and recreate when it has more than this. */
const RELOCATED_OPTIONS = 16
/** A process is tried beside so many of its neighbours on each side. */
const RELOCATED_NEIGHBOURS = 5

/**
 * Finds moves along the neighbour lists. Ends are named as Lin and Kernighan do: a move cuts the leg from t1 to t2,
 * joins t2 to t3, cuts from t3 to t4, joins t4 to t5, and so on. A move that it returns holds until another is found.
 */
export class Neighbourhood {
  /** True costs, and any valid move. */
  readonly plain: Steering
  readonly selection: Selection
  private readonly symmetric: boolean

  constructor(
    private readonly order: Order,
    private readonly neighbours: Neighbours,
  ) {
    this.plain = { prices: new LegPrices(order), admits: null }
    this.selection = new Selection(order, this.plain)
    this.symmetric = order.compiled.symmetric
  }

  /**
   * The best valid move at a process with a delta below `limit`. Partial moves are followed while they lose less than
   * `slack`, so without any it finds improving reconnections only.
   */
  findBest(process: number, limit: number, steering = this.plain, slack = 0): Move | null {
    const { selection } = this
    const position = this.order.position[process]
    const { firstOption } = this.order.compiled
    const options = firstOption[process + 1] - firstOption[process]
    selection.begin(steering, limit)
    if (options > 1) selection.relocate(position, position, firstOption[process], firstOption[process + 1])
    if (options > 1 && options <= RELOCATED_OPTIONS && position > 0) {
      this.relocateAlong(process, LEAVING)
      this.relocateAlong(process, ARRIVING)
    }
    this.reconnect(this.endOf(process, LEAVING), steering.prices, slack)
    this.reconnect(this.endOf(process, ARRIVING), steering.prices, slack)
    return selection.best
  }

  /**
   * The next move of a chain, which cuts the leg at `end`: one with a delta below `limit` if there is one, else the
   * one that gains most before its closing leg.
   */
  continueFrom(end: number, limit: number, steering: Steering): Reconnection | null {
    const { selection } = this
    selection.begin(steering, limit, -limit)
    this.reconnect(end, steering.prices, limit)
    return selection.best instanceof Reconnection ? selection.best : selection.promising
  }

  /** Draws one random move, and returns it if it is valid with a delta below `limit`. */
  propose(random: Random, limit: number): Move | null {
    const { order, selection } = this
    selection.begin(this.plain, limit)
    selection.evaluations++
    const t2 = random.int(2 * order.size)
    const t3 = this.randomEndNear(t2, random)
    const process = order.processAtEnd(t2)
    const { firstOption } = order.compiled
    const options = firstOption[process + 1] - firstOption[process]
    if (options > 1 && random.next() < 0.4) {
      const position = order.position[process]
      const into = t3 < 0 || position === 0 || random.next() < 0.3 ? position : legOf(t3)
      const option = firstOption[process] + random.int(options)
      selection.relocate(position, into === position - 1 ? position : into, option, option + 1)
    } else if (t3 >= 0 && legOf(t3) !== legOf(t2)) this.proposeReconnection(t2, t3, random)
    return selection.best
  }

  private proposeReconnection(t2: number, t3: number, random: Random): void {
    const { prices } = this.plain
    const t4 = across(t3)
    const gain = prices.betweenEnds(t2, across(t2)) - prices.betweenEnds(t2, t3) + prices.betweenEnds(t3, t4)
    if (sideOf(t2) === sideOf(t3) && random.next() < 0.5) return this.selection.closeAtTwo(t2, t3, gain)
    const t5 = this.randomEndNear(t4, random)
    if (t5 >= 0) this.selection.closeAtThree(t2, t3, t5, gain - prices.betweenEnds(t4, t5))
  }

  private endOf(process: number, side: number): number {
    const position = this.order.position[process]
    return side === LEAVING ? leavingEnd(position) : arrivingEnd(this.order.legBefore(position))
  }

  private randomEndNear(end: number, random: Random): number {
    const { processes, length, width } = this.neighbours.ofPlace
    const row = this.neighbours.placeRow(this.order.placeAtEnd[end], sideOf(end))
    if (length[row] === 0) return -1
    const process = processes[row * width + Math.floor(random.next() * random.next() * length[row])]
    return this.endOf(process, this.symmetric ? random.int(2) : otherSide(sideOf(end)))
  }

  /** Sequential search: every partial move must have gained so far, which some rotation of any improving move has. */
  private reconnect(t2: number, prices: LegPrices, slack: number): void {
    const { selection } = this
    const { processes, costs, length, width } = this.neighbours.ofPlace
    const removed = prices.ofLeg(legOf(t2))
    const side = sideOf(t2)
    const row = this.neighbours.placeRow(this.order.placeAtEnd[t2], side)
    for (let i = row * width, end = i + length[row]; i < end && costs[i] < removed + slack; i++) {
      for (let reverses = this.symmetric ? 1 : 0; reverses >= 0; reverses--) {
        const t3 = this.endOf(processes[i], reverses ? side : otherSide(side))
        if (legOf(t3) === legOf(t2)) continue
        const partial = removed - prices.betweenEnds(t2, t3)
        selection.evaluations++
        if (partial + slack <= 0) continue
        const gain = partial + prices.ofLeg(legOf(t3))
        if (reverses) selection.closeAtTwo(t2, t3, gain)
        this.cutThird(t2, t3, gain, prices, slack)
      }
    }
  }

  private cutThird(t2: number, t3: number, gain: number, prices: LegPrices, slack: number): void {
    const { selection } = this
    const { processes, costs, length, width } = this.neighbours.ofPlace
    const t4 = across(t3)
    const side = sideOf(t4)
    const row = this.neighbours.placeRow(this.order.placeAtEnd[t4], side)
    for (let i = row * width, end = i + length[row]; i < end && costs[i] < gain + slack; i++) {
      for (let reverses = this.symmetric ? 1 : 0; reverses >= 0; reverses--) {
        const t5 = this.endOf(processes[i], reverses ? side : otherSide(side))
        const partial = gain - prices.betweenEnds(t4, t5)
        selection.evaluations++
        if (partial + slack > 0) selection.closeAtThree(t2, t3, t5, partial)
      }
    }
  }

  private relocateAlong(process: number, side: number): void {
    const { processes, length, width } = this.neighbours.ofProcess
    const { firstOption } = this.order.compiled
    const position = this.order.position[process]
    const row = this.neighbours.processRow(process, side)
    for (let i = row * width, end = i + Math.min(length[row], RELOCATED_NEIGHBOURS); i < end; i++) {
      const into = legOf(this.endOf(processes[i], otherSide(side)))
      // The legs on either side of the process leave it where it is.
      if (into === position || into === position - 1) continue
      this.selection.relocate(position, into, firstOption[process], firstOption[process + 1])
    }
  }
}
