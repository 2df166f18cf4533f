import type { Plan } from '../../compile/compiled-task'
import type { LocalSearch } from '../local-search'
import { LEAVING } from '../ends'
import { bindingSuccessors } from '../mender'

/** When no neighbour is ready, this many of the ready processes are tried instead. */
const FALLBACK = 200

/**
 * Always goes to the nearest process whose predecessors are done. Options that rules depend on stay as the
 * order has them, which keeps the plan valid. `noise` scatters costs by up to that share. Null if the run stops meanwhile.
 */
export function nearestNeighbourPlan({ order, neighbours, engine }: LocalSearch, noise = 0): Plan | null {
  const { size, costs, compiled } = order
  const { firstOption, entry, exit, inner, rules, processOf } = compiled
  const successors = bindingSuccessors(order)
  const waitingFor = new Int32Array(size)
  for (const targets of successors) for (const process of targets) waitingFor[process]++

  const ready: number[] = []
  const slotOf = new Int32Array(size).fill(-1)
  const release = (process: number): void => void (slotOf[process] = ready.push(process) - 1)
  for (let i = size - 1; i > 0; i--) if (waitingFor[order.processAt[i]] === 0) release(order.processAt[i])

  const plan = order.plan.slice()
  for (let position = 1; position < size; position++) {
    const place = exit[plan[position - 1]]
    let least = Infinity
    const consider = (process: number): void => {
      let innermost = Infinity
      for (let option = firstOption[process]; option < firstOption[process + 1]; option++)
        innermost = Math.min(innermost, inner[option])
      for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
        if (option !== order.optionOf[process] && rules.marks.start[option] < rules.marks.start[option + 1])
          continue
        const leg = costs.between(place, entry[option]) + inner[option] - innermost
        const cost = leg + noise * Math.abs(leg) * engine.search.random.next()
        if (cost < least) [least, plan[position]] = [cost, option]
      }
    }
    const { processes, length, width } = neighbours.ofPlace
    const row = neighbours.placeRow(place, LEAVING)
    for (let i = row * width; i < row * width + length[row]; i++)
      if (slotOf[processes[i]] >= 0) consider(processes[i])
    if (least === Infinity) ready.slice(-FALLBACK).forEach(consider)

    const process = processOf[plan[position]]
    const last = ready.pop()!
    if (last !== process) ready[(slotOf[last] = slotOf[process])] = last
    slotOf[process] = -1
    for (const next of successors[process]) if (--waitingFor[next] === 0) release(next)
    if (!engine.search.poll()) return null
  }
  return plan
}
