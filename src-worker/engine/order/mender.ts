import { emptyLists, listAt } from '../compile/arrays'
import { topologicalOrder } from '../first-sequence/graph'
import type { Order } from './order'

/** For each process, those that must follow it under the present choices. */
export function bindingSuccessors({ compiled, size, optionOf, marked }: Order): number[][] {
  const { any, marks, later, owner } = compiled.rules
  const successors = emptyLists(size)
  for (let process = 0; any && process < size; process++) {
    for (const mark of [process, ...listAt(marks, optionOf[process])]) {
      for (const next of listAt(later, mark)) if (marked[next]) successors[process].push(owner[next])
    }
  }
  return successors
}

/** Makes any sequence of processes keep the rules that bind under an order's present choices. The first stays first. */
export class Mender {
  private readonly successors: number[][]
  private readonly predecessors: number[][]

  constructor(order: Order) {
    this.successors = bindingSuccessors(order)
    this.predecessors = emptyLists(order.size)
    this.successors.forEach((targets, process) => {
      for (const next of targets) this.predecessors[next].push(process)
    })
  }

  /** A process that comes too late moves to just before the first that waits for it. */
  pullForward(processes: Int32Array): number[] {
    return topologicalOrder(this.predecessors, processes)
  }

  /** A process that comes too early moves to just after the last that it waits for. */
  pushBack(processes: Int32Array): number[] {
    return topologicalOrder(this.successors, processes.toReversed()).reverse()
  }
}
