import { arrivingEnd, leavingEnd, sideOf, LEAVING } from '../ends'
import type { Order } from '../order'

/** Extra costs on legs, by which a strategy steers the search. */
export interface Surcharge {
  between(from: number, to: number): number
}

/** What moves pay for legs: their cost, and any surcharge. */
export class LegPrices {
  constructor(
    private readonly order: Order,
    private readonly surcharge: Surcharge | null = null,
  ) {}

  betweenPlaces(from: number, to: number): number {
    const cost = this.order.costs.between(from, to)
    return this.surcharge === null ? cost : cost + this.surcharge.between(from, to)
  }

  /** A new leg that joins two ends. Two of the same side are joined only on symmetric tasks. */
  betweenEnds(end: number, other: number): number {
    const { placeAtEnd } = this.order
    return sideOf(end) === LEAVING
      ? this.betweenPlaces(placeAtEnd[end], placeAtEnd[other])
      : this.betweenPlaces(placeAtEnd[other], placeAtEnd[end])
  }

  /** One of the order's present legs. */
  ofLeg(leg: number): number {
    return this.surcharge === null
      ? this.order.legCost[leg]
      : this.betweenEnds(leavingEnd(leg), arrivingEnd(leg))
  }

  /** The whole order. */
  total(): number {
    const { order } = this
    let total = order.cost
    for (let leg = 0; leg < order.size; leg++) total += this.ofLeg(leg) - order.legCost[leg]
    return total
  }
}
