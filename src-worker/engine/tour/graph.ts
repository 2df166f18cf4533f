import { sharedFloats, sharedInts } from '../compile/arrays'
import { CandidateFinder, chainsOf, Shortlist } from '../compile/candidates'
import type { CompiledTask, Plan } from '../compile/compiled-task'
import { NOWHERE } from '../compile/places'
import type { LegCosts } from '../compile/leg-costs'
import { NO_MATE, type Graph } from '../crossover/adjacency'
import type { Search } from '../../search/search'

/** Whether the task is a plain tour, its rules aside: it has no choice but the direction of strokes. */
export function tourKindOf(compiled: CompiledTask): 'undirected' | 'directed' | null {
  const { size, firstOption, mirror, symmetric, anchored } = compiled
  let undirected = symmetric
  for (let p = anchored ? 1 : 0; p < size && undirected; p++) {
    undirected = firstOption[p + 1] - firstOption[p] <= 2 && mirror[firstOption[p]] === firstOption[p + 1] - 1
  }
  if (undirected) return 'undirected'
  return mirror.length === size ? 'directed' : null
}

/**
 * A task as a symmetric travelling salesman problem. A point is one node. A stroke is two mates, joined by
 * an edge that is never removed. In a directed graph every process is a stroke from an even node to an odd
 * one, and only an odd and an even node can be joined.
 */
export class TourGraph implements Graph {
  readonly size: number
  readonly place: Int32Array
  readonly mate: Int32Array
  /** The cost of a plan beyond that of its tour. */
  readonly offset: number
  /** Row by row, cheapest first, and ended early by −1. */
  candidates: Int32Array = new Int32Array()
  candidateCosts: Float64Array = new Float64Array()
  width = 0

  /** The option by which a process runs when it is entered at this node. */
  readonly option: Int32Array
  readonly nodeOf: Int32Array

  constructor(
    private readonly compiled: CompiledTask,
    private readonly costs: LegCosts,
    readonly directed: boolean,
  ) {
    const { firstOption, entry, exit, inner } = compiled
    const nodes: { place: number[]; mate: number[]; option: number[] } = { place: [], mate: [], option: [] }
    this.nodeOf = new Int32Array(inner.length)
    let offset = 0
    for (let process = 0; process < compiled.size; process++) {
      const [forward, backward, node] = [
        firstOption[process],
        firstOption[process + 1] - 1,
        nodes.place.length,
      ]
      const isStroke = directed || entry[forward] !== exit[forward]
      offset += inner[forward]
      this.nodeOf.fill(node, forward, backward + 1)
      if (isStroke && backward > forward) this.nodeOf[backward] = node + 1
      nodes.place.push(entry[forward])
      nodes.mate.push(isStroke ? node + 1 : NO_MATE)
      nodes.option.push(forward)
      if (!isStroke) continue
      nodes.place.push(exit[forward])
      nodes.mate.push(node)
      nodes.option.push(backward)
    }
    this.offset = offset
    this.size = nodes.place.length
    this.place = Int32Array.from(nodes.place)
    this.mate = Int32Array.from(nodes.mate)
    this.option = Int32Array.from(nodes.option)
  }

  /** The cost of an edge between two nodes that are not mates. */
  cost(a: number, b: number): number {
    const { place } = this
    if (!this.directed) return this.costs.between(place[a], place[b])
    if (((a ^ b) & 1) === 0) return Infinity
    return a & 1 ? this.costs.between(place[a], place[b]) : this.costs.between(place[b], place[a])
  }

  lengthOf(nodes: Int32Array): number {
    let sum = 0
    for (let i = 0, previous = nodes[this.size - 1]; i < this.size; previous = nodes[i++]) {
      if (this.mate[previous] !== nodes[i]) sum += this.cost(previous, nodes[i])
    }
    return sum
  }

  nodesOf(plan: Plan): Int32Array {
    const nodes = new Int32Array(this.size)
    let count = 0
    for (const option of plan) {
      const node = (nodes[count++] = this.nodeOf[option])
      if (this.mate[node] !== NO_MATE) nodes[count++] = this.mate[node]
    }
    return nodes
  }

  /** Reads the cycle from node 0, in the direction that takes its process forwards. */
  planOf(nodes: Int32Array, option = this.option): Plan {
    const { size, mate } = this
    const plan = new Int32Array(this.compiled.size)
    let at = nodes.indexOf(0)
    const stride = nodes[(at + size - 1) % size] === mate[0] ? size - 1 : 1
    for (let position = 0; position < plan.length; position++) {
      plan[position] = option[nodes[at]]
      at = (at + (mate[nodes[at]] === NO_MATE ? stride : 2 * stride)) % size
    }
    return plan
  }

  /** The lanes fill one shared table, a part each. Returns false if the run stopped first. */
  findCandidates(search: Search, team = search.team): boolean {
    const finders = this.finders()
    const free = this.place
      .subarray(0, 2)
      .reduce<number[]>((nodes, place, node) => (place === NOWHERE ? [...nodes, node] : nodes), [])
    const nearest = finders[0].extras >= 4 ? 5 : 8
    const list = new Shortlist((this.width = nearest + finders[0].extras + Math.min(1, free.length)))
    const entries = this.size * this.width
    const [table] = team.gather(
      team.lane === 0 ? { nodes: sharedInts(entries).fill(-1), costs: sharedFloats(entries) } : null,
    )
    if (!table) return false
    const nodes = [...free, ...finders.flatMap((finder) => [...finder.keysByLocality()])]
    const part = (lane: number): number => Math.floor((this.size * lane) / team.size)
    for (const node of nodes.slice(part(team.lane), part(team.lane + 1))) {
      if (node % 64 === 0 && !search.poll()) return false
      list.length = 0
      finders[node % finders.length].collect(
        this.place[node],
        nearest,
        this.directed ? this.mate[node] : node,
        list,
        this.mate[node],
      )
      for (const other of free) {
        if (other !== node && other !== this.mate[node] && this.cost(node, other) < Infinity)
          list.add(other, this.cost(node, other))
      }
      for (let i = 0; i < list.length; i++) {
        table.nodes[node * this.width + i] = list.keys[i]
        table.costs[node * this.width + i] = list.costs[i]
      }
    }
    this.candidates = table.nodes
    this.candidateCosts = table.costs
    return team.gather(true).every(Boolean)
  }

  /** One for all nodes, or one for the even nodes and one for the odd. */
  private finders(): CandidateFinder[] {
    const chains = this.compiled.places.dimensions <= 3 ? chainsOf(this.compiled) : null
    const placed = this.place.map((_, node) => node).filter((node) => this.place[node] !== NOWHERE)
    const among = (nodes: Int32Array, incoming: boolean): CandidateFinder =>
      this.finderAmong(nodes, incoming, chains)
    if (!this.directed) return [among(placed, false)]
    return [
      among(
        placed.filter((node) => node & 1),
        true,
      ),
      among(
        placed.filter((node) => !(node & 1)),
        false,
      ),
    ]
  }

  finderAmong(nodes: Int32Array, incoming: boolean, chains: Int32Array | null = null): CandidateFinder {
    return new CandidateFinder(
      this.costs,
      nodes.map((node) => this.place[node]),
      nodes,
      incoming,
      chains,
    )
  }
}
