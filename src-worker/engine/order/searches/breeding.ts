import type { Plan } from '../../compile/compiled-task'
import { AlternatingCycles } from '../../crossover/alternating-cycles'
import { EdgeCounts } from '../../crossover/edge-counts'
import type { Adjacency } from '../../crossover/adjacency'
import { Offspring } from '../../crossover/offspring'
import { RoundSizes } from '../../rounds'
import type { RuinAndRecreate } from './ruin-and-recreate/ruin-and-recreate'
import type { LocalSearch } from '../local-search'
import { Mender } from '../mender'
import type { Contender } from './contender'
import { ProcessGraph } from './process-graph'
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

/**
 * Edge assembly for tasks with choices or rules. The crossover works on the order of processes; each child is
 * then mended to keep the rules, gets its choices by shortest path, and descends.
 */
export class Breeding implements Contender {
  private readonly graph: ProcessGraph
  private readonly cycles: AlternatingCycles
  private readonly offspring: Offspring
  private readonly sizes: RoundSizes
  private readonly processes: Int32Array
  private readonly bestChild: Plan
  private mender: Mender | undefined

  constructor(
    private readonly local: LocalSearch,
    private readonly starts: Starts,
    private readonly ruins: RuinAndRecreate,
  ) {
    const { search, compiled } = local.engine
    this.graph = new ProcessGraph(local)
    this.cycles = new AlternatingCycles(this.graph.size, search.random)
    this.offspring = new Offspring(this.graph)
    this.sizes = new RoundSizes(search, FIRST_POPULATION, 2, MOST_POPULATION)
    this.processes = new Int32Array(compiled.size)
    this.bestChild = new Int32Array(compiled.size)
  }

  round(): number {
    this.sizes.run((size) => this.evolve(size), FIRST_POPULATION / 2)
    return this.local.order.cost
  }

  private evolve(size: number): void {
    const { local, graph } = this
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
    const { local, cycles, graph, offspring } = this
    const { order } = local
    cycles.find(parent.adjacency, partner.adjacency, CHILDREN_TRIED)
    if (cycles.count === 0) return
    order.load(parent.plan)
    if (local.engine.survey) parent.cost = order.cost
    const { rules } = order.compiled
    if (rules.any && (!this.mender || rules.conditional)) this.mender = new Mender(order)
    offspring.setParent(parent.adjacency)
    let bestScore = 0
    for (let cycle = 0; cycle < Math.min(cycles.count, CHILDREN_TRIED) && local.spend(order.size); cycle++) {
      offspring.swapCycle(cycles, cycle)
      offspring.joinLoops()
      graph.read(parent.adjacency, this.processes)
      offspring.undo()
      this.adopt(this.mended(this.processes))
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

  private mended(processes: Int32Array): ArrayLike<number> {
    const { mender, local } = this
    if (!mender) return processes
    return local.engine.search.random.next() < 0.5
      ? mender.pullForward(processes)
      : mender.pushBack(processes)
  }

  /** Puts the order's processes in another sequence, and improves it wherever their neighbours changed. */
  private adopt(processes: ArrayLike<number>): void {
    const { order, queue } = this.local
    const { size, position, optionOf, compiled } = order
    for (let i = 1; i < size; i++) {
      const process = processes[i]
      const fromBefore = position[process] - position[processes[i - 1]]
      const toAfter = (i + 1 < size ? position[processes[i + 1]] : size) - position[process]
      const mirror = compiled.mirror[optionOf[process]]
      order.plan[i] = (fromBefore === -1 || toAfter === -1) && mirror >= 0 ? mirror : optionOf[process]
      if (fromBefore !== toAfter || Math.abs(toAfter) !== 1) queue.push(process)
    }
    order.refresh(1, size - 1)
    this.local.settle()
  }
}
