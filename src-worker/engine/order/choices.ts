import { leastInner } from '../compile/reduce'
import type { Order } from './order'

/** Each option is reached from at most this many options of the process before it: the cheapest so far. */
export const NARROW = 32
export const WIDE = 512

/** Chooses the options of a stretch of processes by a shortest path, keeping their order. */
export class ChoiceOptimiser {
  /** Legs priced since this was last cleared. */
  evaluations = 0
  private readonly distance: Float64Array
  private readonly cameFrom: Int32Array
  /** Cheapest first. */
  private readonly beam = new Int32Array(WIDE + 1)
  private beamLength = 0
  /** By place: the cheapest option of the process at hand that leaves there, or −1. */
  private readonly leader: Int32Array
  private readonly previous: Int32Array
  /** No leg costs less. */
  private readonly floor: number
  /** By process. */
  private readonly leastInner: Float64Array

  constructor(
    private readonly order: Order,
    /** Asked after each process; no abandons the path. */
    private readonly goOn: () => boolean = () => true,
  ) {
    const { compiled, costs, size } = order
    this.distance = new Float64Array(compiled.inner.length)
    this.cameFrom = new Int32Array(compiled.inner.length)
    this.leader = new Int32Array(compiled.places.count).fill(-1)
    this.previous = new Int32Array(size)
    this.leastInner = leastInner(compiled)
    this.floor = costs.least
  }

  /** Works on positions `from` to `to`, both included and above 0. Returns whether the cost fell. */
  optimise(from = 1, to = this.order.size - 1, width = NARROW): boolean {
    const { order, distance, beam } = this
    const { firstOption, inner, entry } = order.compiled
    let present = order.legCost[from - 1]
    // The least that the positions still to come will add.
    let rest = 0
    for (let position = from; position <= to; position++) {
      present += inner[order.plan[position]] + order.legCost[position]
      rest += this.leastInner[order.processAt[position]]
    }
    beam[0] = order.plan[from - 1]
    distance[beam[0]] = 0
    this.beamLength = 1
    for (let position = from; position <= to; position++) {
      const process = order.processAt[position]
      // Options of one process that enter at the same place are listed together, and share the way there.
      for (
        let option = firstOption[process], place = -1, length = 0;
        option < firstOption[process + 1];
        option++
      ) {
        if (entry[option] === place) this.cameFrom[option] = this.cameFrom[option - 1]
        else length = this.reach((place = entry[option]), option)
        const fits = !order.compiled.rules.conditional || order.fits(option, position)
        distance[option] = fits ? length + inner[option] : Infinity
      }
      rest -= this.leastInner[process]
      this.fillBeam(process, width, present - rest - this.floor)
      if (this.evaluations > 1000 && !this.goOn()) return false
    }
    const next = order.plan[(to + 1) % order.size]
    if (this.reach(entry[next], next) >= present - order.epsilon) return false
    return this.adopt(from, to, this.cameFrom[next])
  }

  /** The cheapest way from the beam to a place; records where it came from. */
  private reach(place: number, option: number): number {
    const { beam, distance } = this
    const { costs, compiled } = this.order
    let best = Infinity
    let i = 0
    for (; i < this.beamLength && distance[beam[i]] + this.floor < best; i++) {
      const length = distance[beam[i]] + costs.between(compiled.exit[beam[i]], place)
      if (length >= best) continue
      best = length
      this.cameFrom[option] = beam[i]
    }
    this.evaluations += i
    return best
  }

  /** Keeps the cheapest options under a ceiling, one for each exit. The present exit always stays, so the path is never lost. */
  private fillBeam(process: number, width: number, ceiling: number): void {
    const { beam, distance, leader } = this
    const { exit, firstOption } = this.order.compiled
    const end = firstOption[process + 1]
    for (let option = firstOption[process]; option < end; option++) {
      if (leader[exit[option]] < 0 || distance[option] < distance[leader[exit[option]]])
        leader[exit[option]] = option
    }
    const present = leader[exit[this.order.optionOf[process]]]
    let length = 0
    for (let option = firstOption[process]; option < end; option++) {
      if (leader[exit[option]] !== option) continue
      leader[exit[option]] = -1
      if (distance[option] > ceiling && option !== present) continue
      if (length === width && distance[option] >= distance[beam[length - 1]]) continue
      let slot = length < width ? length++ : length - 1
      for (; slot > 0 && distance[beam[slot - 1]] > distance[option]; slot--) beam[slot] = beam[slot - 1]
      beam[slot] = option
    }
    if (length === width && distance[present] >= distance[beam[length - 1]]) beam[length++] = present
    this.beamLength = length
  }

  /** Each new option fits the old ones, but two new ones can still clash; then the old ones come back. */
  private adopt(from: number, to: number, last: number): boolean {
    const { order, previous } = this
    for (let position = to, option = last; position >= from; position--, option = this.cameFrom[option]) {
      previous[position] = order.plan[position]
      order.plan[position] = option
    }
    order.refresh(from, to)
    let valid = true
    if (order.compiled.rules.conditional)
      for (let i = from; i <= to && valid; i++) valid = order.fits(order.plan[i], i)
    if (valid) return true
    for (let position = from; position <= to; position++) order.plan[position] = previous[position]
    order.refresh(from, to)
    return false
  }
}
