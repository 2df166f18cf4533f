import { arrivingEnd, leavingEnd } from '../order/ends'
import type { LocalSearch } from '../order/local-search'
import { LegPrices } from '../order/moves/leg-prices'
import type { Steering } from '../order/moves/selection'
import { LegTable } from './leg-table'
import { strategy } from './strategy'

/** Penalties per process after which all are forgotten and the search returns to the best, before they drown the costs. */
const MEMORY = 10

/** The mean cost of the legs that cost anything. Drawings are mostly free legs, which say nothing about scale. */
function typicalLeg({ order }: LocalSearch): number {
  const paid = order.legCost.filter((cost) => cost > 0).sort()
  const usual = paid.subarray(0, Math.ceil(0.9 * paid.length))
  return usual.reduce((sum, cost) => sum + cost, 0) / usual.length || 1
}

/** Penalties distort the order in many small ways at once. This offers it without those, and then puts it back. */
function polish(local: LocalSearch): void {
  const { order } = local
  const plan = order.plan.slice()
  local.descendFully()
  order.load(plan)
}

/**
 * Voudouris and Tsang's guided local search. At each local optimum, the leg with the most cost for each
 * penalty that it has had gets one more, and the descent goes on from there under the penalised costs.
 */
export const guidedLocalSearch = strategy((local) => {
  const { order, neighbourhood, queue } = local
  const { search, incumbent, compiled } = local.engine
  const { placeAtEnd, legCost } = order
  let penalties = new LegTable(compiled.places.count, compiled.symmetric)
  const scale = typicalLeg(local)
  // Lanes differ in the weight of a penalty.
  const weight = (Number(search.parameters.penaltyFactor) * scale) / (1 + (search.team.lane % 4))
  const prices = new LegPrices(order, { between: (from, to) => weight * penalties.get(from, to) })
  const penalised: Steering = { prices, admits: null }

  while (search.iterate() && incumbent.sync()) {
    let worst = 0
    let most = -Infinity
    for (
      let i = 0, leg = search.random.int(order.size);
      i < order.size;
      i++, leg = leg + 1 < order.size ? leg + 1 : 0
    ) {
      // Free legs get their turn in the end too, or a search could stay caught among them.
      const cost = legCost[leg] + 0.01 * scale
      if (cost <= most) continue
      const utility = cost / (1 + penalties.get(placeAtEnd[leavingEnd(leg)], placeAtEnd[arrivingEnd(leg)]))
      if (utility <= most) continue
      most = utility
      worst = leg
    }
    const from = placeAtEnd[leavingEnd(worst)]
    const to = placeAtEnd[arrivingEnd(worst)]
    penalties.set(from, to, penalties.get(from, to) + 1)
    queue.push(order.processAtEnd(leavingEnd(worst)))
    queue.push(order.processAtEnd(arrivingEnd(worst)))
    while (queue.length > 0 && local.spend()) {
      const move = neighbourhood.findBest(queue.pop(), -order.epsilon - 1e-9 * weight, penalised)
      if (move === null) continue
      local.apply(move, prices)
      local.offer()
    }
    local.spend(order.size >> 3)
    if (search.iterations % (16 + (order.size >> 2)) === 0) polish(local)
    if (search.iterations % (MEMORY * order.size) > 0) continue
    penalties = new LegTable(compiled.places.count, compiled.symmetric)
    order.load(incumbent.plan)
    local.rotate()
  }
})
