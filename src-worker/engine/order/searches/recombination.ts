import type { Plan } from '../../compile/compiled-task'
import type { Adjacency } from '../../crossover/adjacency'
import { AlternatingCycles } from '../../crossover/alternating-cycles'
import { Offspring } from '../../crossover/offspring'
import type { LocalSearch } from '../local-search'
import { Mender } from '../mender'
import { ProcessGraph } from './process-graph'

/**
 * Edge assembly on an order. The crossover works on the order of processes; a child is then mended to keep the rules,
 * gets its choices by shortest path, and descends.
 */
export class Recombination {
  readonly graph: ProcessGraph
  readonly cycles: AlternatingCycles
  private readonly offspring: Offspring
  private readonly processes: Int32Array
  private parent: Adjacency = new Int32Array()
  private mender: Mender | undefined

  constructor(private readonly local: LocalSearch) {
    this.graph = new ProcessGraph(local)
    this.cycles = new AlternatingCycles(this.graph.size, local.engine.search.random)
    this.offspring = new Offspring(this.graph)
    this.processes = new Int32Array(local.order.size)
  }

  /** The order must be this parent, and be rolled back to it before each child. */
  setParent(adjacency: Adjacency): void {
    const { order } = this.local
    const { rules } = order.compiled
    if (rules.any && (!this.mender || rules.conditional)) this.mender = new Mender(order)
    this.offspring.setParent((this.parent = adjacency))
  }

  /** Puts the order at the child that has some of the cycles swapped in. */
  bear(swapped: Iterable<number>): void {
    const { offspring } = this
    for (const cycle of swapped) offspring.swapCycle(this.cycles, cycle)
    offspring.joinLoops()
    this.graph.read(this.parent, this.processes)
    offspring.undo()
    this.adopt(this.mended(this.processes))
  }

  /** Takes from another plan every part in which it is cheaper, so that lanes which improved different parts add up their gains. */
  absorb(other: Plan): void {
    const { local, graph, cycles } = this
    const { order } = local
    this.setParent(graph.adjacencyOf(order.plan))
    cycles.find(this.parent, graph.adjacencyOf(other))
    const regions = cycles.regions()
    const singles = regions.flatMap((region) => (region.length > 1 ? region.map((cycle) => [cycle]) : []))
    for (const part of [...regions, ...singles]) {
      if (!part.every((cycle) => cycles.fits(cycle, this.parent))) continue
      if (!local.spend(order.size)) return
      const before = order.cost
      this.bear(part)
      if (order.cost < before - order.epsilon) {
        order.commit()
        this.setParent(graph.adjacencyOf(order.plan))
      } else order.rollBack()
    }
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
    let [from, to] = [size, 0]
    for (let i = 1; i < size; i++) {
      const process = processes[i]
      const fromBefore = position[process] - position[processes[i - 1]]
      const toAfter = (i + 1 < size ? position[processes[i + 1]] : size) - position[process]
      const mirror = compiled.mirror[optionOf[process]]
      order.plan[i] = (fromBefore === -1 || toAfter === -1) && mirror >= 0 ? mirror : optionOf[process]
      if (position[process] !== i || order.plan[i] !== optionOf[process]) from = Math.min(from, (to = i))
      if (fromBefore !== toAfter || Math.abs(toAfter) !== 1) queue.push(process)
    }
    if (from <= to) order.refresh(from, to)
    this.local.settle()
  }
}
