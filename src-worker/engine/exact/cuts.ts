import { listAt, range } from '../compile/arrays'
import type { CompiledTask } from '../compile/compiled-task'
import { precedenceTable, WELL_BEFORE } from '../compile/rules'
import { MinCut } from './min-cut'
import type { Network } from './network'

/**
 * The walk must get from some options to others without passing certain processes. If it takes one option of
 * `from` and one of `to`, it therefore enters the nodes `inside`, and not from a `closed` node.
 */
export interface Cut {
  inside: Uint8Array
  closed: Uint8Array
  from: number[]
  to: number[]
  /** Options that must also be taken for the cut to bind, if any. */
  given: number[][]
}

/** Where the walk must go, as sets of options, and the processes that it must not pass on the way. */
interface Demand {
  from: number[]
  to: number[]
  avoiding: number[]
  given: number[][]
  /** If it leads from the anchor to a whole process, or from one to the anchor. */
  span?: 'opening' | 'closing'
}

/** How exact a flow is: arcs with less count as unused, and cuts must be violated by more. */
export interface Accuracy {
  unused: number
  violation: number
}

/** Finds subtour and precedence cuts. A whole-numbered flow that violates none is a valid plan. */
export class Separator {
  private readonly demands: Demand[] = []
  /** Each call goes on where the last one ended. */
  private nextDemand = 0
  private readonly nodesOf: number[][]
  /** By process: those that must come earlier, and later, whatever is chosen. */
  private readonly earlier: number[][]
  private readonly later: number[][]

  constructor(
    private readonly compiled: CompiledTask,
    private readonly network: Network,
    private readonly accuracy: Accuracy = { unused: 1e-7, violation: 1e-3 },
  ) {
    const { size, firstOption, rules } = compiled
    const holders = Array.from(rules.owner, (process, mark) => {
      const options = [...range(firstOption[process + 1] - firstOption[process])].map(
        (i) => firstOption[process] + i,
      )
      return mark < size ? options : options.filter((option) => listAt(rules.marks, option).includes(mark))
    })
    const processes = [...range(size)]
    this.nodesOf = processes.map((process) => [
      ...new Set(holders[process].flatMap((option) => [network.tail[option], network.head[option]])),
    ])
    const table = precedenceTable(rules, size)
    this.earlier = processes.map((p) => (table ? processes.filter((other) => table[other * size + p]) : []))
    this.later = processes.map((p) => (table ? processes.filter((other) => table[p * size + other]) : []))

    const { demands, earlier, later } = this
    const root = rules.any
      ? holders[0]
      : holders.slice(0, size).reduce((a, b) => (b.length < a.length ? b : a))
    for (const p of processes.filter((process) => holders[process] !== root)) {
      demands.push({ from: root, to: holders[p], avoiding: later[p], given: [], span: 'opening' })
      if (earlier[p].length > 0)
        demands.push({ from: holders[p], to: root, avoiding: earlier[p], given: [], span: 'closing' })
    }
    holders.forEach((first, mark) => {
      for (const next of listAt(rules.later, mark)) {
        const [p, q, second] = [rules.owner[mark], rules.owner[next], holders[next]]
        if (table?.[p * size + q] === WELL_BEFORE) continue
        demands.push({ from: first, to: second, avoiding: [0, ...earlier[p], ...later[q]], given: [] })
        if (table?.[p * size + q]) continue
        demands.push(
          { from: root, to: first, avoiding: [q, ...later[q], ...later[p]], given: [second] },
          { from: second, to: root, avoiding: [p, ...earlier[p], ...earlier[q]], given: [first] },
        )
      }
    })
  }

  /** `flow` is by arc. `spend` is told of the work, and ends the search by saying no. */
  separate(flow: Float64Array, most: number, spend: (work: number) => boolean): Cut[] {
    const { demands } = this
    const { tail, head, nodes } = this.network
    const graph = new MinCut(nodes.length)
    flow.forEach((amount, arc) => amount > this.accuracy.unused && graph.addArc(tail[arc], head[arc], amount))
    const cuts = new Map<string, Cut>()
    for (let left = demands.length; left > 0 && cuts.size < most && spend(1 + graph.work); left--) {
      graph.work = 0
      const cut = this.cutFor(demands[this.nextDemand++ % demands.length], graph, flow)
      if (cut) cuts.set(cut.inside.join('') + cut.closed.join(''), cut)
    }
    return [...cuts.values()]
  }

  private cutFor(demand: Demand, graph: MinCut, flow: Float64Array): Cut | null {
    const { from, to, avoiding, given } = demand
    const { tail, head, nodes } = this.network
    const { unused, violation } = this.accuracy
    const used = (options: number[]): number[] => options.filter((option) => flow[option] > unused)
    const taken = (options: number[]): number => used(options).reduce((sum, option) => sum + flow[option], 0)
    const needed = given.reduce((sum, options) => sum + taken(options) - 1, taken(from) + taken(to) - 1)
    if (needed <= violation) return null
    const sources = used(from).map((option) => head[option])
    const sinks = used(to).map((option) => tail[option])
    const closedNodes = avoiding.flatMap((process) => this.nodesOf[process])
    if (!graph.find(sources, sinks, closedNodes, needed - violation)) return null
    const inside = graph.inside.slice()
    const closed = new Uint8Array(nodes.length)
    for (const node of closedNodes) closed[node] = 1
    this.widen(inside, closed, flow)
    const cut = {
      inside,
      closed,
      from: from.filter((option) => !inside[head[option]]),
      to: to.filter((option) => inside[tail[option]]),
      given,
    }
    if (demand.span && this.compiled.rules.any && cut.from.length + cut.to.length === from.length + to.length)
      this.lift(cut, demand.span === 'opening')
    return cut
  }

  /** Takes in the unused nodes of every process that lies wholly inside, or the flow would just move to those. */
  private widen(inside: Uint8Array, closed: Uint8Array, flow: Float64Array): void {
    const { tail, head } = this.network
    const { size, firstOption } = this.compiled
    const { unused } = this.accuracy
    const used = new Uint8Array(inside.length)
    for (let option = 0; option < this.network.options; option++)
      if (flow[option] > unused) used[tail[option]] = used[head[option]] = 1
    for (let process = 0; process < size; process++) {
      let within = true
      for (let option = firstOption[process]; option < firstOption[process + 1]; option++)
        within &&= flow[option] <= unused || inside[tail[option]] === 1
      if (within) for (const node of this.nodesOf[process]) if (!used[node] && !closed[node]) inside[node] = 1
    }
  }

  /**
   * Balas, Fischetti and Pulleyblank: the first of the processes inside is reached without passing a successor of any
   * of them, and the anchor from the last of those outside without passing a predecessor.
   */
  private lift({ inside, closed }: Cut, opening: boolean): void {
    const side = Number(opening)
    const beyond = [...range(this.compiled.size)].filter(
      (process) =>
        process > 0 && this.nodesOf[process].every((node) => inside[node] === side && !closed[node]),
    )
    for (const process of new Set(beyond.flatMap((each) => (opening ? this.later : this.earlier)[each]))) {
      for (const node of this.nodesOf[process]) [inside[node], closed[node]] = [0, 1]
    }
  }
}
