import type { Random } from '../../../search/random'
import { Move, REVERSE_FIRST } from './move'
import { ARRIVING, LEAVING, type Neighbours } from '../neighbours'
import type { Order } from '../order'

/** Extra costs on legs, by which a strategy steers the search. */
export interface Surcharge {
  between(from: number, to: number): number
}

/** Relocations try every option of a process, so they are left to ruin-and-recreate when it has more than this. */
const RELOCATED_OPTIONS = 16

/** Prices the moves around a process, each in constant time, along its neighbour lists. */
export class Neighbourhood {
  /** The move that `findBest` or `propose` came up with. */
  readonly best: Move
  /** Moves priced since this was last cleared. */
  evaluations = 0
  surcharge: Surcharge | null = null
  /** Has the last word on a valid move. */
  admits: ((move: Move) => boolean) | null = null
  /** Partial moves are followed while they lose less than this. Zero finds improving moves only. */
  slack = 0

  private readonly trial: Move
  /** For `continueFrom`: the move that gains most before its closing leg, and that gain. Infinity turns this off. */
  private readonly promising: Move
  private promise = Infinity
  private readonly symmetric: boolean

  constructor(
    private readonly order: Order,
    private readonly neighbours: Neighbours,
  ) {
    this.best = new Move(order)
    this.trial = new Move(order)
    this.promising = new Move(order)
    this.symmetric = order.compiled.symmetric
  }

  /** Looks for the best valid move at a process with a delta below `limit`, and returns whether there is one. */
  findBest(process: number, limit: number): boolean {
    const position = this.order.position[process]
    const { firstOption } = this.order.compiled
    const options = firstOption[process + 1] - firstOption[process]
    this.best.delta = limit
    if (options > 1) this.relocations(process, position, position)
    if (options > 1 && options <= RELOCATED_OPTIONS && position > 0) {
      this.relocationsAlong(process, position, LEAVING)
      this.relocationsAlong(process, position, ARRIVING)
    }
    this.reconnections(2 * position)
    this.reconnections(2 * this.order.legBefore(position) + 1)
    return this.best.delta < limit
  }

  /**
   * The next link of a chain, which cuts the leg at `end`: a move with a delta below `limit` if there is one, else the
   * one that gains most before its closing leg, else null.
   */
  continueFrom(end: number, limit: number): Move | null {
    this.best.delta = this.slack = limit
    this.promise = -limit
    this.reconnections(end)
    const found = this.best.delta < limit ? this.best : this.promise > -limit ? this.promising : null
    this.slack = 0
    this.promise = Infinity
    return found
  }

  /** Draws one random move along the neighbour lists, and returns whether it is valid with a delta below `limit`. */
  propose(random: Random, limit: number): boolean {
    const { order } = this
    this.best.delta = limit
    this.evaluations++
    const t2 = random.int(2 * order.size)
    const t3 = this.randomEndNear(t2, random)
    const process = order.processAtEnd(t2)
    const { firstOption } = order.compiled
    const options = firstOption[process + 1] - firstOption[process]
    if (options > 1 && random.next() < 0.4) {
      const position = order.position[process]
      const leg = t3 < 0 || position === 0 || random.next() < 0.3 ? position : t3 >> 1
      this.relocations(
        process,
        position,
        leg === position - 1 ? position : leg,
        firstOption[process] + random.int(options),
      )
    } else if (t3 >= 0 && t3 >> 1 !== t2 >> 1) {
      const gain = this.link(t2, t2 ^ 1) - this.link(t2, t3) + this.link(t3, t3 ^ 1)
      if ((t2 & 1) === (t3 & 1) && random.next() < 0.5) this.closeAtTwo(t2, t3, gain)
      else {
        const t5 = this.randomEndNear(t3 ^ 1, random)
        if (t5 >= 0) this.closeAtThree(t2, t3, t5, gain - this.link(t3 ^ 1, t5))
      }
    }
    return this.best.delta < limit
  }

  /** The order's cost, as moves are priced. */
  surchargedCost(): number {
    const { order } = this
    let cost = order.cost
    for (let leg = 0; leg < order.size; leg++) cost += this.costOfLeg(leg) - order.legCost[leg]
    return cost
  }

  private price(from: number, to: number): number {
    const cost = this.order.costs.between(from, to)
    return this.surcharge === null ? cost : cost + this.surcharge.between(from, to)
  }

  /** The cost of joining two ends. Two of the same side are joined only on symmetric tasks. */
  private link(end: number, other: number): number {
    const { placeAtEnd } = this.order
    return end & 1
      ? this.price(placeAtEnd[other], placeAtEnd[end])
      : this.price(placeAtEnd[end], placeAtEnd[other])
  }

  private costOfLeg(leg: number): number {
    return this.surcharge === null ? this.order.legCost[leg] : this.link(2 * leg, 2 * leg + 1)
  }

  private endOf(process: number, side: number): number {
    const position = this.order.position[process]
    return side === LEAVING ? 2 * position : 2 * this.order.legBefore(position) + 1
  }

  private randomEndNear(end: number, random: Random): number {
    const { processes, length, width } = this.neighbours.ofPlace
    const row = this.neighbours.placeRow(this.order.placeAtEnd[end], end & 1)
    if (length[row] === 0) return -1
    const process = processes[row * width + Math.floor(random.next() * random.next() * length[row])]
    return this.endOf(process, this.symmetric ? random.int(2) : ~end & 1)
  }

  /** Sequential search: every partial move must have gained so far, which some rotation of any improving move has. */
  private reconnections(t2: number): void {
    const { processes, costs, length, width } = this.neighbours.ofPlace
    const removed = this.costOfLeg(t2 >> 1)
    const row = this.neighbours.placeRow(this.order.placeAtEnd[t2], t2 & 1)
    for (let i = row * width, end = i + length[row]; i < end && costs[i] < removed + this.slack; i++) {
      for (let sameSide = this.symmetric ? 1 : 0; sameSide >= 0; sameSide--) {
        const t3 = this.endOf(processes[i], (t2 & 1) ^ 1 ^ sameSide)
        if (t3 >> 1 === t2 >> 1) continue
        const partial = removed - this.link(t2, t3)
        this.evaluations++
        if (partial + this.slack <= 0) continue
        const gain = partial + this.costOfLeg(t3 >> 1)
        if (sameSide) this.closeAtTwo(t2, t3, gain)
        this.thirdCuts(t2, t3, gain)
      }
    }
  }

  private thirdCuts(t2: number, t3: number, gain: number): void {
    const { processes, costs, length, width } = this.neighbours.ofPlace
    const t4 = t3 ^ 1
    const row = this.neighbours.placeRow(this.order.placeAtEnd[t4], t4 & 1)
    for (let i = row * width, end = i + length[row]; i < end && costs[i] < gain + this.slack; i++) {
      for (let sameSide = this.symmetric ? 1 : 0; sameSide >= 0; sameSide--) {
        const t5 = this.endOf(processes[i], (t4 & 1) ^ 1 ^ sameSide)
        const partial = gain - this.link(t4, t5)
        this.evaluations++
        if (partial + this.slack > 0) this.closeAtThree(t2, t3, t5, partial)
      }
    }
  }

  private closeAtTwo(t2: number, t3: number, gain: number): void {
    const delta = this.link(t3 ^ 1, t2 ^ 1) - gain
    if (delta >= this.best.delta) return
    const last = Math.max(t2, t3) >> 1
    this.trial.reconnect(Math.min(t2, t3) >> 1, last, last, REVERSE_FIRST)
    this.consider(delta)
  }

  private closeAtThree(t2: number, t3: number, t5: number, gain: number): void {
    if (t5 >> 1 === t2 >> 1 || t5 >> 1 === t3 >> 1) return
    const open = gain + this.costOfLeg(t5 >> 1)
    const delta = this.link(t5 ^ 1, t2 ^ 1) - open
    if (delta < this.best.delta && this.trial.join(t2, t3, t5)) this.consider(delta)
    else if (open > this.promise && this.trial.join(t2, t3, t5) && this.isAllowed(delta)) {
      this.promise = open
      this.promising.copy(this.trial)
    }
  }

  private relocationsAlong(process: number, position: number, side: number): void {
    const { processes, length, width } = this.neighbours.ofProcess
    const row = this.neighbours.processRow(process, side)
    for (let i = row * width, end = i + Math.min(length[row], 5); i < end; i++) {
      const leg = this.endOf(processes[i], side ^ 1) >> 1
      if (leg !== position && leg !== position - 1) this.relocations(process, position, leg)
    }
  }

  /** Tries a process in a leg by each of its options, or by one. Its own position stands for staying in place. */
  private relocations(process: number, position: number, leg: number, only = -1): void {
    const { placeAtEnd, compiled, plan } = this.order
    const { entry, exit, inner, firstOption } = compiled
    const before = this.order.legBefore(position)
    const from = placeAtEnd[2 * (leg === position ? before : leg)]
    const to = placeAtEnd[2 * leg + 1]
    let saved = this.costOfLeg(before) + inner[plan[position]] + this.costOfLeg(position)
    if (leg !== position) saved += this.costOfLeg(leg) - this.link(2 * before, 2 * position + 1)
    const end = only < 0 ? firstOption[process + 1] : only + 1
    for (let option = only < 0 ? firstOption[process] : only; option < end; option++) {
      const delta = this.price(from, entry[option]) + inner[option] + this.price(exit[option], to) - saved
      this.evaluations++
      if (delta >= this.best.delta || (leg === position && option === plan[position])) continue
      this.trial.relocate(position, leg, option)
      this.consider(delta)
    }
  }

  private consider(delta: number): void {
    if (this.isAllowed(delta)) this.best.copy(this.trial)
  }

  private isAllowed(delta: number): boolean {
    this.trial.delta = delta
    return (this.admits === null || this.admits(this.trial)) && this.trial.isValid()
  }
}
