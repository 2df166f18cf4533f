import { posix } from 'node:path'
import type { FileData } from '@shared/api/contract'
import { readCell } from '@shared/cell/cell-file'
import { cellNameOf, isCellFile } from '@shared/cell/detect'
import type { CellSpec } from '@shared/cell/model'
import { InputError, quote, type Diagnostic } from '@shared/input/diagnostic'
import type { CellFiles } from '@worker/cell/load/cell-files'
import { loadInventory } from '@worker/cell/load/load-cell'
import { unpackFiles, type HashedFile } from '../cell/archive'

function cellFileAmong(files: HashedFile[]): HashedFile {
  const cells = files.filter(({ bytes, path }) => isCellFile(bytes, path))
  if (cells.length === 1) return cells[0]
  throw cells.length === 0
    ? new InputError('None of these files is a cell.', {
        hint: 'Choose a .cell.json file, with the files that it names.',
      })
    : new InputError(`Both ${quote(cells[0].path)} and ${quote(cells[1].path)} are cells.`, {
        hint: 'Import one at a time.',
      })
}

/** Finds files from the cell's folder, and notes those that are used. */
function findAmong(files: HashedFile[], folder: string, used: Map<string, HashedFile>): CellFiles {
  const byPath = new Map(files.map((file) => [file.path, file]))
  return {
    paths: () => files.map(({ path }) => posix.relative(`/${folder}`, `/${path}`)),
    async read(path) {
      const file = byPath.get(posix.join(folder, path))
      if (!file) return null
      used.set(path, file)
      return { hash: file.hash, bytes: () => file.bytes }
    },
  }
}

/** The cell among these files, with those of the others that it uses. */
export default async function importCell(
  given: FileData[],
): Promise<{ name: string; problem: CellSpec; files: HashedFile[]; diagnostics: Diagnostic[] }> {
  const files = unpackFiles(given)
  const { path, bytes } = cellFileAmong(files)
  const { cell, diagnostics, locate } = readCell(bytes, path)
  const used = new Map<string, HashedFile>()
  const loaded = await loadInventory(cell, findAmong(files, posix.dirname(path), used)).catch((error) => {
    throw error instanceof InputError ? new InputError(error.diagnostics.map(locate)) : error
  })
  const hashes = Object.fromEntries([...used].map(([path, { hash }]) => [path, hash]))
  return {
    name: cellNameOf(path),
    problem: { kind: 'cell', cell, files: hashes },
    files: [...used.values()],
    diagnostics: [...diagnostics, ...loaded.diagnostics.map(locate)],
  }
}
