import type { LocalSearch } from '../../local-search'
import type { Move } from '../../moves/move'

const CHAIN_DEPTH = 8

/**
 * A chain of segment exchanges in the manner of Lin and Kernighan. It starts with a random one. The last leg
 * that an exchange makes is whatever closes the cycle, and usually dear, so the next exchange starts by cutting it.
 */
export class Chain {
  /** By process: the stamp of the chain in which it was joined to `joinedTo`, a leg that must not be cut again. */
  private readonly joinedIn: Int32Array
  private readonly joinedTo: Int32Array
  private stamp = 0

  constructor(private readonly local: LocalSearch) {
    this.joinedIn = new Int32Array(local.order.size)
    this.joinedTo = new Int32Array(local.order.size)
  }

  /** Changes the order until its cost is below `ceiling`, and returns whether it got there. */
  run(ceiling: number): boolean {
    const { local } = this
    const { order, neighbourhood } = local
    if (!local.proposeReconnection()) return false
    this.stamp++
    neighbourhood.admits = this.keepsNewLegs
    let move: Move | null = neighbourhood.best
    for (let depth = 0; move !== null; depth++) {
      const end = this.make(move)
      if (order.cost < ceiling || depth === CHAIN_DEPTH) break
      move = neighbourhood.continueFrom(end, ceiling - order.cost)
    }
    neighbourhood.admits = null
    return order.cost < ceiling
  }

  private readonly keepsNewLegs = ({ a, b, c }: Move): boolean =>
    !this.isNew(a) && !this.isNew(b) && !this.isNew(c)

  private isNew(leg: number): boolean {
    const { order } = this.local
    const from = order.processAtEnd(2 * leg)
    const to = order.processAtEnd(2 * leg + 1)
    return (
      (this.joinedIn[from] === this.stamp && this.joinedTo[from] === to) ||
      (this.joinedIn[to] === this.stamp && this.joinedTo[to] === from)
    )
  }

  /** Applies a move, and returns an end of the dearest leg that it made. The others are kept. */
  private make(move: Move): number {
    const { order, engine } = this.local
    this.local.apply(move)
    const middle = move.middleAfter
    let dearest = order.legCost[move.a] > order.legCost[move.c] ? move.a : move.c
    if (order.legCost[middle] > order.legCost[dearest]) dearest = middle
    if (move.a !== dearest) this.keep(move.a)
    if (middle !== dearest) this.keep(middle)
    if (move.c !== dearest) this.keep(move.c)
    return 2 * dearest + engine.search.random.int(2)
  }

  private keep(leg: number): void {
    const { order } = this.local
    this.joinedIn[order.processAt[leg]] = this.stamp
    this.joinedTo[order.processAt[leg]] = order.processAtEnd(2 * leg + 1)
  }
}
