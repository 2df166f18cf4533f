import { adjacencyOf, walk } from '../crossover/adjacency'
import type { Engine } from '../engine'
import { RoundSizes, type Heuristic } from '../rounds'
import { Thermostat } from '../thermostat'
import { EdgeAssembly, type Member } from './edge-assembly'
import type { TourGraph } from './graph'
import { greedyTour } from './greedy'
import { LinKernighan } from './lin-kernighan'

/** By how much greedy tours scatter their costs, to start a population with variety. */
const NOISE = 1
const KICKS_PER_NODE = 0.5
/** After breeding: kicks for each node and member, and the share of worse results that is accepted at first. */
const ANNEALED_KICKS = 0.1
const WARM = 0.3
/** How many nodes are drawn at most to find one at a leg that costs something. */
const KICK_DRAWS = 30
const CHILDREN = 20
const FIRST_POPULATION = 16
/** Population × nodes, which bounds the memory of a round. */
const MOST_BRED = 1_000_000
/** A population has converged after this many generations without a change. */
const IDLE_GENERATIONS = 4

/** The two searches on a tour graph: iterated Lin–Kernighan, and a population bred by edge assembly. */
export class TourSearch implements Heuristic {
  private readonly chains: LinKernighan
  private readonly assembly: EdgeAssembly
  private readonly populations: RoundSizes
  /** The share of the budget that one round of kicks took; NaN before the first. */
  private kickShare = NaN
  private readonly thermostat: Thermostat

  constructor(
    private readonly engine: Engine,
    private readonly graph: TourGraph,
  ) {
    this.chains = new LinKernighan(graph, engine.search)
    this.thermostat = new Thermostat(engine.search.random)
    this.assembly = new EdgeAssembly(graph, engine.search, CHILDREN)
    this.populations = new RoundSizes(
      engine.search,
      FIRST_POPULATION,
      2,
      Math.min(500, MOST_BRED / graph.size),
    )
    const given = graph.nodesOf(engine.incumbent.plan)
    const greedy = engine.search.start ? null : greedyTour(graph, engine.search)
    if (greedy) this.offer(greedy)
    this.offer(this.chains.optimise(greedy ?? given))
  }

  round(): void {
    const { search } = this.engine
    if (this.canBreed()) {
      return this.populations.run((size) => {
        this.evolve(size)
        this.kick(size * ANNEALED_KICKS * this.graph.size, WARM)
      }, FIRST_POPULATION / 2)
    }
    const begun = search.share
    this.kick(KICKS_PER_NODE * this.graph.size, 0)
    this.kickShare = search.share - begun
  }

  /** A population beats kicks only once it has converged. As measured, the first takes this many rounds of kicks. */
  private canBreed(): boolean {
    const { size } = this.graph
    const rounds = 5 + (size / 1100) ** 2
    return FIRST_POPULATION * size <= MOST_BRED && rounds * this.kickShare < 1 - this.engine.search.share
  }

  /** Kicks the best tour so many times. It accepts the share `rate` of worse results at first, and none in the end. */
  private kick(times: number, rate: number): void {
    const { chains, graph, thermostat } = this
    const { search, incumbent } = this.engine
    const batch = 32 + (graph.size >> 4)
    chains.load(graph.nodesOf(incumbent.plan))
    for (let done = 0; done < times && incumbent.sync(); done += batch) {
      thermostat.rate = rate * Math.max(0, 1 - (1.2 * done) / times) ** 2
      if (thermostat.rate === 0) this.absorbReceived()
      for (let i = 0; i < batch && search.iterate(); i++) {
        const before = chains.length
        const allowance = thermostat.allowance()
        chains.kick(this.nodeToKick())
        chains.descend(true)
        search.spend()
        const delta = chains.length - before
        if (delta > chains.epsilon) thermostat.observe(delta, delta <= allowance)
        if (delta <= allowance + chains.epsilon) chains.commit()
        else chains.rollBack()
      }
      if (incumbent.isBeatenBy(chains.length + graph.offset)) this.offer(chains.tour.nodes())
    }
  }

  /** Breeds a new population until it has converged, and then merges its best tour with the incumbent. */
  private evolve(population: number): void {
    const { graph, assembly } = this
    const { search, incumbent } = this.engine
    const tours: Member[] = []
    while (tours.length < population) {
      const nodes = incumbent.sync() ? greedyTour(graph, search, NOISE) : null
      if (!nodes) return
      const adjacency = adjacencyOf(this.chains.optimise(nodes))
      tours.push({ adjacency, options: graph.option, length: this.chains.length })
    }
    assembly.populate(tours)
    for (let idle = 0; idle < IDLE_GENERATIONS && search.iterate() && incumbent.sync();) {
      idle = assembly.breed() > 0 ? 0 : idle + 1
      this.offer(walk(assembly.best().adjacency))
    }
    this.chains.load(graph.nodesOf(incumbent.plan))
    this.absorb(walk(assembly.best().adjacency))
  }

  /** Prefers a node at a leg that costs something, since in a drawing most are free and already right. */
  private nodeToKick(): number {
    const { graph, chains, engine } = this
    for (let tries = 1; ; tries++) {
      const node = engine.search.random.int(graph.size)
      const next = chains.tour.next(node)
      if (tries === KICK_DRAWS || (graph.mate[node] !== next && graph.cost(node, next) > 0)) return node
    }
  }

  private absorbReceived(): void {
    const received = this.engine.incumbent.takeReceived()
    if (received) this.absorb(this.graph.nodesOf(received))
  }

  private absorb(other: Int32Array): void {
    const { chains, graph } = this
    const { incumbent } = this.engine
    chains.load(this.assembly.absorb(chains.tour.nodes(), other, (node) => chains.queue.push(node)))
    chains.descend(false)
    this.offer(chains.tour.nodes())
    if (incumbent.cost + 1e-9 * Math.abs(incumbent.cost) < chains.length + graph.offset)
      chains.load(graph.nodesOf(incumbent.plan))
  }

  private offer(nodes: Int32Array): void {
    this.engine.incumbent.offer(this.graph.planOf(nodes))
  }
}
