import { shareLists, type Lists } from '../../compile/arrays'
import { RoundSizes } from '../../rounds'
import { bindingSuccessors } from '../mender'
import type { RuinAndRecreate } from './ruin-and-recreate/ruin-and-recreate'
import type { LocalSearch } from '../local-search'
import type { Contender } from './contender'
import { BeamPool } from './beam-pool'

const FIRST_WIDTH = 64
/** Ruin-and-recreate trials for each process that the result gets. */
const POLISH = 5
/** Width × processes: what the trail of all layers may hold. */
const MOST_STATES = 6_000_000

/**
 * Beam search over partial plans that merges those with the same processes done and the same place reached. Rules
 * leave few processes ready at a time, so the tighter they are, the closer this comes to exact dynamic programming.
 * Options that rules depend on stay as the incumbent has them.
 */
export class BeamSearch implements Contender {
  private readonly sizes: RoundSizes
  private readonly words: number
  /** Random keys, whose exclusive-or identifies a set of processes. */
  private readonly processKey: Int32Array
  /** By process, the least that running it costs: states are ranked by what they have paid beyond that. */
  private readonly least: Float64Array
  private successors: Lists = shareLists([])
  private needs = new Int32Array()
  private allowed = new Uint8Array()

  constructor(
    private readonly local: LocalSearch,
    private readonly ruins: RuinAndRecreate,
  ) {
    const { search, compiled } = local.engine
    this.sizes = new RoundSizes(search, FIRST_WIDTH, 4, MOST_STATES / compiled.size)
    this.words = Math.ceil(compiled.size / 32)
    this.processKey = new Int32Array(compiled.size).map(() => search.random.next() * 2 ** 32)
    this.least = new Float64Array(compiled.size).fill(Infinity)
    compiled.processOf.forEach(
      (process, option) => (this.least[process] = Math.min(this.least[process], compiled.inner[option])),
    )
  }

  round(): number {
    const { local } = this
    this.sizes.run((width) => {
      local.order.load(local.engine.incumbent.plan)
      const ready = this.readRules()
      if (!this.search(width, ready)) return

      local.descendFully()
      this.ruins.quench(POLISH * local.order.size)
    })
    return local.order.cost
  }

  /** Returns the processes that are ready at the start, as bits. */
  private readRules(): Int32Array {
    const { order } = this.local
    const { size, compiled } = order
    const { words } = this
    const successors = bindingSuccessors(order)
    const ready = new Int32Array(words)
    this.successors = shareLists(successors)
    this.needs = new Int32Array(size * words)
    successors.forEach((targets, process) =>
      targets.forEach((next) => (this.needs[next * words + (process >> 5)] |= 1 << process)),
    )
    const waiting = new Set(successors.flat())
    for (let process = 1; process < size; process++)
      if (!waiting.has(process)) ready[process >> 5] |= 1 << process
    const { start } = compiled.rules.marks
    this.allowed = Uint8Array.from(compiled.processOf, (process, option) =>
      Number(start[option] === start[option + 1] || option === order.optionOf[process]),
    )
    return ready
  }

  private search(width: number, firstReady: Int32Array): boolean {
    const { local, words } = this
    const { order } = local
    const { size, compiled, costs } = order
    const pool = new BeamPool(width)
    const parentAt = new Int32Array(size * width)
    const optionAt = new Int32Array(size * width)
    let layer = new Layer(width, words)
    let next = new Layer(width, words)
    layer.ready.set(firstReady)
    layer.count = 1
    for (let depth = 1; depth < size; depth++) {
      for (let state = 0; state < layer.count; state++) {
        if (
          !local.spend(this.expand(layer, state, compiled.exit[optionAt[(depth - 1) * width + state]], pool))
        )
          return false
      }
      next.count = pool.trim()
      for (let state = 0; state < next.count; state++) {
        parentAt[depth * width + state] = pool.parent[state]
        optionAt[depth * width + state] = pool.option[state]
        next.cost[state] = pool.cost[state]
        this.advance(layer, pool.parent[state], compiled.processOf[pool.option[state]], next, state)
      }
      pool.clear()
      ;[layer, next] = [next, layer]
      if (!local.spend(4 * layer.count) || !local.engine.incumbent.sync()) return false
    }
    const total = (state: number): number =>
      layer.cost[state] +
      costs.between(compiled.exit[optionAt[(size - 1) * width + state]], compiled.entry[0])
    let state = 0
    for (let other = 1; other < layer.count; other++) if (total(other) < total(state)) state = other
    const plan = new Int32Array(size)
    for (let depth = size - 1; depth > 0; state = parentAt[depth-- * width + state])
      plan[depth] = optionAt[depth * width + state]
    order.load(plan)
    return true
  }

  /** Returns how many legs it priced. */
  private expand(layer: Layer, state: number, place: number, pool: BeamPool): number {
    const { costs, compiled } = this.local.order
    const { firstOption, entry, exit, inner } = compiled
    let evaluations = 0
    for (let word = 0; word < this.words; word++) {
      for (let bits = layer.ready[state * this.words + word]; bits !== 0; bits &= bits - 1) {
        const process = 32 * word + 31 - Math.clz32(bits & -bits)
        const paid = layer.cost[state] - this.least[process]
        for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
          const cost = paid + costs.between(place, entry[option]) + inner[option]
          evaluations++
          if (cost >= pool.threshold || !this.allowed[option]) continue
          pool.add(
            layer.key[state] ^ this.processKey[process] ^ Math.imul(exit[option], 0x9e3779b1),
            cost,
            state,
            option,
          )
        }
      }
    }
    return 1 + (evaluations >> 2)
  }

  private advance(from: Layer, parent: number, process: number, to: Layer, state: number): void {
    const { words, needs } = this
    const { start, items } = this.successors
    const row = state * words
    for (let word = 0; word < words; word++) {
      to.done[row + word] = from.done[parent * words + word]
      to.ready[row + word] = from.ready[parent * words + word]
    }
    to.key[state] = from.key[parent] ^ this.processKey[process]
    to.done[row + (process >> 5)] |= 1 << process
    to.ready[row + (process >> 5)] &= ~(1 << process)
    for (let i = start[process]; i < start[process + 1]; i++) {
      let word = 0
      while (word < words && (needs[items[i] * words + word] & ~to.done[row + word]) === 0) word++
      if (word === words) to.ready[row + (items[i] >> 5)] |= 1 << items[i]
    }
  }
}

/** The states of one depth. `done` and `ready` hold a row of bits for each. */
class Layer {
  count = 0
  readonly cost: Float64Array
  readonly key: Int32Array
  readonly done: Int32Array
  readonly ready: Int32Array

  constructor(width: number, words: number) {
    this.cost = new Float64Array(width)
    this.key = new Int32Array(width)
    this.done = new Int32Array(width * words)
    this.ready = new Int32Array(width * words)
  }
}
