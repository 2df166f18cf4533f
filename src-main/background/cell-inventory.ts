import type { MeshData } from '@shared/api/cell'
import type { CellSpec } from '@shared/cell/model'
import type { Inventory } from '@shared/cell/scene'
import { InputError, quote, type Diagnostic } from '@shared/input/diagnostic'
import { loadInventory } from '@worker/cell/load/load-cell'
import { storedFiles } from '../cell/stored-cell'
import { withProject } from '../store/project'

const base64Of = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
  Buffer.from(buffer, byteOffset, byteLength).toString('base64')

/** What a cell's files describe, and the triangles of `mesh` if it is given. */
export default async function cellInventory(request: {
  project: string
  problem: CellSpec
  mesh?: string
}): Promise<{ inventory: Inventory; diagnostics: Diagnostic[]; mesh?: MeshData }> {
  const { problem, mesh: key } = request
  const { inventory, diagnostics, meshes } = await withProject(
    request.project,
    async (project) => loadInventory(problem.cell, await storedFiles(project, problem)),
    { readonly: true },
  )
  if (key === undefined) return { inventory, diagnostics }
  const mesh = meshes.get(key)
  if (!mesh) throw new InputError(`The cell has no mesh ${quote(key)}.`)
  return {
    inventory,
    diagnostics,
    mesh: { positions: base64Of(mesh.positions), indices: base64Of(mesh.indices) },
  }
}
