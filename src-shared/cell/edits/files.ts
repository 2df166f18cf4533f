import type { Linkage } from '../../robot/linkage'
import type { Cell, CellSpec } from '../model'
import type { Inventory } from '../scene'

const distinct = (values: (string | undefined)[]): string[] => [
  ...new Set(values.filter((value) => value !== undefined)),
]

export function meshPathsOf({ tools = [], recipes = [], obstacles = [] }: Cell): string[] {
  const shapes = [...tools.flatMap(({ shapes = [] }) => shapes), ...recipes.flatMap(({ part = [] }) => part)]
  return distinct([...shapes, ...obstacles].map(({ mesh }) => mesh))
}

export const fixturePathsOf = ({ obstacles = [] }: Cell): string[] =>
  distinct(obstacles.map(({ urdf }) => urdf))

const meshesOfLinkage = ({ links }: Linkage): string[] =>
  links.flatMap(({ solids }) => solids.flatMap((solid) => (solid.kind === 'mesh' ? solid.mesh : [])))

/** The hashes of the meshes that a cell shows. The inventory may know more files than the cell names. */
export const meshesOf = (cell: Cell, { linkage, fixtures, meshFiles }: Inventory): string[] =>
  distinct([
    ...[linkage, ...fixturePathsOf(cell).flatMap((path) => fixtures[path] ?? [])].flatMap(meshesOfLinkage),
    ...meshPathsOf(cell).map((path) => meshFiles[path]?.mesh),
  ])

/** Two cells with the same key have the same inventory. */
export function inventoryKey({ cell, files }: CellSpec): string {
  const { model, urdf, tip, srdf, packages } = cell.robot
  return JSON.stringify([model, urdf, tip, srdf, packages, meshPathsOf(cell), fixturePathsOf(cell), files])
}

const lastPart = (path: string): string => path.split(/[\\/]/).at(-1)!

/** Forgets the files that nothing uses, such as a replaced arm's, so that they do not travel with every run. */
export function withoutSpareFiles(spec: CellSpec, inventory: Inventory): CellSpec {
  const { model, urdf, srdf } = spec.cell.robot
  const paths = distinct([model, urdf, srdf, ...fixturePathsOf(spec.cell), ...meshPathsOf(spec.cell)])
  // By name alone, since a cell may spell a path in another way than its key.
  const named = new Set(paths.map(lastPart))
  const meshes = new Set(meshesOf(spec.cell, inventory))
  const kept = Object.entries(spec.files).filter(
    ([path, hash]) => named.has(lastPart(path)) || meshes.has(hash),
  )
  return { ...spec, files: Object.fromEntries(kept) }
}

/** The work is most of a large cell, and says nothing about its files. */
export const withoutWork = (spec: CellSpec): CellSpec => ({
  ...spec,
  cell: { ...spec.cell, operations: [], precedences: undefined },
})

/**
 * Adds a file under its name, with a number if another has that name. Folders would not keep them apart,
 * since a URDF's meshes are also found by name alone.
 */
export function withFile(spec: CellSpec, name: string, hash: string): { spec: CellSpec; path: string } {
  const others = Object.entries(spec.files).filter(([path, own]) => own !== hash || path !== lastPart(path))
  const taken = new Set(others.map(([path]) => lastPart(path).toLowerCase()))
  let path = lastPart(name)
  for (let number = 2; taken.has(path.toLowerCase()); number++) {
    path = lastPart(name).replace(/(\.[^.]*)?$/, `-${number}$1`)
  }
  return { spec: { ...spec, files: { ...spec.files, [path]: hash } }, path }
}

/** Adds files that name each other. They keep their paths, in a new folder where those are taken. */
export function withFolder(spec: CellSpec, added: CellSpec['files']): { spec: CellSpec; prefix: string } {
  const entries = Object.entries(added)
  const clashes = (prefix: string): boolean =>
    entries.some(([path, hash]) => (spec.files[prefix + path] ?? hash) !== hash)
  let prefix = ''
  for (let number = 2; clashes(prefix); number++) prefix = `files-${number}/`
  const moved = Object.fromEntries(entries.map(([path, hash]) => [prefix + path, hash]))
  return { spec: { ...spec, files: { ...spec.files, ...moved } }, prefix }
}
