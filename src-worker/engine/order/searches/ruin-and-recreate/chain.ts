import { arrivingEnd, leavingEnd } from '../../ends'
import type { LocalSearch } from '../../local-search'
import type { Reconnection } from '../../moves/reconnection'
import type { Steering } from '../../moves/selection'

const CHAIN_DEPTH = 8

/**
 * A chain of reconnections in the manner of Lin and Kernighan. It starts with a random one. The last leg that
 * a move makes is whatever closes the cycle, and usually dear, so the next move starts by cutting it.
 */
export class Chain {
  /** By process: the stamp of the chain in which it was joined to `joinedTo`, a leg that must not be cut again. */
  private readonly joinedIn: Int32Array
  private readonly joinedTo: Int32Array
  private stamp = 0
  private readonly keepingNewLegs: Steering

  constructor(private readonly local: LocalSearch) {
    this.joinedIn = new Int32Array(local.order.size)
    this.joinedTo = new Int32Array(local.order.size)
    this.keepingNewLegs = {
      prices: local.neighbourhood.plain.prices,
      admits: (move) =>
        !this.isNew(move.firstCut) && !this.isNew(move.secondCut) && !this.isNew(move.thirdCut),
    }
  }

  /** Changes the order until its cost is below `ceiling`, and returns whether it got there. */
  run(ceiling: number): boolean {
    const { order, neighbourhood } = this.local
    let move = this.local.proposeReconnection()
    if (move === null) return false
    this.stamp++
    for (let depth = 0; move !== null; depth++) {
      const end = this.make(move)
      if (order.cost < ceiling || depth === CHAIN_DEPTH) break
      move = neighbourhood.continueFrom(end, ceiling - order.cost, this.keepingNewLegs)
    }
    return order.cost < ceiling
  }

  private isNew(leg: number): boolean {
    const { order } = this.local
    const from = order.processAtEnd(leavingEnd(leg))
    const to = order.processAtEnd(arrivingEnd(leg))
    return (
      (this.joinedIn[from] === this.stamp && this.joinedTo[from] === to) ||
      (this.joinedIn[to] === this.stamp && this.joinedTo[to] === from)
    )
  }

  /** Applies a move, and returns an end of the dearest leg that it made. The others are kept. */
  private make(move: Reconnection): number {
    const { order, engine } = this.local
    const { firstCut: first, secondJoin: second, thirdCut: third } = move
    this.local.apply(move)
    let dearest = order.legCost[first] > order.legCost[third] ? first : third
    if (order.legCost[second] > order.legCost[dearest]) dearest = second
    if (first !== dearest) this.keep(first)
    if (second !== dearest) this.keep(second)
    if (third !== dearest) this.keep(third)
    return engine.search.random.int(2) ? arrivingEnd(dearest) : leavingEnd(dearest)
  }

  private keep(leg: number): void {
    const { order } = this.local
    this.joinedIn[order.processAt[leg]] = this.stamp
    this.joinedTo[order.processAt[leg]] = order.processAtEnd(arrivingEnd(leg))
  }
}
