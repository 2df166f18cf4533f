import type { Search } from '../../search/search'
import { TourChecker } from '../checked/tours'
import { WorkQueue } from '../work-queue'
import { BlockTour } from './block-tour'
import type { TourGraph } from './graph'
import { ArrayTour, type Tour } from './tour'

const ARRAY_NODES = 4000
/** The most 3-opt moves in one chain. */
const DEPTH = 6
const WALK = 10

/** Lin–Kernighan with 3-opt moves, which include all Or-moves, and with local double-bridge kicks. */
export class LinKernighan {
  readonly tour: Tour
  readonly queue: WorkQueue
  length = 0
  /** Changes of length smaller than this are rounding. */
  epsilon = 0

  /** The reversals since the last `commit`, four nodes each. */
  private journal = new Int32Array(1024)
  private journalLength = 0
  private committedLength = 0
  private evaluations = 0

  /** The best move that `search` saw, as t3 to t6, and the gain before closing it. */
  private readonly move = new Int32Array(4)
  private moveGain = 0
  /** The edges that the running chain has added, which it must not remove again. */
  private readonly added = new Int32Array(4 * DEPTH)
  private addedLength = 0
  private readonly cuts = new Int32Array(4)
  private readonly checker: TourChecker | null

  constructor(
    private readonly graph: TourGraph,
    private readonly search: Search,
  ) {
    this.tour = graph.size > ARRAY_NODES ? new BlockTour(graph.size) : new ArrayTour(graph.size)
    this.queue = new WorkQueue(graph.size)
    this.checker = search.checked ? new TourChecker(graph) : null
  }

  load(nodes: Int32Array): void {
    this.tour.load(nodes)
    this.length = this.graph.lengthOf(nodes)
    this.check('the length of a loaded tour')
    this.commit()
  }

  /** Loads a tour and descends from all of its nodes. */
  optimise(nodes: Int32Array): Int32Array {
    this.load(nodes)
    for (const node of nodes) this.queue.push(node)
    this.descend(false)
    return this.tour.nodes()
  }

  commit(): void {
    this.journalLength = 0
    this.committedLength = this.length
    this.epsilon = 1e-12 * (Math.abs(this.length) + Math.abs(this.graph.offset)) + Number.MIN_VALUE
  }

  rollBack(): void {
    this.undoTo(0)
    this.length = this.committedLength
    this.check('the length after rolling back')
  }

  /** Improves from every queued node until no chain gains. */
  descend(keepsJournal: boolean): void {
    const { queue, tour } = this
    while (queue.length > 0) {
      const t1 = queue.pop()
      const improved = this.chain(t1, tour.next(t1)) || this.chain(t1, tour.previous(t1))
      if (improved) this.check('the length after a chain')
      if (improved && !keepsJournal) this.commit()
      if (!this.search.spend(this.evaluations + 1)) queue.clear()
      this.evaluations = 0
    }
  }

  /** Cuts four edges that a random walk finds near a node, and reconnects them as a double bridge. */
  kick(start: number): void {
    const { tour, cuts, graph } = this
    const { random } = this.search
    const hops = 1 + random.int(WALK)
    let count = 0
    for (let tries = 0, node = start; count < 4; tries++) {
      if (tries > 20) return
      if (graph.mate[node] === tour.next(node)) node = tour.next(node)
      let slot = 0
      while (slot < count && tour.rank(cuts[slot]) < tour.rank(node)) slot++
      if (slot === count || cuts[slot] !== node) {
        for (let i = count++; i > slot; i--) cuts[i] = cuts[i - 1]
        cuts[slot] = node
      }
      for (let i = 0; i < hops; i++) {
        const other = graph.candidates[node * graph.width + random.int(graph.width)]
        node = other >= 0 ? other : tour.next(node)
      }
    }
    this.doubleBridge(cuts[0], cuts[1], cuts[2], cuts[3])
    this.check('the length after a kick')
  }

  private check(what: string): void {
    this.checker?.tour(what, this.tour.nodes(), this.length)
  }

  private doubleBridge(a: number, b: number, c: number, d: number): void {
    const { tour, graph } = this
    const a2 = tour.next(a)
    const b2 = tour.next(b)
    const c2 = tour.next(c)
    const d2 = tour.next(d)
    this.length += graph.cost(a, c2) + graph.cost(d, b2) + graph.cost(c, a2) + graph.cost(b, d2)
    this.length -= graph.cost(a, a2) + graph.cost(b, b2) + graph.cost(c, c2) + graph.cost(d, d2)
    const moment = this.journalLength
    this.exchange(a, a2, d2, d)
    this.exchange(a, d, c, c2)
    this.exchange(d, c, b, b2)
    this.exchange(c, b, d2, a2)
    this.wake(moment)
  }

  /** Removes the edge (t1, t2), and goes on from t2 until the tour can be closed with a gain. */
  private chain(t1: number, t2: number): boolean {
    const { graph, move, added } = this
    if (graph.mate[t1] === t2) return false
    const moment = this.journalLength
    let gain = graph.cost(t1, t2)
    this.addedLength = 0
    for (let depth = 1; ; depth++) {
      const closed = this.findMove(t1, t2, gain)
      if (closed > 0) {
        this.makeMove(t1, t2)
        this.length -= closed
        // Losing a forbidding edge leaves the running length with none of its digits.
        if (closed > 1000 * Math.abs(this.length)) this.length = graph.lengthOf(this.tour.nodes())
        this.wake(moment)
        return true
      }
      if (this.moveGain === -Infinity || depth === DEPTH) break
      this.makeMove(t1, t2)
      added[this.addedLength++] = t2
      for (let i = 0; i < 3; i++) added[this.addedLength++] = move[i]
      gain = this.moveGain
      t2 = move[3]
    }
    this.undoTo(moment)
    return false
  }

  /** Returns the gain of the first move that closes with one. Otherwise 0, and `move` is the most promising. */
  private findMove(t1: number, t2: number, gain: number): number {
    const { tour, graph } = this
    const { candidates, candidateCosts, width, mate } = graph
    const forward = tour.next(t1) === t2
    const afterT2 = forward ? tour.next(t2) : tour.previous(t2)
    this.moveGain = -Infinity
    for (let i = t2 * width, end = i + width; i < end; i++) {
      const t3 = candidates[i]
      const g1 = gain - candidateCosts[i]
      if (t3 < 0 || g1 <= this.epsilon) break
      if (t3 === t1 || t3 === afterT2) continue
      for (let side = 0; side < 2; side++) {
        const closes = side === 0
        const t4 = closes === forward ? tour.previous(t3) : tour.next(t3)
        if (mate[t3] === t4 || this.wasAdded(t3, t4)) continue
        const g2 = g1 + graph.cost(t3, t4)
        this.evaluations++
        const closed = closes ? g2 - graph.cost(t4, t1) : 0
        if (closed > this.epsilon) {
          this.remember(t3, t4, -1, -1)
          return closed
        }
        const deeper = this.findThirdCut(t1, t2, t3, t4, g2, forward, closes)
        if (deeper > 0) return deeper
      }
    }
    return 0
  }

  private findThirdCut(
    t1: number,
    t2: number,
    t3: number,
    t4: number,
    gain: number,
    forward: boolean,
    closes: boolean,
  ): number {
    const { tour, graph } = this
    const { candidates, candidateCosts, width, mate } = graph
    const nextOfT4 = tour.next(t4)
    const previousOfT4 = tour.previous(t4)
    const low = tour.rank(forward ? t2 : t3)
    const high = tour.rank(forward ? t3 : t2)
    for (let i = t4 * width, end = i + width; i < end; i++) {
      const t5 = candidates[i]
      const g3 = gain - candidateCosts[i]
      if (t5 < 0 || g3 <= this.epsilon) break
      if (t5 === nextOfT4 || t5 === previousOfT4) continue
      const rank = tour.rank(t5)
      const inside = low <= high ? rank >= low && rank <= high : rank >= low || rank <= high
      // If the first two cuts left a loop from t2 to t3, the third must open it, and may do so either way.
      if (!closes && !inside) continue
      for (let side = 0; side < (closes ? 1 : 2); side++) {
        const onward = closes ? inside : side === 0
        const t6 = onward === forward ? tour.next(t5) : tour.previous(t5)
        if (t6 === t1 || t5 === t1 || mate[t5] === t6) continue
        const g4 = g3 + graph.cost(t5, t6)
        const closed = g4 - graph.cost(t6, t1)
        this.evaluations++
        if (closed > this.epsilon && mate[t6] !== t1) {
          this.remember(t3, t4, t5, t6)
          return closed
        }
        if (g4 <= this.moveGain || g4 <= candidateCosts[t6 * width] || this.wasAdded(t5, t6)) continue
        this.moveGain = g4
        this.remember(t3, t4, t5, t6)
      }
    }
    return 0
  }

  private remember(t3: number, t4: number, t5: number, t6: number): void {
    const { move } = this
    move[0] = t3
    move[1] = t4
    move[2] = t5
    move[3] = t6
  }

  private wasAdded(a: number, b: number): boolean {
    for (let i = 0; i < this.addedLength; i++) if (this.added[i] === a && this.added[i ^ 1] === b) return true
    return false
  }

  private makeMove(t1: number, t2: number): void {
    const { tour, move } = this
    const t3 = move[0]
    const t4 = move[1]
    const t5 = move[2]
    const t6 = move[3]
    const forward = tour.next(t1) === t2
    if ((tour.next(t4) === t3) === forward) {
      this.exchange(t1, t2, t3, t4)
      if (t5 >= 0) this.exchange(t1, t4, t5, t6)
    } else if ((tour.next(t5) === t6) === forward) {
      this.exchange(t1, t2, t4, t3)
      this.exchange(t1, t3, t5, t6)
      this.exchange(t3, t5, t4, t2)
    } else {
      this.exchange(t1, t2, t5, t6)
      this.exchange(t2, t5, t4, t3)
    }
  }

  /** The 2-opt move that turns a b … d c into a d … b c. */
  private exchange(a: number, b: number, c: number, d: number): void {
    this.reverseBetween(a, b, d)
    if (this.journalLength === this.journal.length) {
      const longer = new Int32Array(2 * this.journalLength)
      longer.set(this.journal)
      this.journal = longer
    }
    const { journal } = this
    journal[this.journalLength++] = a
    journal[this.journalLength++] = b
    journal[this.journalLength++] = c
    journal[this.journalLength++] = d
  }

  private reverseBetween(outside: number, first: number, last: number): void {
    if (this.tour.next(outside) === first) this.tour.reverse(first, last)
    else this.tour.reverse(last, first)
  }

  private undoTo(moment: number): void {
    const { journal } = this
    for (let i = this.journalLength - 4; i >= moment; i -= 4)
      this.reverseBetween(journal[i], journal[i + 3], journal[i + 1])
    this.journalLength = moment
  }

  private wake(moment: number): void {
    for (let i = moment; i < this.journalLength; i++) this.queue.push(this.journal[i])
  }
}
