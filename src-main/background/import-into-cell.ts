import type { CellRequest, ImportedCell } from '@shared/api/import'
import type { CellFiles } from '@worker/cell/load/cell-files'
import { importCell } from '@worker/import/import-cell'
import { bytesOf } from '../files/file-data'
import { withStoredFiles } from '../import/stored-files'

/** Also gives the files that the cell needs: a maker's folder holds other arms too, and visual meshes. */
export default function importIntoCell(
  request: CellRequest & { project: string; mostChecked: number },
): Promise<ImportedCell & { files: Record<string, string> }> {
  const { file, settings: choices, destination, mostChecked } = request
  return withStoredFiles(request, async (stored) => {
    const used = new Map<string, string>()
    const files: CellFiles = {
      ...stored,
      async read(path) {
        const entry = await stored.read(path)
        if (entry) used.set(path, entry.hash)
        return entry
      },
    }
    const imported = await importCell({
      bytes: bytesOf(file),
      file: file.name,
      choices,
      destination,
      files,
      mostChecked,
    })
    return { ...imported, files: Object.fromEntries(used) }
  })
}
