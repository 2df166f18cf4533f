import { InputError } from '@shared/input/diagnostic'
import type { Search } from '../search/search'
import { Node, pathOf, UNKNOWN } from './node'
import type { Tree } from './tree'

interface Note<T> {
  best: number
  /** Left out when the others have it already. */
  trail: number[] | null
  message: T
}

/**
 * What all tree searches share in one lane: moving about the tree, visiting states, the incumbent's value, and
 * the account of what was left out, which decides what a search has proven.
 */
export class Explorer {
  readonly root = new Node(null, 0, null)
  /** The best value known in any lane, as of the last `share`. */
  best: number
  /** The least bound of all that was left out. */
  floor = Infinity
  /** The least quality met since it was last reset. */
  met = Infinity

  private here = this.root
  private ownBest: number
  private unsent = false
  private bestPlace: Node | number[] | null = null
  private readonly descent: Node[] = []

  constructor(
    readonly tree: Tree,
    readonly search: Search,
    private readonly depthLimit = Infinity,
  ) {
    this.best = this.ownBest = search.bestValue
    this.visitHere()
    if (Number.isFinite(this.root.bound)) this.raiseBound(this.root.bound)
  }

  /** The branch numbers that lead to the best state found in the tree, if one was. */
  get trail(): number[] | null {
    if (this.bestPlace instanceof Node) this.bestPlace = pathOf(this.bestPlace)
    return this.bestPlace
  }

  /** Whether something better than the incumbent could lie below a node. */
  isOpen(node: Node): boolean {
    return !node.terminal && node.bound < this.best
  }

  /** Records that what lies below a node will not all be searched. */
  skip(node: Node): void {
    if (!node.terminal && node.bound < this.floor) this.floor = node.bound
  }

  /** A node's first `most` choices. If it has more, the caller must come back for them or `skip` it. */
  choices(node: Node, most: number): ArrayLike<unknown> {
    return this.reach(node) ? this.tree.choices(most) : []
  }

  choicesInAnyOrder(node: Node): ArrayLike<unknown> {
    return this.reach(node) ? (this.tree.choicesInAnyOrder?.() ?? this.tree.choices(Infinity)) : []
  }

  /** Generates one child, counts it, and keeps it if it is the best solution so far. */
  visit(parent: Node, index: number, choice: unknown): Node {
    const child = new Node(parent, index, choice)
    this.moveTo(parent)
    this.tree.apply(choice)
    this.here = child
    this.visitHere()
    return child
  }

  /** Visits a node's first `width` children, and leaves out the others. */
  expand(node: Node, width: number): Node[] {
    const choices = this.choices(node, width + 1)
    if (choices.length > width) this.skip(node)
    const children: Node[] = []
    for (let i = 0; i < choices.length && i < width && !this.search.stopped; i++)
      children.push(this.visit(node, i, choices[i]))
    return children
  }

  /**
   * Trades a message and the incumbent with all lanes, and waits for them, so that no outcome depends on their
   * pace. Null means that the run is over.
   */
  share<T>(message: T): T[] | null {
    const { search } = this
    if (search.stopped) return null
    if (search.team.size === 1) return [message]
    const notes = search.team.gather<Note<T>>({
      best: this.best,
      trail: this.unsent ? this.trail : null,
      message,
    })
    this.unsent = false
    if (!notes.every((note) => note !== undefined)) {
      search.poll()
      search.stop('completed')
      return null
    }
    // Of equally good finds every lane takes the same one.
    const leader = notes.reduce((a, b) => (b.best < a.best ? b : a))
    this.best = leader.best
    this.bestPlace = leader.trail ?? this.bestPlace
    return notes.map((note) => note.message)
  }

  /** Ends a search that ran its course, with whatever it has proven. */
  conclude(): void {
    const floors = this.share(this.floor)
    if (!floors) return
    const bound = Math.min(this.best, ...floors)
    if (bound === Infinity) this.search.proveInfeasible([])
    else this.raiseBound(bound)
  }

  /** The search prices its best afresh, which may round differently, so a proof is stated in its terms. */
  private raiseBound(bound: number): void {
    this.tree.raiseBound(bound >= this.ownBest ? this.search.bestValue : bound)
  }

  /** Goes to a node in order to expand it, and returns whether that is allowed. */
  private reach(node: Node): boolean {
    // Listing choices can take far longer than the visits by which the search paces its looks at the clock.
    if (node.terminal || !this.search.poll()) return false
    this.moveTo(node)
    if (node.depth < this.depthLimit) return true
    this.skip(node)
    return false
  }

  private visitHere(): void {
    const { tree, here: node } = this
    node.terminal = tree.terminal
    node.bound = tree.bound
    node.quality = tree.quality
    node.rank = tree.rank
    node.discarded = node.bound >= this.best
    this.search.spend()
    if (node.quality < this.met) this.met = node.quality
    if (node.quality >= this.best) return
    const value = tree.offer(() => pathOf(node)) ?? node.quality
    if (value >= this.best) return
    this.best = this.ownBest = value
    this.bestPlace = node
    this.unsent = true
  }

  /** Undoes up to the common ancestor, and applies from there down. */
  private moveTo(target: Node): void {
    const { tree, descent } = this
    for (let node = target; node !== this.here;) {
      if (this.here.depth >= node.depth) {
        tree.undo()
        this.here = this.here.parent!
      } else {
        descent.push(node)
        node = node.parent!
      }
    }
    for (let node; (node = descent.pop()); this.here = node) {
      if (node.choice === UNKNOWN) node.choice = this.choiceAt(node.index)
      tree.apply(node.choice)
    }
  }

  private choiceAt(index: number): unknown {
    const choices = this.tree.choices(index + 1)
    if (index < choices.length) return choices[index]
    throw new InputError('A state has different branches on different threads.', {
      hint: 'Make them depend on the state alone, and not on chance or time.',
    })
  }
}
