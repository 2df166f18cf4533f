import { range } from '../compile/arrays'
import type { CompiledTask, Plan } from '../compile/compiled-task'
import { impossibleLegs } from '../compile/rules'
import type { LegCosts } from '../compile/leg-costs'

export const SHARED = -1

/**
 * A task as a directed network whose closed walks are its plans. The first arcs are the options, each from
 * an entry node to an exit node; the others are legs, from exit nodes to entry nodes. Without rules, processes
 * that use the same place share its node, and a walk may pass it many times. That makes the network far smaller
 * and rid of symmetric solutions where, say, every part is put down at the same few poses.
 */
export class Network {
  readonly tail: number[] = []
  readonly head: number[] = []
  readonly cost: number[] = []
  /** How often a walk can use each arc. */
  readonly capacity: number[] = []
  /** The arc that is the same backwards, where a whole plan can be turned round at no cost; else −1. */
  twin = new Int32Array()
  /** By node: its place, its only process or SHARED, and how many processes use it. */
  readonly nodes: { place: number; process: number; users: number; leaving: boolean }[] = []
  readonly options: number
  private impossible: Uint8Array | null | undefined

  constructor(private readonly compiled: CompiledTask) {
    const { processOf, entry, exit, inner, rules, size } = compiled
    this.options = inner.length
    const known = new Map<number, { node: number; lastUser: number }>()
    const nodeOf = (place: number, process: number, leaving: boolean): number => {
      const key = 2 * (place * size + (rules.any ? process : 0)) + Number(leaving)
      if (!known.has(key))
        known.set(key, {
          node: this.nodes.push({ place, process, users: 1, leaving }) - 1,
          lastUser: process,
        })
      const found = known.get(key)!
      if (found.lastUser !== process)
        Object.assign(this.nodes[found.node], { process: SHARED, users: this.nodes[found.node].users + 1 })
      found.lastUser = process
      return found.node
    }
    processOf.forEach((process, option) =>
      this.addArc(
        nodeOf(entry[option], process, false),
        nodeOf(exit[option], process, true),
        inner[option],
        1,
      ),
    )
  }

  /** The network without its legs, or null if it could get more legs than this. */
  static of(compiled: CompiledTask, mostLegs: number): Network | null {
    if (compiled.inner.length > mostLegs) return null
    const network = new Network(compiled)
    const exits = network.nodes.filter((node) => node.leaving).length
    return exits * (network.nodes.length - exits) <= mostLegs ? network : null
  }

  /** Whether a plan could have the leg from an exit node to an entry node. */
  allows(tail: number, head: number): boolean {
    const { size, rules } = this.compiled
    const from = this.nodes[tail].process
    const to = this.nodes[head].process
    if (this.impossible === undefined) this.impossible = impossibleLegs(rules, size)
    return (from !== to || from === SHARED) && !this.impossible?.[from * size + to]
  }

  addLeg(tail: number, head: number, costs: LegCosts): void {
    const [from, to] = [this.nodes[tail], this.nodes[head]]
    this.addArc(tail, head, costs.between(from.place, to.place), Math.min(from.users, to.users))
  }

  /** All that a plan could have. */
  addLegs(costs: LegCosts): void {
    const heads = this.ends(false)
    for (const tail of this.ends(true))
      for (const head of heads) if (this.allows(tail, head)) this.addLeg(tail, head, costs)
    this.twin = new Int32Array(this.cost.length).fill(-1)
    if (this.compiled.symmetric && !this.compiled.rules.any) this.pairTwins()
  }

  /** The exit nodes, or the entry nodes. */
  ends(leaving: boolean): Int32Array {
    return range(this.nodes.length).filter((node) => this.nodes[node].leaving === leaving)
  }

  /** The plan of a connected whole-numbered flow, by Hierholzer's walk from the option of process 0. */
  planOf(arcs: number[], flow: Float64Array): Plan {
    const unused = this.nodes.map((): number[] => [])
    arcs.forEach((arc, column) => {
      for (let times = Math.round(flow[column]); times > 0; times--) unused[this.tail[arc]].push(arc)
    })
    const first = arcs.find((arc, column) => arc < this.compiled.firstOption[1] && flow[column] > 0.5)!
    unused[this.tail[first]].splice(unused[this.tail[first]].indexOf(first), 1)
    const walk: number[] = []
    for (const stack = [first]; stack.length > 0;) {
      const arc = unused[this.head[stack[stack.length - 1]]].pop()
      if (arc === undefined) walk.push(stack.pop()!)
      else stack.push(arc)
    }
    return Int32Array.from(walk.reverse().filter((arc) => arc < this.options))
  }

  private pairTwins(): void {
    const { twin, nodes, tail, head, options } = this
    const { mirror, places } = this.compiled
    for (let option = 0; option < options; option++) {
      if (mirror[option] !== option && mirror[mirror[option]] === option) twin[option] = mirror[option]
    }
    const legs = new Map<number, number>()
    for (let arc = options; arc < twin.length; arc++) {
      const [from, to] = [nodes[tail[arc]].place, nodes[head[arc]].place]
      const back = legs.get(to * places.count + from)
      if (back === undefined) legs.set(from * places.count + to, arc)
      else twin[(twin[arc] = back)] = arc
    }
  }

  private addArc(tail: number, head: number, cost: number, capacity: number): void {
    this.tail.push(tail)
    this.head.push(head)
    this.cost.push(cost)
    this.capacity.push(capacity)
  }
}
