import type { ProcessNode } from '@shared/task/hierarchy'
import type { Precedence } from '@shared/task/model'

/** The processes that ProcessPrecedences force to come first, in order, for as long as `isFixed` holds for them. */
function forcedFirst(
  processes: ProcessNode[],
  rules: Precedence[],
  isFixed: (process: ProcessNode) => boolean,
): ProcessNode[] {
  const byId = new Map(processes.map((process) => [process.id, process]))
  const binding = rules.filter(({ before, after }) => byId.has(before) && byId.has(after))
  const successors = Map.groupBy(binding, ({ before }) => before)
  const waitingFor = new Map<number, number>()
  for (const { after } of binding) waitingFor.set(after, (waitingFor.get(after) ?? 0) + 1)
  const forced: ProcessNode[] = []
  const ready = processes.filter(({ id }) => !waitingFor.has(id))
  while (ready.length === 1 && forced.length + 1 < processes.length && isFixed(ready[0])) {
    const process = ready.pop()!
    forced.push(process)
    for (const { after } of successors.get(process.id) ?? []) {
      waitingFor.set(after, waitingFor.get(after)! - 1)
      if (waitingFor.get(after) === 0) ready.push(byId.get(after)!)
    }
  }
  return forced
}

/**
 * Splits off the processes that are pinned to the start or the end and leave nothing to choose. They then act
 * as depots, and a task with no other rules becomes a plain tour.
 */
export function splitPinned(
  hierarchy: ProcessNode[],
  rules: Precedence[],
  isFixed: (process: ProcessNode) => boolean,
): Record<'opening' | 'free' | 'closing', ProcessNode[]> {
  if (rules.length < hierarchy.length - 1) return { opening: [], free: hierarchy, closing: [] }
  const without = (processes: ProcessNode[], pinned: Set<ProcessNode>): ProcessNode[] =>
    processes.filter((process) => !pinned.has(process))
  const opening = forcedFirst(hierarchy, rules, isFixed)
  const rest = without(hierarchy, new Set(opening))
  const closing = forcedFirst(
    rest,
    rules.map(({ before, after }) => ({ before: after, after: before })),
    isFixed,
  ).reverse()
  return { opening, free: without(rest, new Set(closing)), closing }
}
