import type { CompiledTask } from '../compile/compiled-task'
import { addRows, createModel, runModel, type Highs, type Model, type Row } from '../highs'
import type { Cut } from './cuts'
import type { Network } from './network'

/** A cut that has been slack for this many solves is taken out; it comes back if it is violated again. */
const SLACK_SOLVES = 12
/** Forbidding costs are lowered to this, after scaling, which keeps the bound valid and the simplex stable. */
const DEAREST = 1e10
/** As a share of the magnitude: what is taken off a value, for the solver's own tolerances. */
const TOLERANCE = 1e-10

/** `lower ≤ flow ≤ upper` on one arc, or on the arc and its twin together. */
export interface Limit {
  arc: number
  paired: boolean
  lower: number
  upper: number
}

/** The linear programme of a network: flow is conserved, each process takes one option, and the cuts so far hold. */
export class Relaxation {
  /** The arc of each column. Arcs that cannot be part of a better plan are deleted. */
  arcs: number[]
  value = -Infinity
  /** By column. */
  flow: Float64Array = new Float64Array()
  reducedCosts: Float64Array = new Float64Array()
  /** Roughly what the last `solve` took, in evaluations. */
  work = 0

  private readonly model: Model
  private readonly columnOf: Int32Array
  private readonly fixedRows: number
  /** The rows after the fixed ones: cuts, and the sums of twins that limits have needed. */
  private added: { slackFor: number; pair?: number }[] = []
  private limits: Limit[] = []
  /** HiGHS's tolerances are absolute, so costs are scaled to give the incumbent this size whatever the units. */
  private readonly scale: number

  constructor(
    private readonly highs: Highs,
    { size, processOf }: CompiledTask,
    private readonly network: Network,
    readonly magnitude: number,
  ) {
    this.scale = 2 ** Math.round(Math.log2(1e5 / (magnitude || 1)))
    this.arcs = network.cost.map((_, arc) => arc)
    this.columnOf = Int32Array.from(this.arcs)
    this.model = createModel(
      highs,
      network.cost.map((cost) => Math.min(cost * this.scale, DEAREST)),
      network.capacity,
    )
    this.model.options.set({ solver: 'simplex', presolve: 'off', simplex_dual_edge_weight_strategy: 1 })
    const row = (value: number): Row => ({ indices: [], values: [], lower: value, upper: value })
    const rows = [...network.nodes.map(() => row(0)), ...Array.from({ length: size }, () => row(1))]
    const put = ({ indices, values }: Row, arc: number, value: number): void =>
      void (indices.push(arc), values.push(value))
    for (const arc of this.arcs) {
      put(rows[network.tail[arc]], arc, -1)
      put(rows[network.head[arc]], arc, 1)
      if (arc < network.options) put(rows[network.nodes.length + processOf[arc]], arc, 1)
    }
    addRows(this.model, rows)
    this.fixedRows = rows.length
  }

  solve(goOn: () => boolean): 'solved' | 'infeasible' | 'unfinished' {
    const { model, highs } = this
    const status = runModel(highs, model, goOn)
    const iterations = Math.max(0, Number(model.info.get('simplex_iteration_count')))
    this.work =
      10_000 + (10 + iterations / 8) * (this.arcs.length + 20 * (this.fixedRows + this.added.length))
    if (status === highs.constants.modelStatus.infeasible) return 'infeasible'
    if (status !== highs.constants.modelStatus.optimal) return 'unfinished'
    const { colValue, colDual, rowDual } = model.getSolution()
    this.value = model.getObjectiveValue() / this.scale - TOLERANCE * this.magnitude
    this.flow = colValue
    this.reducedCosts = colDual.map((cost) => cost / this.scale)
    this.added.forEach((row, i) => (row.slackFor = rowDual[this.fixedRows + i] === 0 ? row.slackFor + 1 : 0))
    return 'solved'
  }

  flowByArc(): Float64Array {
    const flow = new Float64Array(this.columnOf.length)
    this.arcs.forEach((arc, column) => (flow[arc] = this.flow[column]))
    return flow
  }

  addCuts(cuts: Cut[]): void {
    addRows(
      this.model,
      cuts.map((cut) => this.rowOf(cut)),
    )
    this.added.push(...cuts.map(() => ({ slackFor: 0 })))
  }

  dropSlackRows(): void {
    const limited = new Set<number | undefined>(this.limits.flatMap(({ arc, paired }) => (paired ? arc : [])))
    const stale = this.added.map(({ slackFor, pair }) => slackFor >= SLACK_SOLVES && !limited.has(pair))
    const indices = stale.flatMap((isStale, i) => (isStale ? this.fixedRows + i : []))
    if (indices.length < 10) return
    this.model.deleteRows({ kind: 'set', indices })
    this.added = this.added.filter((_, i) => !stale[i])
  }

  /** Replaces the limits of the last branch. False if one of them needs an arc that has been deleted. */
  restrict(limits: Limit[]): boolean {
    for (const limit of this.limits)
      if (!limits.includes(limit)) this.impose({ ...limit, lower: 0, upper: Infinity })
    this.limits = limits
    return limits.every((limit) => this.impose(limit))
  }

  deleteArcs(isUseless: (arc: number) => boolean): void {
    const indices = this.arcs.flatMap((arc, column) => (isUseless(arc) ? column : []))
    if (20 * indices.length < this.arcs.length || indices.length === this.arcs.length) return
    this.model.deleteCols({ kind: 'set', indices })
    this.arcs = this.arcs.filter((arc) => !isUseless(arc))
    this.columnOf.fill(-1)
    this.arcs.forEach((arc, column) => (this.columnOf[arc] = column))
  }

  dispose(): void {
    this.model.dispose()
  }

  private impose({ arc, paired, lower, upper }: Limit): boolean {
    const { model, network } = this
    const arcs = paired ? [arc, network.twin[arc]] : [arc]
    const indices = arcs.map((each) => this.columnOf[each]).filter((column) => column >= 0)
    const row = paired ? this.added.findIndex(({ pair }) => pair === arc) : -1
    if (row >= 0) model.changeRowBounds(this.fixedRows + row, lower, upper)
    else if (indices.length === 0) return lower === 0
    else if (!paired) model.changeColBounds(indices[0], lower, Math.min(upper, network.capacity[arc]))
    else {
      addRows(model, [{ indices, values: indices.map(() => 1), lower, upper }])
      this.added.push({ slackFor: 0, pair: arc })
    }
    return true
  }

  /** Inflow ≥ 1 when all conditions are taken. Since flow is conserved, the row has three forms; the sparsest is used. */
  rowOf({ inside, closed, from, to, given }: Cut): Row {
    const { tail, head } = this.network
    const condition = new Map<number, number>()
    for (const options of [from, to, ...given])
      for (const option of options) condition.set(option, (condition.get(option) ?? 0) - 1)
    // Adding these multiples of the conservation rows turns inflow into throughput less the flow within one side.
    const insideEntry = this.network.nodes.map(({ leaving }, node) => (inside[node] && !leaving ? -1 : 0))
    const outsideExit = this.network.nodes.map(({ leaving }, node) =>
      !inside[node] && !closed[node] && leaving ? 1 : 0,
    )
    const forms = [new Int8Array(inside.length), insideEntry, outsideExit].map((multiple): Row => {
      const row: Row = { indices: [], values: [], lower: -1 - given.length, upper: Infinity }
      for (let column = 0; column < this.arcs.length; column++) {
        const arc = this.arcs[column]
        const enters = inside[head[arc]] && !inside[tail[arc]] && !closed[tail[arc]] ? 1 : 0
        const value =
          enters +
          multiple[head[arc]] -
          multiple[tail[arc]] +
          (arc < this.network.options ? (condition.get(arc) ?? 0) : 0)
        if (value === 0) continue
        row.indices.push(column)
        row.values.push(value)
      }
      return row
    })
    return forms.reduce((a, b) => (b.indices.length < a.indices.length ? b : a))
  }
}
