import { listAt, range } from '../compile/arrays'
import type { CompiledTask } from '../compile/compiled-task'
import { MinCut } from './min-cut'
import type { Network } from './network'

const VIOLATION = 1e-3

/**
 * The walk must get from some options to others without passing a third process. If it takes one option of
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

/** Where the walk must go, as sets of options, and the process that it must not pass on the way. */
interface Demand {
  from: number[]
  to: number[]
  avoiding: number | null
  given: number[][]
}

/** Finds subtour and precedence cuts. A whole-numbered flow that violates none is a valid plan. */
export class Separator {
  private readonly connections: Demand[] = []
  private readonly precedences: Demand[] = []
  private readonly nodesOf: number[][]

  constructor(
    private readonly compiled: CompiledTask,
    private readonly network: Network,
  ) {
    const { size, firstOption, rules } = compiled
    const holders = Array.from(rules.owner, (process, mark) => {
      const options = [...range(firstOption[process + 1] - firstOption[process])].map(
        (i) => firstOption[process] + i,
      )
      return mark < size ? options : options.filter((option) => listAt(rules.marks, option).includes(mark))
    })
    this.nodesOf = holders
      .slice(0, size)
      .map((options) => options.flatMap((option) => [network.tail[option], network.head[option]]))
    const root = holders.slice(0, size).reduce((a, b) => (b.length < a.length ? b : a))
    for (const to of holders.slice(0, size))
      if (to !== root) this.connections.push({ from: root, to, avoiding: null, given: [] })
    holders.forEach((first, mark) => {
      for (const next of listAt(rules.later, mark)) {
        const second = holders[next]
        this.precedences.push(
          { from: holders[0], to: first, avoiding: rules.owner[next], given: [second] },
          { from: first, to: second, avoiding: 0, given: [] },
          { from: second, to: holders[0], avoiding: rules.owner[mark], given: [first] },
        )
      }
    })
  }

  /** `flow` is by arc. `spend` is told of the work, and ends the search by saying no. */
  separate(flow: Float64Array, most: number, spend: (work: number) => boolean): Cut[] {
    const { tail, head, nodes } = this.network
    const graph = new MinCut(nodes.length)
    flow.forEach((amount, arc) => amount > 1e-7 && graph.addArc(tail[arc], head[arc], amount))
    const taken = (options: number[]): number => options.reduce((sum, option) => sum + flow[option], 0)
    const cuts = new Map<string, Cut>()
    for (const demands of [this.connections, this.precedences]) {
      for (const demand of demands) {
        if (cuts.size >= most || !spend(1 + graph.work)) return [...cuts.values()]
        graph.work = 0
        const certainty = demand.given.reduce((sum, options) => sum + taken(options) - 1, 0)
        const cut = this.cutFor(demand, graph, flow, certainty)
        if (cut) cuts.set(`${cut.inside.join('')} ${demand.avoiding}`, cut)
      }
      if (cuts.size > 0) break
    }
    return [...cuts.values()]
  }

  private cutFor(
    { from, to, avoiding, given }: Demand,
    graph: MinCut,
    flow: Float64Array,
    certainty: number,
  ): Cut | null {
    const { tail, head, nodes } = this.network
    const used = (options: number[]): number[] => options.filter((option) => flow[option] > 1e-7)
    const sources = used(from).map((option) => head[option])
    const sinks = used(to).map((option) => tail[option])
    const needed = [...used(from), ...used(to)].reduce((sum, option) => sum + flow[option], certainty - 1)
    const closedNodes = avoiding === null ? [] : this.nodesOf[avoiding]
    if (needed <= VIOLATION || !graph.find(sources, sinks, closedNodes, needed - VIOLATION)) return null
    const inside = graph.inside.slice()
    const closed = new Uint8Array(nodes.length)
    for (const node of closedNodes) closed[node] = 1
    this.widen(inside, closed, flow)
    return {
      inside,
      closed,
      from: from.filter((option) => !inside[head[option]]),
      to: to.filter((option) => inside[tail[option]]),
      given,
    }
  }

  /** Takes in the unused nodes of every process that lies wholly inside, or the flow would just move to those. */
  private widen(inside: Uint8Array, closed: Uint8Array, flow: Float64Array): void {
    const { tail, head } = this.network
    const { size, firstOption } = this.compiled
    const used = new Uint8Array(inside.length)
    for (let option = 0; option < this.network.options; option++)
      if (flow[option] > 1e-7) used[tail[option]] = used[head[option]] = 1
    for (let process = 0; process < size; process++) {
      let within = true
      for (let option = firstOption[process]; option < firstOption[process + 1]; option++)
        within &&= flow[option] <= 1e-7 || inside[tail[option]] === 1
      if (within) for (const node of this.nodesOf[process]) if (!used[node] && !closed[node]) inside[node] = 1
    }
  }
}
