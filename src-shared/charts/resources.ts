import type { Task } from '../task/model'
import { resourceNames } from '../task/resource-names'
import { distinctColors } from './distinct-colors'
import type { Colors } from './palette'

export interface ResourceKey {
  name: string
  color: string
}

/** A colour for each resource in use, by its ID. With fewer than two there is nothing to tell apart. */
export function resourceKeys(task: Task, colors: Colors): Map<number, ResourceKey> {
  const ids = new Set<number>()
  for (const { id, resource } of task.configs) {
    if (id !== task.startDepot && id !== task.finishDepot) ids.add(resource ?? 0)
  }
  if (ids.size < 2) return new Map()
  const names = resourceNames(task)
  const palette = distinctColors(colors, ids.size)
  return new Map(
    [...ids]
      .sort((a, b) => a - b)
      .map((id, i) => [id, { name: names.get(id) || `Resource ${id}`, color: palette[i] }]),
  )
}
