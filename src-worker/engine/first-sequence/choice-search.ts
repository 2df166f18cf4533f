import type { Random } from '../../search/random'
import { Closure } from './closure'
import type { Literal, Finding } from './literals'

const OPEN = 0
const HELD = 1
const DROPPED = 2
const FIRST_RESTART = 20

/** One literal of `options` must be held once `parent` is. */
interface Need {
  parent: Literal
  options: Literal[]
  failures: number
}

interface Decision {
  literal: Literal
  trail: number
  closure: number
}

/**
 * Chooses motions so that the rules that bind stay acyclic. It is a backtracking search that drops options
 * which would close a cycle, takes forced needs first and then those that failed most often, and restarts
 * after ever more failures. A pass that ends without a restart is a proof.
 */
export class ChoiceSearch {
  private readonly needs: Need[]
  private readonly state: Uint8Array
  private readonly trail: number[] = []
  private readonly closure: Closure
  private readonly consistent: boolean
  private patience = FIRST_RESTART

  constructor(
    private readonly literals: Literal[],
    processes: number,
    private readonly random: Random,
  ) {
    this.needs = this.literals.flatMap((parent) =>
      parent.needs.map((options) => ({ parent, options, failures: 1 })),
    )
    this.state = new Uint8Array(this.literals.length)
    this.closure = new Closure(processes)
    this.consistent = literals.slice(0, processes).every((process) => this.hold(process)) && this.propagate()
  }

  /** It is 'undecided' after so many failures or when `goOn` says no. */
  run(failures: number, goOn: () => boolean): Finding {
    if (!this.consistent) return 'none'
    const root = { trail: this.trail.length, closure: this.closure.moment }
    while (failures > 0 && goOn()) {
      const result = this.dive(Math.min(failures, this.patience), goOn)
      this.undo(root)
      if (result !== 'undecided') return result
      failures -= this.patience
      this.patience *= 1.05
    }
    return 'undecided'
  }

  private dive(failures: number, goOn: () => boolean): Finding {
    const decisions: Decision[] = []
    for (let literal = this.pick(); literal; literal = this.pick()) {
      if (!goOn()) return 'undecided'
      decisions.push({ literal, trail: this.trail.length, closure: this.closure.moment })
      let consistent = this.hold(literal) && this.propagate()
      while (!consistent) {
        const last = decisions.pop()
        if (!last) return 'none'
        if (--failures < 0) return 'undecided'
        this.undo(last)
        this.set(last.literal, DROPPED)
        consistent = this.propagate()
      }
    }
    return new Set(this.literals.filter(({ index }) => this.state[index] === HELD))
  }

  private isPending({ parent, options }: Need): boolean {
    if (this.state[parent.index] !== HELD) return false
    for (const option of options) if (this.state[option.index] === HELD) return false
    return true
  }

  private pick(): Literal | undefined {
    let worst: Need | undefined
    let worstScore = 0
    for (const need of this.needs) {
      if (!this.isPending(need)) continue
      const score = need.failures * (1 + 0.2 * this.random.next())
      if (score > worstScore) [worst, worstScore] = [need, score]
    }
    const open = worst?.options.filter(({ index }) => this.state[index] === OPEN)
    return open?.[this.random.int(open.length)]
  }

  /** Drops what would close a cycle and holds what is forced, until nothing changes. False on a dead end. */
  private propagate(): boolean {
    for (let changed = true; changed;) {
      changed = false
      for (const need of this.needs) {
        if (!this.isPending(need)) continue
        let left = 0
        let last = need.parent
        for (const option of need.options) {
          if (this.state[option.index] === OPEN && this.closesCycle(option)) this.set(option, DROPPED)
          if (this.state[option.index] !== OPEN) continue
          left++
          last = option
        }
        if (left > 1) continue
        changed = true
        if (left === 1 && this.hold(last)) continue
        need.failures++
        return false
      }
    }
    return true
  }

  private closesCycle({ process, earlier, later }: Literal): boolean {
    const { state, closure } = this
    for (const other of earlier)
      if (state[other.index] === HELD && closure.reaches(process, other.process)) return true
    for (const other of later)
      if (state[other.index] === HELD && closure.reaches(other.process, process)) return true
    return false
  }

  private hold(literal: Literal): boolean {
    const { state, closure } = this
    this.set(literal, HELD)
    for (const other of literal.earlier)
      if (state[other.index] === HELD && !closure.add(other.process, literal.process)) return false
    for (const other of literal.later)
      if (state[other.index] === HELD && !closure.add(literal.process, other.process)) return false
    return true
  }

  private set({ index }: Literal, state: number): void {
    this.state[index] = state
    this.trail.push(index)
  }

  private undo(moment: Omit<Decision, 'literal'>): void {
    while (this.trail.length > moment.trail) this.state[this.trail.pop()!] = OPEN
    this.closure.undo(moment.closure)
  }
}
