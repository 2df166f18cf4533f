import type { FileData } from '@shared/api/contract'
import { withoutSpareFiles, withoutWork } from '@shared/cell/edits/files'
import { CELL_LIMITS } from '@shared/cell/limits'
import type { CellSpec } from '@shared/cell/model'
import type { Inventory } from '@shared/cell/scene'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { call } from '../../app/api'
import { pickFiles, toFileData } from '../../app/files'
import { CELL_EXTENSIONS, hasExtension } from './kinds'

export type Hashes = CellSpec['files']

/** Those files of a folder that a cell could use. */
export const pickFolder = async (): Promise<File[]> =>
  (await pickFiles([], { folder: true })).filter(
    ({ name }) => hasExtension(name, ...CELL_EXTENSIONS) && !hasExtension(name, 'zip'),
  )

/** Too much is refused before any of it is read. The files of a folder keep their paths. */
export async function readFiles(files: File[]): Promise<FileData[]> {
  let total = 0
  for (const { name, size } of files) {
    total += size
    const [what, limit] =
      size > CELL_LIMITS.fileBytes ? ['a file', CELL_LIMITS.fileBytes] : ['a cell', CELL_LIMITS.totalBytes]
    if (total <= limit) continue
    throw new InputError(`This passes the limit of ${limit / 2 ** 20} MB for ${what}.`, {
      file: name,
      hint: 'Leave out visual meshes, or export with fewer triangles.',
    })
  }
  return Promise.all(
    files.map(async (file) => ({ ...(await toFileData(file)), name: file.webkitRelativePath || file.name })),
  )
}

export const storeFiles = async (files: File[]): Promise<Hashes> =>
  call('cells/add-files', { files: await readFiles(files) })

/** Throws if a file that the cell names cannot be read, so that no edit leaves it so. */
export async function checkFiles(
  spec: CellSpec,
): Promise<{ spec: CellSpec; inventory: Inventory; warnings: Diagnostic[] }> {
  const { inventory, diagnostics } = await call('cells/inventory', { problem: withoutWork(spec) })
  if (!inventory) throw new InputError(diagnostics)
  return { spec: withoutSpareFiles(spec, inventory), inventory, warnings: diagnostics }
}
