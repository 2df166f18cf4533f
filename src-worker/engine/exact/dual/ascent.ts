import type { CompiledTask } from '../../compile/compiled-task'
import { NearestIndex } from '../../compile/nearest'
import { NOWHERE } from '../../compile/places'
import { leastInner } from '../../compile/reduce'
import type { Engine } from '../../engine'
import { Separator } from '../cuts'
import { Network, SHARED } from '../network'
import { Alternation } from './alternation'
import { moatOf } from './moat'
import { MoatFinder } from './moat-finder'
import { Pricer } from './pricer'
import { Scaling } from './scaling'

/** Each node begins with so many legs. */
const FIRST_LEGS = 5
/** A cooling begins at this share of the gap for each process, and each of its phases is so much cooler. */
const COOLING = { start: 0.3, leastGap: 0.15, factor: 0.85, phases: 20 }
/** The sweeps of a phase in the first cooling. Each further one has twice as many. */
const FIRST_SWEEPS = 8
/** The ascent ends with a cooling that closes less than this share of the gap, or after so many. */
const ENDING = { progress: 0.02, coolings: 6 }
/** In temperatures: a leg joins the network if it is this near to the cheapest of its head. */
const MARGIN = 3
/** Between two pricings of all legs, it works so many times as long as one takes. */
const PRICING = 3
/** What a first useful bound takes, in evaluations: for each place, and for each pair of places. */
const FIRST_WORK = { perPlace: 1500, perPair: 0.1 }
/** So many steps of the inner loops take as long as an evaluation. */
const STEPS = 16
/** Precedence cuts are looked for on tasks of up to so many processes. */
const RULED_PROCESSES = 400
const LARGE_PLACES = 2000
const ACCURACY = { unused: 0.005, violation: 0.1 }

export const ascentWork = ({ places: { count } }: CompiledTask): number =>
  count * (FIRST_WORK.perPlace + FIRST_WORK.perPair * count)

/**
 * A Lagrangian bound that sees choices and rules: a process is left from the option by which it was entered, and the
 * walk crosses every moat. It works on a few legs for each node, and prices the others.
 */
export class DualAscent {
  finished = false

  private readonly network: Network
  private readonly scaling: Scaling
  private readonly pricer: Pricer
  private readonly finder: MoatFinder
  private readonly separator: Separator | null
  private bound: number
  private gapBefore = Infinity
  private coolings = 0
  private phase = 0
  private temperature = 0
  /** In evaluations: when legs were last priced, and what that took. */
  private priced = { at: 0, work: 0 }

  constructor(private readonly engine: Engine) {
    const { compiled, costs, search } = engine
    const network = (this.network = new Network(compiled))
    this.addFirstLegs()
    this.scaling = new Scaling(compiled, network)
    this.scaling.readArcs()
    this.pricer = new Pricer(network, costs)
    const ruled = compiled.rules.any && compiled.size <= RULED_PROCESSES
    const alternation = ruled ? new Alternation(compiled, engine.incumbent.plan) : null
    this.finder = new MoatFinder(compiled, network, search.random, alternation)
    this.separator = ruled ? new Separator(compiled, network, ACCURACY) : null
    this.bound = leastInner(compiled).reduce((sum, least) => sum + least)
  }

  /** Works for about so many evaluations. */
  advance(effort: number): void {
    const { search, incumbent } = this.engine
    for (
      const end = search.evaluations + effort;
      !this.finished && search.evaluations < end && incumbent.sync();
    ) {
      if (this.phase === 0) this.reheat()
      if (!this.finished) this.cool()
    }
  }

  private reheat(): void {
    const { incumbent, compiled } = this.engine
    const gap = incumbent.cost - this.bound
    this.finished =
      !(gap > 0 && gap < (1 - ENDING.progress) * this.gapBefore) || this.coolings++ === ENDING.coolings
    this.gapBefore = gap
    // A large task gets few phases, so it starts as cool as a bound from elsewhere allows.
    const isLarge = compiled.places.count > LARGE_PLACES
    const known = isLarge ? Math.max(incumbent.cost - incumbent.bound, COOLING.leastGap * gap) : gap
    this.temperature = (COOLING.start * Math.min(gap, known)) / compiled.size
  }

  private cool(): void {
    const { scaling, separator } = this
    const { search, compiled } = this.engine
    const spend = (steps: number): boolean => search.spend(Math.ceil(steps / STEPS))
    const settle = (): void => {
      for (let left = FIRST_SWEEPS << (this.coolings - 1); left > 0 && !search.stopped; left--) {
        scaling.sweep()
        spend(scaling.work)
        scaling.work = 0
      }
    }
    const begun = search.evaluations
    scaling.setTemperature(this.temperature)
    settle()
    for (const moat of this.finder.find(scaling.flow, scaling.moats, spend)) scaling.add(moat)
    const end = 2 * search.evaluations - begun
    for (const cut of separator?.separate(
      scaling.flow,
      compiled.size,
      (work) => spend(4 * work) && search.evaluations < end,
    ) ?? [])
      scaling.add(moatOf(compiled, cut))
    settle()
    this.phase = (this.phase + 1) % COOLING.phases
    if (this.phase === 0 || search.evaluations - this.priced.at > PRICING * this.priced.work)
      this.price(spend)
    this.temperature *= COOLING.factor
  }

  /** Every plan pays for the moats, and for an option of each process with some leg to it. */
  private price(spend: (steps: number) => boolean): void {
    const { scaling, pricer, network } = this
    const { search, incumbent, compiled } = this.engine
    const begun = search.evaluations
    const reduced = scaling.reducedCosts()
    if (!pricer.price(scaling, reduced, MARGIN * this.temperature, spend)) return
    let bound = scaling.moats.reduce((sum, { need, width }) => sum + need * width, 0)
    // Rounding errors grow with the prices, whatever the cost of a plan.
    let magnitude = scaling.potential.reduce((sum, price) => sum + Math.abs(price), Math.abs(bound))
    for (let process = 0; process < compiled.size; process++) {
      let least = Infinity
      for (let option = compiled.firstOption[process]; option < compiled.firstOption[process + 1]; option++)
        least = Math.min(least, reduced[option] + pricer.least[network.tail[option]])
      bound += least
      magnitude += Math.abs(least)
    }
    bound -= 1e-11 * magnitude
    if (bound > this.bound) incumbent.raiseBound((this.bound = bound))
    scaling.readArcs()
    this.priced = { at: search.evaluations, work: search.evaluations - begun }
  }

  /** Those of the best plan keep the programme solvable. */
  private addFirstLegs(): void {
    const { network } = this
    const { compiled, costs, incumbent, search } = this.engine
    const { nodes } = network
    const added = new Set<number>()
    const add = (tail: number, head: number): boolean => {
      if (!network.allows(tail, head)) return false
      if (!added.has(tail * nodes.length + head)) network.addLeg(tail, head, costs)
      added.add(tail * nodes.length + head)
      return true
    }
    const { plan } = incumbent
    const before = new Int32Array(compiled.size)
    const after = new Int32Array(compiled.size)
    plan.forEach((option, i) => {
      before[compiled.processOf[option]] = network.head[plan.at(i - 1)!]
      after[compiled.processOf[option]] = network.tail[plan[(i + 1) % plan.length]]
    })
    compiled.processOf.forEach((process, option) => {
      add(before[process], network.tail[option])
      add(network.head[option], after[process])
    })
    const keyOf = (node: number): number =>
      nodes[node].process === SHARED ? compiled.size + node : nodes[node].process
    for (const leaving of [true, false]) {
      const others = network.ends(!leaving).filter((node) => nodes[node].place !== NOWHERE)
      const index = new NearestIndex(
        costs,
        others.map((node) => nodes[node].place),
        others.map(keyOf),
        !leaving,
      )
      for (const node of network.ends(leaving)) {
        if (!search.spend(20 * FIRST_LEGS)) return
        const count = index.find(nodes[node].place, FIRST_LEGS, keyOf(node))
        for (const item of index.found.subarray(0, count))
          if (leaving) add(node, others[item])
          else add(others[item], node)
      }
    }
  }
}
