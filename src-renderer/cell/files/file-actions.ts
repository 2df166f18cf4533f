import { addEntries, entriesOf } from '@shared/cell/edits/entries'
import { withFile, withFolder } from '@shared/cell/edits/files'
import { allowTouch } from '@shared/cell/edits/operations'
import type { Cell, CellSpec, Obstacle } from '@shared/cell/model'
import { stemOf } from '@shared/formats/lines'
import { InputError } from '@shared/input/diagnostic'
import { pickFiles } from '../../app/files'
import type { CellDocument } from '../cell-document'
import { hasExtension, MESH_EXTENSIONS, URDF_EXTENSIONS } from './kinds'
import { checkFiles, storeFiles, type Hashes } from './upload'

/** The part moves with the work frame, and tools may touch it. A fixture stands in the world. */
export type Role = 'part' | 'fixture'

/** Makes an edit that names new files, once they have been read. Edits that are made meanwhile are kept. */
export async function editFiles(
  document: CellDocument,
  label: string,
  change: (spec: CellSpec) => CellSpec | Promise<CellSpec>,
): Promise<void> {
  document.reading.value++
  try {
    for (;;) {
      const before = document.history.present
      const { spec } = await checkFiles(await change(before))
      if (document.history.present === before) return document.replace(label, spec)
    }
  } finally {
    document.reading.value--
  }
}

/** Asks for one file, and gives `use` its path in the cell. */
export async function chooseFile(
  document: CellDocument,
  label: string,
  extensions: string[],
  use: (cell: Cell, path: string) => Cell,
): Promise<void> {
  const files = await pickFiles(extensions)
  if (files.length === 0) return
  await editFiles(document, label, async (before) => {
    const [[name, hash]] = Object.entries(await storeFiles(files))
    const { spec, path } = withFile(before, name, hash)
    return { ...spec, cell: use(spec.cell, path) }
  })
}

export const chooseMesh = (document: CellDocument, use: (cell: Cell, path: string) => Cell): Promise<void> =>
  chooseFile(document, 'choose mesh', MESH_EXTENSIONS, use)

/** An obstacle for each URDF among the files, or else for each mesh. */
export function withObstacles(before: CellSpec, hashes: Hashes, role: Role): CellSpec {
  const pathsWith = (extensions: string[]): string[] =>
    Object.keys(hashes).filter((path) => hasExtension(path, ...extensions))
  const urdfs = pathsWith(URDF_EXTENSIONS)
  let spec = before
  let added: Obstacle[]
  if (urdfs.length > 0) {
    const folder = withFolder(spec, hashes)
    spec = folder.spec
    added = urdfs.map((path) => ({ name: stemOf(path), urdf: folder.prefix + path }))
  } else {
    added = pathsWith(MESH_EXTENSIONS).map((name) => {
      const file = withFile(spec, name, hashes[name])
      spec = file.spec
      return { name: stemOf(name) || 'Mesh', mesh: file.path }
    })
  }
  if (added.length === 0) {
    throw new InputError('None of these files is a mesh or a URDF.', {
      hint: `A mesh ends in .${MESH_EXTENSIONS.join(', .')}.`,
    })
  }
  if (role === 'fixture') return { ...spec, cell: addEntries(spec.cell, 'obstacles', added) }
  const cell = addEntries(
    spec.cell,
    'obstacles',
    added.map((obstacle) => ({ ...obstacle, on: 'work' as const })),
  )
  const recipes = [...entriesOf(cell, 'recipes').keys()]
  return {
    ...spec,
    cell: cell
      .obstacles!.slice(-added.length)
      .reduce((own, { name }) => allowTouch(own, recipes, name), cell),
  }
}

export async function addObstacleFiles(document: CellDocument, role: Role, given?: File[]): Promise<void> {
  const files =
    given ?? (await pickFiles([...MESH_EXTENSIONS, ...URDF_EXTENSIONS, 'zip'], { multiple: true }))
  if (files.length === 0) return
  let first = 0
  await editFiles(document, `add ${role}`, async (spec) => {
    first = entriesOf(spec.cell, 'obstacles').length
    return withObstacles(spec, await storeFiles(files), role)
  })
  document.select('obstacles', [...entriesOf(document.cell, 'obstacles').keys()].slice(first))
}
