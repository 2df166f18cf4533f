import type { Colors } from '@shared/charts/palette'
import type { ResourceKey } from '@shared/charts/resources'
import type { Route } from './route'
import { selectionOf, toggle, type Selection } from './selection'
import type { Segments, Shapes } from './shapes'

/** All that a view draws. */
export interface Picture {
  shapes: Shapes
  route: Route | null
  playback: number | null
  selection: Selection
  colors: Colors
  resources: ReadonlyMap<number, ResourceKey>
}

export interface Depot {
  row: number
  label: 'Start' | 'Finish' | 'Start and finish'
}

/** Where the path begins and ends: at the depots, or else at the free ends of the route. */
export function depotsOf({ task, rows }: Shapes, route: Route | null): Depot[] {
  const start = route ? route.stops[0] : rows.get(task.startDepot ?? NaN)
  const finish = route ? route.stops.at(-1) : task.cyclic ? start : rows.get(task.finishDepot ?? NaN)
  if (start !== undefined && start === finish) return [{ row: start, label: 'Start and finish' }]
  const depots: Depot[] = []
  if (start !== undefined) depots.push({ row: start, label: 'Start' })
  if (finish !== undefined) depots.push({ row: finish, label: 'Finish' })
  return depots
}

/** The selection after a click on a row of `task.configs`, or on nothing. */
export function afterClick({ shapes, selection }: Picture, row: number | null, adding: boolean): Selection {
  const hit = selectionOf({ configs: row === null ? [] : [shapes.task.configs[row].id] })
  return adding ? toggle(selection, hit) : hit
}

export function selectedRows({ task, rows }: Shapes, selection: Selection): number[] {
  const ids = new Set(selection.configs)
  if (selection.motions.size > 0) {
    for (const motion of task.motions) {
      if (selection.motions.has(motion.id)) motion.configs.forEach((id) => ids.add(id))
    }
  }
  return [...ids].flatMap((id) => rows.get(id) ?? [])
}

export function selectedStrokes({ task, strokes }: Shapes, { motions }: Selection): Segments {
  return strokes.filter((row) => motions.has(task.motions[row].id)).withoutRepeats()
}
