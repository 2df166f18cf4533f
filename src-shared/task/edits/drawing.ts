import type { Task } from '../model'
import { addConfig, removeConfigs } from './configs'
import { addChildren } from './hierarchy'
import { removeMotions } from './motions'

/** A place that the user pointed at: a configuration, or without an ID a free position. */
export interface Spot {
  id?: number
  position: number[]
}

function configAt(task: Task, { id, position }: Spot): [task: Task, id: number] {
  return id === undefined ? addConfig(task, { position }) : [task, id]
}

/** Adds a process of one motion: a point for one spot, a stroke for more. */
export function drawMotion(task: Task, spots: Spot[]): Task {
  const configs: number[] = []
  for (const spot of spots) {
    // A stroke that returns to one of its own new points closes there.
    const earlier = spots.findIndex(({ position }) => String(position) === String(spot.position))
    const [next, id] = configAt(task, { ...spot, id: spot.id ?? configs[earlier] })
    task = next
    configs.push(id)
  }
  return addChildren(task, [], [configs])
}

/** A cyclic task ends where it starts, so giving it a finish makes it open. */
export function setDepot(task: Task, depot: 'startDepot' | 'finishDepot', spot: Spot): Task {
  const [next, id] = configAt(task, spot)
  return { ...next, [depot]: id, cyclic: task.cyclic && depot === 'startDepot' }
}

export function moveConfigs(task: Task, ids: Iterable<number>, offset: readonly number[]): Task {
  const moved = new Set(ids)
  // Rounded, so that 0.1 + 0.2 does not put noise into the tables.
  const shift = (value: number, axis: number): number =>
    offset[axis] ? Number((value + offset[axis]).toFixed(10)) : value
  const configs = task.configs.map((config) =>
    moved.has(config.id) ? { ...config, position: config.position.map(shift) } : config,
  )
  return { ...task, configs }
}

/** Removes configurations and motions, and the configurations that only those motions had a use for. */
export function erase(task: Task, ids: { configs: ReadonlySet<number>; motions: ReadonlySet<number> }): Task {
  const rest = removeMotions(task, (motion) => ids.motions.has(motion.id))
  const orphans = new Set<number | null>(
    task.motions.flatMap((it) => (ids.motions.has(it.id) ? it.configs : [])),
  )
  for (const motion of rest.motions) motion.configs.forEach((id) => orphans.delete(id))
  orphans.delete(task.startDepot)
  orphans.delete(task.finishDepot)
  const rows = task.configs.flatMap(({ id }, row) => (ids.configs.has(id) || orphans.has(id) ? row : []))
  return removeConfigs(rest, rows)
}
