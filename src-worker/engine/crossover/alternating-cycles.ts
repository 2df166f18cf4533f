import type { Random } from '../../search/random'
import { range } from '../compile/arrays'
import { UnionFind } from '../compile/union-find'
import type { Adjacency } from './adjacency'

const USED = -1

/**
 * Splits the edges in which two tours differ into cycles that take an edge from each in turn. In a cycle's
 * list of nodes, edges 0–1, 2–3, … belong to the first tour, and 1–2, 3–4, … back to 0 belong to the second.
 */
export class AlternatingCycles {
  readonly nodes: Int32Array
  /** Cycle i is `nodes[start[i]]` up to `nodes[start[i + 1]]`. */
  readonly start: Int32Array
  count = 0

  /** Four to a node: its unused edges of the first tour, then those of the second. */
  private readonly open: Int32Array
  private readonly path: Int32Array
  /** Two to a node: where it stands on the path at an even index and at an odd one, or −1. */
  private readonly onPath: Int32Array
  private readonly differing: Int32Array

  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {
    this.nodes = new Int32Array(2 * size)
    this.start = new Int32Array(size + 1)
    this.open = new Int32Array(4 * size)
    this.path = new Int32Array(2 * size + 1)
    this.onPath = new Int32Array(2 * size).fill(-1)
    this.differing = new Int32Array(size)
  }

  /** Finds up to `most` cycles, from random starts. */
  find(first: Adjacency, second: Adjacency, most = Infinity): void {
    const { open, differing, random } = this
    let left = 0
    for (let node = 0; node < this.size; node++) {
      const a = first[2 * node]
      const b = first[2 * node + 1]
      const c = second[2 * node]
      const d = second[2 * node + 1]
      if ((a === c && b === d) || (a === d && b === c)) continue
      open[4 * node] = a === c || a === d ? USED : a
      open[4 * node + 1] = b === c || b === d ? USED : b
      open[4 * node + 2] = c === a || c === b ? USED : c
      open[4 * node + 3] = d === a || d === b ? USED : d
      differing[left++] = node
    }
    this.count = 0
    while (left > 0 && this.count < most) {
      const pick = random.int(left)
      const node = differing[pick]
      if (open[4 * node] === USED && open[4 * node + 1] === USED) differing[pick] = differing[--left]
      else this.trace(node)
    }
  }

  /** The cycles in groups that share no node. */
  regions(): number[][] {
    const { nodes, start } = this
    const sets = new UnionFind(this.size)
    const all = range(this.count)
    for (const cycle of all)
      for (let i = start[cycle] + 1; i < start[cycle + 1]; i++) sets.join(nodes[i], nodes[i - 1])
    return [...Map.groupBy(all, (cycle) => sets.find(nodes[start[cycle]])).values()]
  }

  /** Whether a tour still has the edges that a cycle takes out, and none of those that it puts in. */
  fits(cycle: number, tour: Adjacency): boolean {
    const { nodes, start } = this
    for (
      let i = start[cycle], previous = nodes[start[cycle + 1] - 1];
      i < start[cycle + 1];
      previous = nodes[i++]
    ) {
      const isJoined = tour[2 * previous] === nodes[i] || tour[2 * previous + 1] === nodes[i]
      if (isJoined !== ((i & 1) === 1)) return false
    }
    return true
  }

  /** Walks from a node until it is back, and cuts off a cycle whenever the path meets itself in phase. */
  private trace(origin: number): void {
    const { path, onPath } = this
    let length = 0
    path[0] = origin
    onPath[2 * origin] = 0
    do {
      const node = this.takeEdge(path[length], length & 1)
      path[++length] = node
      const met = onPath[2 * node + (length & 1)]
      if (met < 0) {
        onPath[2 * node + (length & 1)] = length
        continue
      }
      let at = this.start[this.count]
      for (let i = met + (met & 1), end = length + (met & 1); i < end; i++) this.nodes[at++] = path[i]
      this.start[++this.count] = at
      for (let i = met + 1; i < length; i++) onPath[2 * path[i] + (i & 1)] = -1
      length = met
    } while (length > 0)
    onPath[2 * origin] = -1
  }

  private takeEdge(node: number, tour: number): number {
    const { open } = this
    let slot = 4 * node + 2 * tour
    if (open[slot] === USED || (open[slot + 1] !== USED && this.random.next() < 0.5)) slot++
    const other = open[slot]
    const back = 4 * other + 2 * tour
    open[slot] = USED
    open[open[back] === node ? back : back + 1] = USED
    return other
  }
}
