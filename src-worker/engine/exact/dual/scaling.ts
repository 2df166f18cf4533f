import { listsByKey, type Lists } from '../../compile/arrays'
import type { CompiledTask } from '../../compile/compiled-task'
import type { Network } from '../network'
import type { Moat } from './moat'

/** Each step goes this much further than it must, which speeds up changes that spread far. */
const OVERSHOOT = 1.5
/** In temperatures: the range of reduced costs that flows tell apart, and the longest step. */
const EXPONENT = { least: -300, most: 100, step: 40 }
/** A moat that has had no width at so many temperatures is taken out. */
const IDLE = 4

const [OUTSIDE, INSIDE, CLOSED] = [0, 1, 2]

/** A moat with the arcs that count for it. */
interface Row {
  moat: Moat
  entering: Int32Array
  leaving: Int32Array
  conditions: Int32Array
  idle: number
}

const limited = (step: number): number => Math.max(-EXPONENT.step, Math.min(EXPONENT.step, step || 0))

/**
 * Solves a network's linear programme roughly, by Bregman's iterative scaling. An arc's flow is exp(−reduced cost ÷
 * temperature), and each row in turn gets the price at which it holds. As the temperature falls, the prices tend to
 * the optimal ones. Any prices give a bound, so nothing rests on how far it has come.
 */
export class Scaling {
  /** By arc. */
  flow = new Float64Array()
  /** By node. A leg's reduced cost is its cost, less that of its head, plus that of its tail, less the moats' widths. */
  readonly potential: Float64Array
  /** By node, its arcs. */
  arriving!: Lists
  private departing!: Lists
  /** Flows visited since this was last cleared. */
  work = 0

  private temperature = 1
  private readonly processPrice: Float64Array
  private rows: Row[] = []
  private readonly side: Uint8Array
  private buffer = new Int32Array()

  constructor(
    private readonly compiled: CompiledTask,
    private readonly network: Network,
  ) {
    this.potential = new Float64Array(network.nodes.length)
    this.processPrice = new Float64Array(compiled.size)
    this.side = new Uint8Array(network.nodes.length)
  }

  get moats(): Moat[] {
    return this.rows.map(({ moat }) => moat)
  }

  /** To be called whenever the network has got more legs. */
  readArcs(): void {
    const { head, tail, nodes } = this.network
    this.arriving = listsByKey(head, nodes.length)
    this.departing = listsByKey(tail, nodes.length)
    this.flow = new Float64Array(head.length)
    this.buffer = new Int32Array(head.length)
    this.rows = this.rows.map(({ moat, idle }) => ({ ...this.rowOf(moat), idle }))
  }

  /** Returns whether the flow violates it. Otherwise it is not added. */
  add(moat: Moat): boolean {
    const row = this.rowOf(moat)
    const crossing = this.sum(row.entering) + this.sum(row.leaving) - this.sum(row.conditions)
    if (crossing > moat.need - 0.01) return false
    this.rows.push(row)
    return true
  }

  /** By arc, and without the price of an option's process. */
  reducedCosts(): Float64Array {
    const { cost, head, tail } = this.network
    const { potential } = this
    const reduced = new Float64Array(cost.length)
    for (let arc = 0; arc < cost.length; arc++)
      reduced[arc] = cost[arc] - potential[head[arc]] + potential[tail[arc]]
    for (const { moat, entering, leaving, conditions } of this.rows) {
      const { width } = moat
      if (width === 0) continue
      for (let i = 0; i < entering.length; i++) reduced[entering[i]] -= width
      for (let i = 0; i < leaving.length; i++) reduced[leaving[i]] -= width
      for (let i = 0; i < conditions.length; i++) reduced[conditions[i]] += width
      this.work += entering.length + leaving.length
    }
    return reduced
  }

  setTemperature(temperature: number): void {
    const { processOf } = this.compiled
    this.temperature = temperature
    this.rows = this.rows.filter((row) => (row.idle = row.moat.width > 0 ? 0 : row.idle + 1) <= IDLE)
    const flow = (this.flow = this.reducedCosts() as typeof this.flow)
    for (let option = 0; option < processOf.length; option++)
      flow[option] -= this.processPrice[processOf[option]]
    for (let arc = 0; arc < flow.length; arc++)
      flow[arc] = Math.exp(Math.max(EXPONENT.least, Math.min(EXPONENT.most, -flow[arc] / temperature)))
    this.work += 10 * flow.length
  }

  /** Gives every row one step. */
  sweep(): void {
    for (const row of this.rows) this.widen(row)
    for (let process = 0; process < this.processPrice.length; process++) this.takeOnce(process)
    for (let node = 0; node < this.potential.length; node++) this.conserve(node)
    this.work += 4 * this.flow.length + 40 * (this.potential.length + this.rows.length)
  }

  private takeOnce(process: number): void {
    const { flow } = this
    const first = this.compiled.firstOption[process]
    const end = this.compiled.firstOption[process + 1]
    let sum = 0
    for (let option = first; option < end; option++) sum += flow[option]
    const step = limited(-OVERSHOOT * Math.log(sum))
    const factor = Math.exp(step)
    for (let option = first; option < end; option++) flow[option] *= factor
    this.processPrice[process] += step * this.temperature
  }

  private conserve(node: number): void {
    const { flow } = this
    const { start: inStart, items: arriving } = this.arriving
    const { start: outStart, items: departing } = this.departing
    let inflow = 0
    let outflow = 0
    for (let i = inStart[node]; i < inStart[node + 1]; i++) inflow += flow[arriving[i]]
    for (let i = outStart[node]; i < outStart[node + 1]; i++) outflow += flow[departing[i]]
    const step = limited((OVERSHOOT / 2) * Math.log(outflow / inflow))
    const factor = Math.exp(step)
    const inverse = 1 / factor
    for (let i = inStart[node]; i < inStart[node + 1]; i++) flow[arriving[i]] *= factor
    for (let i = outStart[node]; i < outStart[node + 1]; i++) flow[departing[i]] *= inverse
    this.potential[node] += step * this.temperature
  }

  private widen({ moat, entering, leaving, conditions }: Row): void {
    const { need, inside } = moat
    const inflow = this.sum(entering)
    const outflow = this.sum(leaving)
    const taken = this.sum(conditions)
    // Node by node, it would take long to make as much flow leave a large set as enters it.
    const balances = moat.counts === 'arcs'
    const shift = balances ? limited(Math.log(outflow / inflow) / 2) : 0
    const crossing = balances ? 2 * Math.sqrt(inflow * outflow) : inflow + outflow
    // It solves crossing × factor − taken ÷ factor = need, in the form that loses no digits.
    const root = Math.sqrt(need * need + 4 * crossing * taken)
    const factor = need > 0 ? (need + root) / (2 * crossing) : (2 * taken) / (root - need)
    const step = Math.max(-moat.width / this.temperature, limited(Math.log(factor)))
    if (step === 0) return
    moat.width = Math.max(0, moat.width + step * this.temperature)
    this.scale(entering, step + shift)
    this.scale(leaving, step - shift)
    this.scale(conditions, -step)
    if (balances)
      for (let i = 0; i < inside.length; i++) this.potential[inside[i]] += shift * this.temperature
  }

  private sum(arcs: Int32Array): number {
    const { flow } = this
    let sum = 0
    for (let i = 0; i < arcs.length; i++) sum += flow[arcs[i]]
    this.work += arcs.length
    return sum
  }

  private scale(arcs: Int32Array, step: number): void {
    const { flow } = this
    const factor = arcs.length > 0 ? Math.exp(step) : 1
    for (let i = 0; i < arcs.length; i++) flow[arcs[i]] *= factor
    this.work += arcs.length
  }

  private rowOf(moat: Moat): Row {
    const { side, network } = this
    const { inside, closed, counts } = moat
    for (const node of inside) side[node] = INSIDE
    for (const node of closed) side[node] = CLOSED
    const entering = this.across(moat, this.arriving, network.tail)
    const leaving = counts === 'entering' ? new Int32Array() : this.across(moat, this.departing, network.head)
    for (const node of inside) side[node] = OUTSIDE
    for (const node of closed) side[node] = OUTSIDE
    return { moat, entering, leaving, conditions: Int32Array.from(moat.conditions), idle: 0 }
  }

  /** The arcs of the nodes inside whose other end is outside. */
  private across({ inside, counts }: Moat, { start, items }: Lists, otherEnd: number[]): Int32Array {
    const { side, buffer } = this
    const first = counts === 'legs' ? this.network.options : 0
    let count = 0
    for (const node of inside) {
      for (let i = start[node]; i < start[node + 1]; i++)
        if (items[i] >= first && side[otherEnd[items[i]]] === OUTSIDE) buffer[count++] = items[i]
      this.work += 2 * (start[node + 1] - start[node])
    }
    this.work += 200
    return buffer.slice(0, count)
  }
}
