import { arrivingEnd, leavingEnd } from '../order/ends'
import type { LocalSearch } from '../order/local-search'
import type { Move } from '../order/moves/move'
import type { Steering } from '../order/moves/selection'
import { LegTable } from './leg-table'
import { strategy } from './strategy'

/** After up to this many moves without a new best, the walk returns to the best and sets out from another place. */
const PATIENCE = 12

interface Memory {
  isTabu(move: Move): boolean
  /** Called just after a move is made. */
  remember(): void
}

/**
 * Always takes the best move that is not tabu, even a worsening one; a move to a new best is never tabu. Its
 * candidates are the moves around the last one, since on a large task the least harmful move anywhere leads nowhere.
 */
function walk(local: LocalSearch, memory: Memory): void {
  const { order, neighbourhood, touched } = local
  const { search, incumbent } = local.engine
  let record = order.cost
  // A move that changes no cost would let the walk idle among equal sequences.
  const admits = (move: Move): boolean =>
    order.cost + move.delta < record - order.epsilon ||
    (Math.abs(move.delta) > order.epsilon && !memory.isTabu(move))
  const steering: Steering = { prices: neighbourhood.plain.prices, admits }

  while (incumbent.sync()) {
    record = order.cost
    const leg = dearerLeg(local)
    touched.fill(order.processAtEnd(search.random.int(2) ? arrivingEnd(leg) : leavingEnd(leg)))
    const patience = 2 + search.random.int(PATIENCE - 1)
    for (let idle = 0; idle < patience && search.iterate() && local.spend(); idle++) {
      let chosen: Move | null = null
      for (const process of touched) {
        const limit: number = chosen?.delta ?? Infinity
        chosen = neighbourhood.findBest(process, limit, steering, Math.max(0, limit)) ?? chosen
      }
      if (chosen === null) break
      local.apply(chosen)
      memory.remember()
      if (order.cost >= record - order.epsilon) continue
      order.commit()
      ;[record, idle] = [order.cost, 0]
    }
    local.settle()
    if (order.cost > record) order.rollBack()
    order.commit()
    local.check('the cost after a walk')
    local.offer()
  }
}

/** The dearer of two random legs. */
function dearerLeg({ order, engine }: LocalSearch): number {
  const a = engine.search.random.int(order.size)
  const b = engine.search.random.int(order.size)
  return order.legCost[a] > order.legCost[b] ? a : b
}

/** Tabu search on legs: one that a move has made may not be cut again for a while. */
export const tabuSearch = strategy((local) => {
  const { order, touched } = local
  const { search, compiled } = local.engine
  const { placeAtEnd, size } = order
  const tenure = Math.min(Number(search.parameters.tenure), Math.ceil(size / 6))
  const keptUntil = new LegTable(compiled.places.count, compiled.symmetric)
  const isKept = (leg: number): boolean =>
    keptUntil.get(placeAtEnd[leavingEnd(leg)], placeAtEnd[arrivingEnd(leg)]) > search.iterations
  walk(local, {
    isTabu: (move) => isKept(move.firstCut) || isKept(move.secondCut) || isKept(move.thirdCut),
    remember() {
      for (const process of touched) {
        const leg = order.position[process]
        const isNew = touched.includes(order.processAtEnd(arrivingEnd(leg)))
        if (isNew)
          keptUntil.set(
            placeAtEnd[leavingEnd(leg)],
            placeAtEnd[arrivingEnd(leg)],
            search.iterations + 2 + search.random.int(tenure),
          )
      }
    },
  })
})

/** Tabu search on the objective: a move may not lead to a cost that the walk has had lately. */
export const objectiveTabuSearch = strategy((local) => {
  const { order } = local
  const recent = new Float64Array(Number(local.engine.search.parameters.tenure)).fill(NaN)
  let count = 0
  walk(local, {
    isTabu(move) {
      const tolerance = 100 * order.epsilon
      for (const cost of recent) if (Math.abs(order.cost + move.delta - cost) <= tolerance) return true
      return false
    },
    remember: () => void (recent[count++ % recent.length] = order.cost),
  })
})
