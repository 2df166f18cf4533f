import { hash } from 'node:crypto'
import { MIGRATIONS } from '@main/store/migrations'
import { boxStl, walledCell } from '../cell-project'
import { sequencing, tinyTask } from '../tasks'

/** Spans many pages, and holds its number at both ends, so that a torn write would show. */
export const editNumbered = (n: number) => ({
  problem: sequencing(tinyTask({ timeLimit: n })),
  text: `# ${n}\n`.repeat(3000),
})

/** Each has a mesh of its own, so that a cell stored without its file would show. */
export function cellNumbered(n: number) {
  const mesh = boxStl(200 + n, 20, 220).padEnd(30_000)
  const key = hash('sha256', mesh)
  const cell = { ...walledCell('wall.stl'), title: `${n}` }
  return { problem: { kind: 'cell', cell, files: { 'wall.stl': key }, contents: { [key]: btoa(mesh) } } }
}

/** Each made-up format renames the task in two steps, so that half a migration would show. */
export const migrationsUpTo = (format: number) =>
  Array.from(
    { length: format },
    (_, i) => MIGRATIONS[i] ?? `UPDATE tasks SET name = 'half'; UPDATE tasks SET name = 'format ${i + 1}'`,
  )
