import type { Random } from '../../../search/random'
import { emptyLists, range } from '../../compile/arrays'
import type { CompiledTask } from '../../compile/compiled-task'
import type { Network } from '../network'
import { ASTRIDE, INSIDE, OUTSIDE, type Alternation } from './alternation'
import { Growth } from './growth'
import type { Moat } from './moat'

/** The share of its need by which a moat must be violated. */
const VIOLATION = 0.06
/** Most sets stop growing at the flow of about so many processes, and so many a round go on to the end. */
const GROWTH = { processes: 12, unbounded: 6 }
/** The most moats from one growth. */
const NESTED = 8

/** Finds moats that a flow violates. It works on sites: the entry and the exit node at one place. */
export class MoatFinder {
  private readonly siteOf: Int32Array
  private readonly nodesAt: number[][] = []
  private readonly sitesOf: number[][]
  private readonly processesAt: number[][]
  /** Where an odd number of strokes end, if the task is all strokes and points. */
  private readonly odd: Uint8Array
  /** Random, so that their exclusive-or names a set of sites. */
  private readonly keys: Int32Array
  private readonly names = new WeakMap<Moat, number>()
  private known = new Set<number | undefined>()
  private found: Moat[] = []
  /** By process: how many of its sites the growing set holds. */
  private readonly held: Int32Array
  private readonly startSite: number

  constructor(
    { size, processOf, firstOption, rules }: CompiledTask,
    private readonly network: Network,
    private readonly random: Random,
    private readonly alternation: Alternation | null,
  ) {
    const { nodes, tail, head } = network
    const sites = new Map<number, number>()
    this.siteOf = Int32Array.from(nodes, ({ place, process }, node) => {
      const key = place * size + (rules.any ? process : 0)
      if (!sites.has(key)) sites.set(key, this.nodesAt.push([]) - 1)
      this.nodesAt[sites.get(key)!].push(node)
      return sites.get(key)!
    })
    const own = Array.from({ length: size }, () => new Set<number>())
    processOf.forEach((process, option) =>
      own[process].add(this.siteOf[tail[option]]).add(this.siteOf[head[option]]),
    )
    this.sitesOf = own.map((set) => [...set])
    this.processesAt = emptyLists(sites.size)
    this.sitesOf.forEach((list, process) => list.forEach((site) => this.processesAt[site].push(process)))
    this.keys = new Int32Array(sites.size).map(() => random.next() * 2 ** 32)
    this.held = new Int32Array(size)
    this.startSite = this.siteOf[head[0]]

    this.odd = new Uint8Array(sites.size)
    const endsOf = (option: number): number[] => [this.siteOf[tail[option]], this.siteOf[head[option]]]
    if (processOf.every((process, option) => new Set(endsOf(option)).size === own[process].size))
      for (let p = 0; p < size; p++) for (const site of endsOf(firstOption[p])) this.odd[site] ^= 1
  }

  /** Leaves out those that are `present`. `spend` is told of the work, and ends the search by saying no. */
  find(flow: Float64Array, present: Moat[], spend: (work: number) => boolean): Moat[] {
    const { siteOf, network, odd } = this
    const [tails, heads] = [network.tail, network.head].map((ends) =>
      Int32Array.from(ends).map((node) => siteOf[node]),
    )
    this.known = new Set(present.map((moat) => this.names.get(moat)))
    this.found = []
    const growFrom = (
      seeds: Int32Array,
      first: number,
      grow: (growth: Growth, seed: number, most: number) => void,
    ): void => {
      const growth = new Growth(
        odd.length,
        tails.subarray(first),
        heads.subarray(first),
        flow.subarray(first),
      )
      this.random.shuffle(seeds)
      for (let i = 0; i < seeds.length && spend(growth.work); i++) {
        growth.work = 0
        growth.begin()
        grow(growth, seeds[i], i < GROWTH.unbounded ? Infinity : 2 * GROWTH.processes)
      }
    }
    if (odd.includes(1))
      growFrom(
        range(odd.length).filter((site) => odd[site]),
        network.options,
        this.growOdd.bind(this),
      )
    growFrom(range(this.sitesOf.length), 0, this.growAround.bind(this))
    return this.found
  }

  /** A plan crosses the border of a set that holds all sites of one process and none of another twice, or as rules demand. */
  private growAround(growth: Growth, process: number, most: number): void {
    const { held, processesAt, sitesOf, alternation } = this
    const seeds = sitesOf[process]
    let untouched = held.length
    let [best, bestNeed, deepest, left] = [0, 0, 0, NESTED]
    let [need, start] = [2, OUTSIDE]
    alternation?.side.fill(OUTSIDE)
    for (let site = seeds[0]; site >= 0 && (alternation || growth.mass < most) && left > 0;) {
      growth.add(site)
      let changed = site === this.startSite
      if (changed) start = INSIDE
      for (const other of processesAt[site]) {
        if (held[other]++ === 0) untouched--
        const whole = held[other] === sitesOf[other].length
        changed ||= whole || held[other] === 1
        if (alternation) alternation.side[other] = whole ? INSIDE : ASTRIDE
      }
      if (untouched === 0) break
      if (alternation && changed) {
        need = Math.max(2, alternation.crossings(start))
        growth.work += alternation.work
      }
      site = growth.count < seeds.length ? seeds[growth.count] : growth.next()
      if (growth.count < seeds.length) continue
      const violation = need - growth.border
      if (violation > 2 * VIOLATION && violation >= deepest)
        [best, bestNeed, deepest] = [growth.count, need, violation]
      if (violation > 2 * VIOLATION || best === 0) continue
      if (this.keep('arcs', bestNeed, growth.members.subarray(0, best))) left--
      best = deepest = 0
    }
    if (best > 0) this.keep('arcs', bestNeed, growth.members.subarray(0, best))
    for (const site of growth.members.subarray(0, growth.count))
      for (const other of processesAt[site]) held[other] = 0
  }

  /** A plan crosses every border an even number of times. So if an odd number of strokes do, a leg does too. */
  private growOdd(growth: Growth, seed: number, most: number): void {
    for (let site = seed, parity = 0; site >= 0 && growth.mass < most; site = growth.next()) {
      growth.add(site)
      parity ^= this.odd[site]
      if (
        parity &&
        growth.border < 1 - VIOLATION &&
        this.keep('legs', 1, growth.members.subarray(0, growth.count))
      )
        return
    }
  }

  /** Keeps the smaller side of the border, unless it is known. */
  private keep(counts: 'arcs' | 'legs', need: number, sites: Int32Array): boolean {
    if (2 * sites.length > this.keys.length) {
      const within = new Uint8Array(this.keys.length)
      for (const site of sites) within[site] = 1
      sites = range(within.length).filter((site) => !within[site])
    }
    const name = sites.reduce((key, site) => key ^ this.keys[site], need)
    if (this.known.has(name)) return false
    const nodes: number[] = []
    for (const site of sites) nodes.push(...this.nodesAt[site])
    const moat = {
      counts,
      need,
      inside: Int32Array.from(nodes),
      closed: new Int32Array(),
      conditions: [],
      width: 0,
    }
    this.known.add(name)
    this.names.set(moat, name)
    this.found.push(moat)
    return true
  }
}
