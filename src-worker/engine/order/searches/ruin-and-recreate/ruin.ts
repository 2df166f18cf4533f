import type { Lists } from '../../../compile/arrays'
import type { LocalSearch } from '../../local-search'
import { LONGEST_CHANGE } from '../../order'
import type { Overlay } from './overlay'

const LONGEST_STRING = 10
/** How often a ruin follows the rules in one direction, so that a process can move along with all that waits for it. */
const ALONG_RULES = 0.3
/** Such a ruin takes shorter strings, and this often goes on along a rule instead of to a neighbour. */
const RULE_STRING = 2
const FOLLOW = 0.8

/** Removes a run of consecutive processes that holds the given one. */
export function removeString(
  { order, engine }: LocalSearch,
  overlay: Overlay,
  process: number,
  length: number,
): void {
  const from = order.position[process] - engine.search.random.int(length)
  for (let i = Math.max(1, from); i < Math.min(order.size, from + length); i++)
    overlay.remove(order.processAt[i])
}

/** Removes strings of processes that are near each other or tied by rules, spreading from a random one. */
export function removeRelated(local: LocalSearch, overlay: Overlay, most: number): void {
  const { order } = local
  const { random } = local.engine.search
  const wanted = 2 + random.int(Math.min(most, order.size - 1))
  const { any, earlier, later } = order.compiled.rules
  const edges = any && random.next() < ALONG_RULES ? (random.next() < 0.5 ? earlier : later) : null
  const longest = 1 + random.int(edges ? RULE_STRING : LONGEST_STRING)
  const origin = 1 + random.int(order.size - 1)
  let process = order.processAt[origin]
  for (let tries = 0; tries < 3 * wanted && overlay.removedCount < wanted; tries++) {
    if (!overlay.isAbsent(process) && Math.abs(order.position[process] - origin) <= LONGEST_CHANGE)
      removeString(local, overlay, process, Math.min(1 + random.int(longest), wanted - overlay.removedCount))
    const source = overlay.removed[random.int(overlay.removedCount)]
    process = edges && random.next() < FOLLOW ? tiedTo(local, source, edges) : nearTo(local, source)
  }
}

function nearTo({ neighbours, engine }: LocalSearch, process: number): number {
  const { random } = engine.search
  const { processes, length, width } = neighbours.ofProcess
  const row = neighbours.processRow(process, random.int(2))
  return length[row] > 0 ? processes[row * width + random.int(length[row])] : process
}

/** Also by the options that the process does not have now, since those are what its neighbours keep it from. */
function tiedTo(local: LocalSearch, process: number, { start, items }: Lists): number {
  const { random } = local.engine.search
  const { rules, firstOption } = local.order.compiled
  const { marks, owner } = rules
  const option = firstOption[process] + random.int(firstOption[process + 1] - firstOption[process])
  const slot = marks.start[option] + random.int(marks.start[option + 1] - marks.start[option] + 1)
  const mark = slot < marks.start[option + 1] ? marks.items[slot] : process

  const count = start[mark + 1] - start[mark]
  return count > 0 ? owner[items[start[mark] + random.int(count)]] : nearTo(local, process)
}
