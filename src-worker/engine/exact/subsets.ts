import { listAt } from '../compile/arrays'
import type { CompiledTask, Plan } from '../compile/compiled-task'
import type { Engine } from '../engine'

/** Sets of processes are bits of a small integer. */
export const SUBSET_PROCESSES = 30

/** The best way found to run a set of processes and leave at some place. */
interface Label {
  option: number
  cost: number
  previous: Label | null
}

interface State {
  done: number
  /** As bits: the motion marks of processes still to run that it is too late for. */
  barred: bigint
  /** The least that the processes still to run can cost. */
  rest: number
  labels: Label[]
}

/** What the rules say about one option, as bit sets. */
interface OptionRules {
  /** The processes that must be done first. */
  needs: number
  marks: bigint
  bars: bigint
}

function rulesByOption({ size, processOf, rules }: CompiledTask): OptionRules[] {
  const bits = (marks: number[]): bigint => marks.reduce((set, mark) => set | (1n << BigInt(mark - size)), 0n)
  return Array.from(processOf, (process, option) => {
    const marks = [...listAt(rules.marks, option)]
    const earlier = [process, ...marks].flatMap((mark) => [...listAt(rules.earlier, mark)])
    return {
      needs: earlier.reduce((set, mark) => (mark < size ? set | (1 << mark) : set), 0),
      marks: bits(marks),
      bars: bits(earlier.filter((mark) => mark >= size)),
    }
  })
}

export const FIRST_EFFORT = 1_000_000

/**
 * Dynamic programming over sets of processes, which keeps only what could still beat the incumbent. It
 * proves the incumbent optimal, or finds the optimum, unless that takes more than `effort` evaluations.
 */
export function solveBySubsets(engine: Engine, effort: number): void {
  // Setting up prices every leg between two places.
  if (engine.compiled.places.count ** 2 <= effort) new SubsetProgram(engine).run(effort)
}

/** A try that comes before any search must leave most of a small budget, as it has nothing to show if it fails. */
export const firstEffort = ({ search }: Engine): number => Math.min(FIRST_EFFORT, search.evaluationLimit / 4)

class SubsetProgram {
  private readonly compiled: CompiledTask
  private readonly rules: OptionRules[]
  /** By process: its motion marks as bits, and the least that going to it and running it can cost. */
  private readonly ownMarks: bigint[]
  private readonly least: Float64Array
  private deadline = 0

  constructor(private readonly engine: Engine) {
    const { size, processOf, entry, exit, inner } = (this.compiled = engine.compiled)
    this.rules = rulesByOption(this.compiled)
    this.ownMarks = Array.from({ length: size }, () => 0n)
    this.least = new Float64Array(size).fill(Infinity)
    const exits = Map.groupBy(processOf.keys(), (option) => exit[option])
    const arrivals = new Map<number, number>()
    processOf.forEach((process, option) => {
      if (!engine.search.poll()) return
      const key = entry[option] * size + process
      if (!arrivals.has(key)) {
        let cheapest = Infinity
        for (const [place, options] of exits) {
          const usable =
            size === 1 || processOf[options[0]] !== process || processOf[options.at(-1)!] !== process
          if (usable) cheapest = Math.min(cheapest, engine.costs.between(place, entry[option]))
        }
        arrivals.set(key, cheapest)
      }
      this.ownMarks[process] |= this.rules[option].marks
      this.least[process] = Math.min(this.least[process], arrivals.get(key)! + inner[option])
    })
  }

  run(effort: number): void {
    const { firstOption, size } = this.compiled
    const { search, incumbent } = this.engine
    this.deadline = search.evaluations + effort
    // A closed loop can begin anywhere, so it begins at the process with the fewest options to try.
    let first = 0
    for (let p = 1; p < size; p++)
      if (firstOption[p + 1] - firstOption[p] < firstOption[first + 1] - firstOption[first]) first = p
    for (let option = firstOption[first]; option < firstOption[first + 1]; option++)
      if (!this.solveFrom(option)) return
    incumbent.raiseBound(incumbent.cost)
  }

  /** Returns whether it finished. */
  private solveFrom(start: number): boolean {
    const { size, processOf, inner, entry, exit } = this.compiled
    const { search, incumbent, costs } = this.engine
    // The leg back to the start is still to come, so only its inner cost leaves the rest.
    const rest = this.least.reduce((sum, least) => sum + least) - inner[start]
    let states: State[] = [
      {
        done: 1 << processOf[start],
        barred: 0n,
        rest,
        labels: [{ option: start, cost: inner[start], previous: null }],
      },
    ]
    for (let depth = 1; depth < size; depth++) {
      const next = new Map<number | string, State>()
      for (const state of states) {
        if (
          !search.spend(this.expand(state, next)) ||
          search.evaluations > this.deadline ||
          !incumbent.sync()
        )
          return false
      }
      states = [...next.values()]
    }
    for (const label of states.flatMap((state) => state.labels)) {
      if (incumbent.isBeatenBy(label.cost + costs.between(exit[label.option], entry[start])))
        incumbent.offer(planOf(label))
    }
    return true
  }

  /** Returns how many legs it priced. */
  private expand(state: State, next: Map<number | string, State>): number {
    const { size, firstOption, entry, exit, inner } = this.compiled
    const { costs, incumbent } = this.engine
    const { labels, done, barred } = state
    let evaluations = size
    for (let process = 0; process < size; process++) {
      if (done & (1 << process)) continue
      const rest = state.rest - this.least[process]
      let previous = labels[0]
      let arrival = Infinity
      for (let option = firstOption[process], priced = -1; option < firstOption[process + 1]; option++) {
        const { needs, marks } = this.rules[option]
        if (needs & ~done || (barred && barred & marks)) continue
        if (entry[option] !== priced) {
          priced = entry[option]
          arrival = Infinity
          evaluations += labels.length
          for (const label of labels) {
            const cost = label.cost + costs.between(exit[label.option], priced)
            if (cost >= arrival) continue
            arrival = cost
            previous = label
          }
        }
        const cost = arrival + inner[option]
        if (!incumbent.isBeatenBy(cost + rest)) continue
        this.keep(this.successor(state, option, rest, next), { option, cost, previous })
        evaluations += this.compiled.rules.conditional ? 24 : 8
      }
    }
    return evaluations
  }

  private successor(state: State, option: number, rest: number, next: Map<number | string, State>): State {
    const { processOf, rules, size } = this.compiled
    const done = state.done | (1 << processOf[option])
    let { barred } = state
    if (rules.conditional) {
      barred |= this.rules[option].bars
      for (let p = 0; p < size && barred; p++) if (done & (1 << p)) barred &= ~this.ownMarks[p]
    }
    const key = barred ? `${done} ${barred}` : done
    let successor = next.get(key)
    if (!successor) next.set(key, (successor = { done, barred, rest, labels: [] }))
    return successor
  }

  private keep({ labels }: State, label: Label): void {
    const { exit } = this.compiled
    let slot = 0
    while (slot < labels.length && exit[labels[slot].option] !== exit[label.option]) slot++
    if (slot === labels.length || label.cost < labels[slot].cost) labels[slot] = label
  }
}

function planOf(last: Label): Plan {
  const options: number[] = []
  for (let label: Label | null = last; label; label = label.previous) options.push(label.option)
  return Int32Array.from(options.reverse())
}
