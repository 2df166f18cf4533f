import { isAbsolute, relative, resolve, sep } from 'node:path'
import type { Cell } from '@shared/cell/model'
import { withPaths } from '@shared/import/cell-paths'

/** The cell for a file in another folder: its paths lead to the same files from there. */
export function relocateCell(cell: Cell, from: string, to: string): Cell {
  if (resolve(from) === resolve(to)) return cell
  return withPaths(cell, (path) =>
    isAbsolute(path) ? path : relative(to, resolve(from, path)).replaceAll(sep, '/') || '.',
  )
}
