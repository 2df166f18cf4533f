import type { Config, Task } from '../model'
import { coverResources, dimensionOf, refuseLargeMatrix } from './costs'
import { idOf, nextId, refuseTakenIds, renaming } from './ids'
import { removeMotions } from './motions'

/** A configuration at the origin. */
export function blankConfig(task: Task, id: number): Config {
  return { id, position: Array<number>(dimensionOf(task)).fill(0), name: '', resource: null }
}

/** The cost matrix for a new list of configurations, given the old row of each. New ones cost 0. */
function arrangeMatrix(task: Task, oldRows: number[]): number[][] {
  const { costMatrix, configs } = task
  const isSame = oldRows.length === configs.length && oldRows.every((old, row) => old === row)
  if (isSame || task.distanceFunction !== 'Matrix') return costMatrix
  refuseLargeMatrix(oldRows.length)
  return oldRows.map((from) => oldRows.map((to) => costMatrix[from]?.[to] ?? 0))
}

/** Replaces the configurations row by row; further rows are new. References follow changed IDs. */
export function setConfigs(task: Task, configs: Config[]): Task {
  const before = task.configs.map(idOf)
  const after = configs.map(idOf)
  if (before.every((id, row) => id === after[row])) {
    if (after.length > before.length) refuseTakenIds('configuration', before, after)
    return coverResources({ ...task, configs, costMatrix: arrangeMatrix(task, [...configs.keys()]) })
  }
  refuseTakenIds('configuration', before, after)
  const rename = renaming(before, after)
  const oldRows = new Map(before.map((id, row) => [rename(id), row]))
  const isRearranged = before.every((id) => rename(id) === id) && oldRows.size === before.length
  return coverResources({
    ...task,
    configs,
    costMatrix: arrangeMatrix(
      task,
      isRearranged ? after.map((id) => oldRows.get(id) ?? -1) : [...after.keys()],
    ),
    startDepot: task.startDepot === null ? null : rename(task.startDepot),
    finishDepot: task.finishDepot === null ? null : rename(task.finishDepot),
    motions: task.motions.map((motion) => ({ ...motion, configs: motion.configs.map(rename) })),
    overrides: task.overrides.map((it) => ({ ...it, from: rename(it.from), to: rename(it.to) })),
  })
}

/** Appends a configuration under a new ID. */
export function addConfig(task: Task, fields: Partial<Omit<Config, 'id'>> = {}): [task: Task, id: number] {
  const id = nextId(task.configs, idOf)
  return [setConfigs(task, [...task.configs, { ...blankConfig(task, id), ...fields, id }]), id]
}

/** Motions skip a removed configuration, and go too if it was their only one. */
export function removeConfigs(task: Task, rows: Iterable<number>): Task {
  const removed = new Set(rows)
  if (removed.size === 0) return task
  const keptRows = [...task.configs.keys()].filter((row) => !removed.has(row))
  const configs = keptRows.map((row) => task.configs[row])
  const gone = new Set([...removed].map((row) => task.configs[row].id))
  for (const { id } of configs) gone.delete(id)
  const stays = (id: number): boolean => !gone.has(id)
  const depot = (id: number | null): number | null => (id !== null && stays(id) ? id : null)
  const rest = removeMotions(task, (motion) => motion.configs.length > 0 && !motion.configs.some(stays))
  return {
    ...rest,
    configs,
    costMatrix: arrangeMatrix(task, keptRows),
    startDepot: depot(task.startDepot),
    finishDepot: depot(task.finishDepot),
    motions: rest.motions.map((it) =>
      it.configs.every(stays) ? it : { ...it, configs: it.configs.filter(stays) },
    ),
    overrides: task.overrides.filter(({ from, to }) => stays(from) && stays(to)),
  }
}
