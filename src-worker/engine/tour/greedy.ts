import type { Search } from '../../search/search'
import { range } from '../compile/arrays'
import { Shortlist } from '../compile/candidates'
import { NOWHERE } from '../compile/places'
import { UnionFind } from '../compile/union-find'
import type { TourGraph } from './graph'
import { NO_MATE, walk } from '../crossover/adjacency'

const FREE = -1
const NEAREST_ENDS = 5

/** Up to NEAREST_ENDS edges for each of so many nodes. */
class Edges {
  readonly from: Int32Array
  readonly to: Int32Array
  readonly cost: Float64Array
  count = 0

  constructor(nodes: number) {
    this.from = new Int32Array(nodes * NEAREST_ENDS)
    this.to = new Int32Array(nodes * NEAREST_ENDS)
    this.cost = new Float64Array(nodes * NEAREST_ENDS)
  }

  add(from: number, to: number, cost: number): void {
    this.from[this.count] = from
    this.to[this.count] = to
    this.cost[this.count++] = cost
  }
}

/**
 * Builds a tour from the cheapest edges that keep it a set of paths, so strokes that touch are chained
 * first. The ends that are left over are joined by the same rule, round after round. `noise` scatters the
 * costs by up to that share, for different tours. Null if the run stops meanwhile.
 */
export function greedyTour(graph: TourGraph, search: Search, noise = 0): Int32Array | null {
  const { size, mate, place } = graph
  const adjacency = new Int32Array(2 * size).fill(FREE)
  const paths = new UnionFind(size)
  let edges = 0
  const connect = (a: number, b: number): void => {
    adjacency[adjacency[2 * a] === FREE ? 2 * a : 2 * a + 1] = b
    adjacency[adjacency[2 * b] === FREE ? 2 * b : 2 * b + 1] = a
    edges++
  }
  const tryLink = (a: number, b: number): void => {
    if (
      adjacency[2 * a + 1] === FREE &&
      adjacency[2 * b + 1] === FREE &&
      graph.cost(a, b) < Infinity &&
      paths.join(a, b)
    )
      connect(a, b)
  }
  const addCheapest = ({ from, to, cost, count }: Edges): void => {
    // Free edges are scattered too, so that closed contours are opened at different corners.
    for (let edge = 0; noise > 0 && edge < count; edge++)
      cost[edge] = (cost[edge] || 1e-300) * (1 + noise * search.random.next())
    // Each edge's number replaces the last digits of its cost, so that the native sort can order them.
    const words = new Int32Array(cost.buffer)
    for (let edge = 0; edge < count; edge++) words[2 * edge] = edge
    cost.subarray(0, count).sort()
    for (let i = 0; i < count; i++) tryLink(from[words[2 * i]], to[words[2 * i]])
  }
  for (let node = 0; node < size; node++)
    if (mate[node] !== NO_MATE && paths.join(node, mate[node])) connect(node, mate[node])

  addCheapest(candidateEdges(graph))
  let ends = range(size).filter((node) => adjacency[2 * node + 1] === FREE)
  for (
    let before = 0;
    edges > before && search.poll();
    ends = ends.filter((node) => adjacency[2 * node + 1] === FREE)
  ) {
    before = edges
    // Legs to nowhere are free, so they are best kept for the ends that nothing else wants.
    addCheapest(
      edgesAmong(
        graph,
        ends.filter((node) => place[node] !== NOWHERE),
      ),
    )
  }
  if (search.stopped) return null
  while (edges < size - 1) for (const a of ends) for (const b of ends) tryLink(a, b)
  const [first, last] = ends.filter((node) => adjacency[2 * node + 1] === FREE)
  connect(first, last)
  return walk(adjacency)
}

function candidateEdges({ size, width, candidates, candidateCosts, place }: TourGraph): Edges {
  const edges = new Edges(size)
  for (let node = 0; node < size; node++) {
    for (let i = node * width, end = i + Math.min(width, NEAREST_ENDS); i < end && candidates[i] >= 0; i++) {
      if (place[node] !== NOWHERE && place[candidates[i]] !== NOWHERE)
        edges.add(node, candidates[i], candidateCosts[i])
    }
  }
  return edges
}

function edgesAmong(graph: TourGraph, ends: Int32Array): Edges {
  const edges = new Edges(ends.length)
  const finder = graph.finderAmong(graph.directed ? ends.filter((node) => !(node & 1)) : ends, false)
  const list = new Shortlist(NEAREST_ENDS)
  for (const node of graph.directed ? ends.filter((node) => node & 1) : ends) {
    list.length = 0
    finder.collect(graph.place[node], NEAREST_ENDS, node, list)
    for (let i = 0; i < list.length; i++) edges.add(node, list.keys[i], list.costs[i])
  }
  return edges
}
