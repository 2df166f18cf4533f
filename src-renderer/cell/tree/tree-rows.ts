import { entriesOf, type CellList } from '@shared/cell/edits/entries'
import type { CellSelection } from '@shared/cell/edits/handles'
import type { Cell } from '@shared/cell/model'

export const TITLES: Record<CellSelection['key'], string> = {
  settings: 'Cell',
  robot: 'Robot',
  workFrame: 'Work frame',
  tools: 'Tools',
  obstacles: 'Obstacles',
  recipes: 'Recipes',
  operations: 'Operations',
  precedences: 'Precedences',
}

const LISTS: CellList[] = ['tools', 'obstacles', 'recipes', 'operations', 'precedences']

export interface TreeRow {
  key: CellSelection['key']
  /** What a click on it selects. */
  rows: number[]
  level: number
  title: string
  /** Present if it has children: its name among the folded rows. */
  fold?: string
  isEntry?: boolean
}

/** The lines of the tree. The operations of a group stand together, where its first one is. */
export function treeRows(cell: Cell, folded: ReadonlySet<string>): TreeRow[] {
  const lines: TreeRow[] = (['settings', 'robot', 'workFrame'] as const).map((key) => ({
    key,
    rows: [],
    level: 1,
    title: TITLES[key],
  }))
  for (const key of LISTS) {
    const entries = entriesOf(cell, key)
    const rows = [...entries.keys()]
    lines.push({ key, rows, level: 1, title: TITLES[key], fold: key })
    if (folded.has(key)) continue
    const addEntry = (row: number, level: number): void => {
      const entry = entries[row]
      const title = Array.isArray(entry) ? entry.join(' → ') : entry.name
      lines.push({ key, rows: [row], level, title, isEntry: true })
    }
    const groupOf = (row: number): string | undefined =>
      key === 'operations' ? cell.operations[row].group : undefined
    for (const [group, members] of Map.groupBy(rows, (row) => groupOf(row) ?? row)) {
      if (typeof group === 'number') {
        addEntry(group, 2)
        continue
      }
      const fold = groupFold(group)
      lines.push({ key, rows: members, level: 2, title: group, fold })
      if (!folded.has(fold)) for (const row of members) addEntry(row, 3)
    }
  }
  return lines
}

export const groupFold = (group: string): string => `group ${group}`
