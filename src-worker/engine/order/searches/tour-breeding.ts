import { RoundSizes } from '../../rounds'
import { TourChoices } from '../../tour/choices'
import { EdgeAssembly, type Member } from '../../tour/edge-assembly'
import { LEAVING } from '../ends'
import type { LocalSearch } from '../local-search'
import { followOutline, VARIED } from '../starts/outline'
import type { Contender } from './contender'
import type { RuinAndRecreate } from './ruin-and-recreate/ruin-and-recreate'

const POPULATION = { first: 12, growth: 1.5, most: 300 }
const CHILDREN = 8
/** A population has converged after this many generations without a change. */
const IDLE_GENERATIONS = 4
/** Ruin-and-recreate trials for each process that the result gets. */
const POLISH = 8

/**
 * Breeding for large tours with choices. A child costs only as much as it changes, since it gets new choices around
 * its new edges and no descent. That affords ten times the generations.
 */
export class TourBreeding implements Contender {
  private readonly choices: TourChoices
  private readonly assembly: EdgeAssembly
  private readonly sizes: RoundSizes

  constructor(
    private readonly local: LocalSearch,
    private readonly ruins: RuinAndRecreate,
  ) {
    const { compiled, costs, search } = local.engine
    const { graph } = (this.choices = new TourChoices(compiled, costs))
    const { processes, length, width } = local.neighbours.ofProcess
    graph.width = width
    graph.candidates = new Int32Array(graph.size * width).fill(-1)
    for (let node = 0; node < graph.size && search.poll(); node++) {
      const row = local.neighbours.processRow(compiled.processOf[graph.option[node]], LEAVING)
      for (let i = 0; i < length[row]; i++)
        graph.candidates[node * width + i] = graph.nodeOf[compiled.firstOption[processes[row * width + i]]]
    }
    this.assembly = new EdgeAssembly(graph, search, CHILDREN, this.choices)
    this.sizes = new RoundSizes(search, POPULATION.first, POPULATION.growth, POPULATION.most)
  }

  round(): number {
    this.sizes.run((size) => this.evolve(size), POPULATION.first / 2)
    return this.local.order.cost
  }

  private evolve(size: number): void {
    const { local, choices, assembly } = this
    const { order } = local
    const { search, incumbent } = local.engine
    const members: Member[] = []
    while (members.length < size) {
      // Outlines through random options differ enough to breed from, and those through the same ones do not.
      followOutline(local, VARIED)
      local.descendEverywhere()
      if (!incumbent.sync()) return
      members.push({ ...choices.tourOf(order.plan), length: order.cost })
    }
    members.push({ ...choices.tourOf(incumbent.plan), length: incumbent.cost })
    assembly.populate(members)
    for (let idle = 0; idle < IDLE_GENERATIONS && search.iterate() && incumbent.sync();)
      idle = assembly.breed() > 0 ? 0 : idle + 1
    order.load(choices.planOf(assembly.best()))
    local.check('the cost of a bred tour', assembly.best().length)
    local.descendFully()
    this.ruins.temper(POLISH * order.size)
  }
}
