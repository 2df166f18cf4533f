import type { AlternatingCycles } from './alternating-cycles'
import { walk, type Graph, type Adjacency } from './adjacency'

const LOOSE = -1
/** The farther candidates are tried only if none of so many near ones leads out of a loop. */
const NEAR = 6

/**
 * A child of edge assembly, made in place in its parent's adjacency: alternating cycles swap the parent's edges
 * for the other tour's, and the loops that result are joined by the cheapest 2-opt moves. The work depends on
 * the change and on the smallest loops, not on the size of the tour.
 */
export class Offspring {
  /** By how much the child is longer than its parent. */
  delta = 0
  evaluations = 0
  /** Edges as pairs of nodes, in the order of the changes. Both lists have `changed` entries. */
  readonly removed: Int32Array
  readonly added: Int32Array
  changed = 0

  private adjacency: Adjacency = new Int32Array()
  private readonly order: Int32Array
  private readonly position: Int32Array
  /** The positions after which the parent is cut, ascending. Piece i ends at cut i; piece 0 wraps round. */
  private readonly cuts: Int32Array
  private pieces = 0
  private readonly loopOf: Int32Array
  private readonly loopSize: Int32Array
  private readonly members: Int32Array
  private readonly inLoop: Int32Array
  private stamp = 0
  private readonly join = new Int32Array(4)
  private joinDelta = 0

  constructor(private readonly graph: Graph) {
    const { size } = graph
    this.removed = new Int32Array(6 * size)
    this.added = new Int32Array(6 * size)
    this.order = new Int32Array(size)
    this.position = new Int32Array(size)
    this.cuts = new Int32Array(size)
    this.loopOf = new Int32Array(size)
    this.loopSize = new Int32Array(size)
    this.members = new Int32Array(size)
    this.inLoop = new Int32Array(size)
  }

  setParent(adjacency: Adjacency): void {
    this.adjacency = adjacency
    walk(adjacency, this.order)
    for (let i = 0; i < this.graph.size; i++) this.position[this.order[i]] = i
    this.delta = this.changed = 0
  }

  swapCycle({ nodes, start }: AlternatingCycles, cycle: number): void {
    const from = this.changed
    for (let i = start[cycle], end = start[cycle + 1]; i < end; i += 2) {
      this.record(nodes[i], nodes[i + 1], nodes[i + 1], nodes[i + 2 < end ? i + 2 : start[cycle]])
    }
    this.rewire(this.removed, this.added, from, this.changed)
  }

  /** Call once, after all cycles have been swapped in. */
  joinLoops(): void {
    const { loopOf, loopSize, join } = this
    const loops = this.findLoops()
    for (let left = loops; left > 1; left--) {
      let smallest = -1
      for (let loop = 0; loop < loops; loop++)
        if (loopSize[loop] > 0 && (smallest < 0 || loopSize[loop] < loopSize[smallest])) smallest = loop
      this.findJoin(smallest)
      const from = this.changed
      this.record(join[0], join[1], join[0], join[2])
      this.record(join[2], join[3], join[1], join[3])
      this.rewire(this.removed, this.added, from, this.changed)
      const other = loopOf[this.pieceAt(this.position[join[2]])]
      for (let piece = 0; piece < this.pieces; piece++) if (loopOf[piece] === smallest) loopOf[piece] = other
      loopSize[other] += loopSize[smallest]
      loopSize[smallest] = 0
    }
  }

  /** Makes the adjacency the parent's again. */
  undo(): void {
    const swapped = 2 * this.pieces
    for (let to = this.changed; to > swapped; to -= 4) this.rewire(this.added, this.removed, to - 4, to)
    this.rewire(this.added, this.removed, 0, swapped)
    this.delta = this.changed = 0
  }

  private record(a: number, b: number, c: number, d: number): void {
    this.delta += this.graph.cost(c, d) - this.graph.cost(a, b)
    this.removed[this.changed] = a
    this.added[this.changed++] = c
    this.removed[this.changed] = b
    this.added[this.changed++] = d
  }

  private rewire(out: Int32Array, into: Int32Array, from: number, to: number): void {
    const { adjacency } = this
    for (let i = from; i < to; i++)
      adjacency[2 * out[i] + (adjacency[2 * out[i]] === out[i ^ 1] ? 0 : 1)] = LOOSE
    for (let i = from; i < to; i++)
      adjacency[2 * into[i] + (adjacency[2 * into[i]] === LOOSE ? 0 : 1)] = into[i ^ 1]
  }

  private pieceAt(position: number): number {
    let low = 0
    for (let high = this.pieces; low < high;) {
      const middle = (low + high) >> 1
      if (this.cuts[middle] < position) low = middle + 1
      else high = middle
    }
    return low === this.pieces ? 0 : low
  }

  private firstOf(piece: number): number {
    const position = this.cuts[(piece === 0 ? this.pieces : piece) - 1] + 1
    return position === this.graph.size ? 0 : position
  }

  private findLoops(): number {
    const { cuts, position, removed, order, adjacency, loopOf, loopSize } = this
    const { size } = this.graph
    const pieces = (this.pieces = this.changed / 2)
    for (let i = 0; i < pieces; i++) {
      const a = position[removed[2 * i]]
      const b = position[removed[2 * i + 1]]
      cuts[i] = Math.abs(a - b) === 1 ? Math.min(a, b) : size - 1
    }
    cuts.subarray(0, pieces).sort()
    loopOf.fill(-1, 0, pieces)
    let loops = 0
    for (let origin = 0; origin < pieces; origin++) {
      if (loopOf[origin] >= 0) continue
      loopSize[loops] = 0
      for (
        let piece = origin, node = order[this.firstOf(origin)], previous = adjacency[2 * node];
        loopOf[piece] < 0;
      ) {
        const first = this.firstOf(piece)
        const last = cuts[piece]
        const forward = position[node] === first
        loopOf[piece] = loops
        loopSize[loops] += last - first + (last < first ? size + 1 : 1)
        const far = order[forward ? last : first]
        if (first !== last) previous = order[forward ? (last + size - 1) % size : (first + 1) % size]
        node = adjacency[2 * far] + adjacency[2 * far + 1] - previous
        previous = far
        piece = this.pieceAt(position[node])
      }
      loops++
    }
    return loops
  }

  /** The cheapest 2-opt move between a loop and any other, along the candidates if they lead out of it. */
  private findJoin(loop: number): void {
    const { members, inLoop, order } = this
    const { candidates, width, size } = this.graph
    const stamp = ++this.stamp
    let count = 0
    for (let piece = 0; piece < this.pieces; piece++) {
      if (this.loopOf[piece] !== loop) continue
      for (let at = this.firstOf(piece); ; at = at + 1 === size ? 0 : at + 1) {
        inLoop[(members[count++] = order[at])] = stamp
        if (at === this.cuts[piece]) break
      }
    }
    this.joinDelta = Infinity
    for (let from = 0; from < width && this.joinDelta === Infinity; from += NEAR) {
      for (let member = 0; member < count; member++) {
        const node = members[member]
        const end = node * width + Math.min(width, from + NEAR)
        for (let i = node * width + from; i < end && candidates[i] >= 0; i++)
          if (inLoop[candidates[i]] !== stamp && !this.tryJoins(node, candidates[i])) break
      }
      this.evaluations += count
    }
    if (this.joinDelta < Infinity) return
    for (let other = 0; other < size; other++) if (inLoop[other] !== stamp) this.tryJoins(members[0], other)
  }

  /** Returns false if the edge from a to c alone adds more than the best join does, as farther ones then will. */
  private tryJoins(a: number, c: number): boolean {
    const { graph, adjacency, join } = this
    const direct = graph.cost(a, c)
    let hopeful = false
    for (let i = 2 * a; i < 2 * a + 2; i++) {
      const b = adjacency[i]
      if (graph.mate[a] === b) continue
      const opened = direct - graph.cost(a, b)
      if (opened >= this.joinDelta) continue
      hopeful = true
      for (let j = 2 * c; j < 2 * c + 2; j++) {
        const d = adjacency[j]
        const delta = graph.mate[c] === d ? Infinity : opened + graph.cost(b, d) - graph.cost(c, d)
        if (delta >= this.joinDelta) continue
        this.joinDelta = delta
        join[0] = a
        join[1] = b
        join[2] = c
        join[3] = d
      }
    }
    this.evaluations += 2
    return hopeful
  }
}
