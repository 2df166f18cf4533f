import type { Plan } from '../../compile/compiled-task'
import { EdgeCounts } from '../../crossover/edge-counts'
import type { Adjacency } from '../../crossover/adjacency'
import { RoundSizes } from '../../rounds'
import type { RuinAndRecreate } from './ruin-and-recreate/ruin-and-recreate'
import type { LocalSearch } from '../local-search'
import type { Contender } from './contender'
import type { Recombination } from './recombination'
import type { Starts } from '../starts/starts'

const FIRST_POPULATION = 8
const MOST_POPULATION = 400
const CHILDREN_TRIED = 8
/** Ruin-and-recreate trials for each process that a newcomer gets before it joins the population. */
const SCHOOLING = 0.2
/** A population has converged after this many generations without a better member. */
const PATIENCE = 8

interface Member {
  plan: Plan
  adjacency: Adjacency
  cost: number
}

/** Populations of growing size, for tasks with choices or rules. */
export class Breeding implements Contender {
  private readonly sizes: RoundSizes
  private readonly bestChild: Plan

  constructor(
    private readonly local: LocalSearch,
    private readonly starts: Starts,
    private readonly ruins: RuinAndRecreate,
    private readonly recombination: Recombination,
  ) {
    const { search, compiled } = local.engine
    this.sizes = new RoundSizes(search, FIRST_POPULATION, 2, MOST_POPULATION)
    this.bestChild = new Int32Array(compiled.size)
  }

  round(): number {
    this.sizes.run((size) => this.evolve(size), FIRST_POPULATION / 2)
    return this.local.order.cost
  }

  private evolve(size: number): void {
    const { local } = this
    const { graph } = this.recombination
    const { search, incumbent } = local.engine
    const { order } = local
    const members: Member[] = []
    const counts = new EdgeCounts(graph.size, size)
    while (members.length < size && incumbent.sync()) {
      this.starts.restart()
      this.ruins.quench(SCHOOLING * order.size)
      members.push({ plan: order.plan.slice(), adjacency: graph.adjacencyOf(order.plan), cost: order.cost })
      counts.replace(null, members[members.length - 1].adjacency)
    }
    let best = Infinity
    for (let idle = 0; idle < PATIENCE && search.iterate() && incumbent.sync(); idle++) {
      search.random.shuffle(members)
      members.forEach((member, i) => search.stopped || this.mate(member, members[(i + 1) % size], counts))
      const least = Math.min(...members.map(({ cost }) => cost))
      if (least < best - order.epsilon) [best, idle] = [least, 0]
    }
    if (search.stopped) return
    order.load(members.reduce((a, b) => (b.cost < a.cost ? b : a)).plan)
    this.ruins.quench((size * SCHOOLING * order.size) / 2)
  }

  private mate(parent: Member, partner: Member, counts: EdgeCounts): void {
    const { local, recombination } = this
    const { cycles, graph } = recombination
    const { order } = local
    cycles.find(parent.adjacency, partner.adjacency, CHILDREN_TRIED)
    if (cycles.count === 0) return
    order.load(parent.plan)
    if (local.engine.survey) parent.cost = order.cost
    recombination.setParent(parent.adjacency)
    let bestScore = 0
    for (let cycle = 0; cycle < Math.min(cycles.count, CHILDREN_TRIED) && local.spend(order.size); cycle++) {
      recombination.bear([cycle])
      const gain = parent.cost - order.cost
      if (gain > order.epsilon && Math.abs(order.cost - partner.cost) > order.epsilon) {
        local.offer()
        const adjacency = graph.adjacencyOf(order.plan)
        const lost = -counts.replace(parent.adjacency, adjacency)
        counts.replace(adjacency, parent.adjacency)
        const score = gain / Math.max(lost, 1e-9)
        if (score > bestScore) this.bestChild.set(order.plan)
        bestScore = Math.max(score, bestScore)
      }
      order.rollBack()
    }
    if (bestScore === 0) return
    order.load(this.bestChild)
    const adjacency = graph.adjacencyOf(order.plan)
    counts.replace(parent.adjacency, adjacency)
    Object.assign(parent, { plan: order.plan.slice(), adjacency, cost: order.cost })
  }
}
