import type { CellSpec } from '@shared/cell/model'
import { InputError } from '@shared/input/diagnostic'
import { filesOf } from '@worker/cell/load/cell-files'
import { loadInventory } from '@worker/cell/load/load-cell'
import { isAbsolute } from '@worker/cell/load/paths'

type Layout = CellSpec['files']
type BytesOf = (hash: string) => Uint8Array

/** The files that loading uses. One that it had to seek among the others moves to where it looked first. */
async function relaid(spec: CellSpec, bytesOf: BytesOf): Promise<Layout> {
  const files = filesOf(spec, bytesOf)
  const layout = new Map<string, string>()
  let first: string | undefined
  let sought = false
  await loadInventory(spec.cell, {
    paths() {
      sought = true
      return files.paths!()
    },
    async read(path) {
      first ??= path
      const entry = await files.read(path)
      if (!entry) return null
      layout.set(sought && !isAbsolute(first) ? first : path, entry.hash)
      ;[first, sought] = [undefined, false]
      return entry
    },
  })
  return Object.fromEntries(layout)
}

/**
 * Hashes by the paths that a cell's files need on a disk. In a project they are also found by the ends of their
 * paths, as when meshes were added without their folders. A cell that does not load keeps all as they are.
 */
export async function layOutFiles(spec: CellSpec, bytesOf: BytesOf): Promise<Layout> {
  try {
    // A URDF that has moved looks for its meshes from its new place.
    return await relaid({ ...spec, files: await relaid(spec, bytesOf) }, bytesOf)
  } catch (error) {
    if (error instanceof InputError) return spec.files
    throw error
  }
}
