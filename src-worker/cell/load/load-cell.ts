import type { Cell } from '@shared/cell/model'
import { sceneOf, type Inventory, type MeshFile, type Scene } from '@shared/cell/scene'
import { validateCell } from '@shared/cell/validate'
import { shapesOf } from '@shared/cell/validation/parts'
import { isArmFile } from '@shared/cell/validation/robot'
import { decodeText } from '@shared/formats/decode'
import { InputError, isError, type Diagnostic } from '@shared/input/diagnostic'
import { findArm, parseArm } from '@shared/robot/arms'
import { linkageOf } from '@shared/robot/built-in-linkage'
import type { Linkage } from '@shared/robot/linkage'
import type { Mesh } from '@shared/robot/solid'
import type { CellFiles } from './cell-files'
import { contentsOf } from './file-checks'
import { Loading } from './loading'
import { showPath } from './paths'
import { doubtUnits } from './plausibility'
import { loadFixture, loadUrdfArm } from './urdf/load-urdf'

export interface LoadedInventory {
  inventory: Inventory
  /** By the hash of their file. */
  meshes: Map<string, Mesh>
  /** Warnings. Those about another file than the cell's name it, from the cell's folder. */
  diagnostics: Diagnostic[]
}

export interface LoadedCell extends LoadedInventory {
  cell: Cell
  scene: Scene
}

async function loadArm({ robot }: Cell, loading: Loading): Promise<Linkage> {
  const { model, urdf } = robot
  const at = { key: 'robot' }
  if (urdf !== undefined) return loadUrdfArm(urdf, robot, loading)
  if (model === undefined)
    throw new InputError('The robot has no model or urdf.', { at, hint: 'Give it one.' })
  if (!isArmFile(model)) return linkageOf(findArm(model))
  const found = await loading.finder.find("arm's file", model, { at })
  return linkageOf(parseArm(decodeText(contentsOf(found), found.path).text, found.path))
}

/** Reads all that a cell names. Only its robot and its files need be sound. Throws InputError. */
export async function loadInventory(cell: Cell, files: CellFiles): Promise<LoadedInventory> {
  const loading = new Loading(files, cell.robot.packages ?? [])
  const linkage = await loading.attempt(() => loadArm(cell, loading))
  const meshFiles = new Map<string, MeshFile | null>()
  const fixtures = new Map<string, Linkage | null>()
  for (const { shape, path } of shapesOf(cell)) {
    const { mesh, urdf, units } = shape
    const at = { key: path[0], row: path[1] }
    if (urdf !== undefined && !fixtures.has(urdf))
      fixtures.set(urdf, await loading.attempt(() => loadFixture(urdf, { at }, loading)))
    if (mesh === undefined) continue
    if (!meshFiles.has(mesh))
      meshFiles.set(mesh, await loading.attempt(() => loading.mesh('mesh', mesh, { at })))
    const facts = meshFiles.get(mesh)
    const doubt = facts && doubtUnits(facts, units)
    if (doubt)
      loading.warn({
        severity: 'warning',
        message: `The mesh ${showPath(mesh)} ${doubt.fault}.`,
        hint: doubt.hint,
        at,
      })
  }
  const diagnostics = loading.finish()
  // Only a step that failed gives null, and then `finish` has thrown.
  const inventory = {
    linkage,
    meshFiles: Object.fromEntries(meshFiles),
    fixtures: Object.fromEntries(fixtures),
  } as Inventory
  return { inventory, meshes: loading.meshes, diagnostics }
}

function requireValid(diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.some(isError)) throw new InputError(diagnostics)
  return diagnostics
}

/** Validates a cell, reads its files and puts everything in its place. Throws InputError. */
export async function loadCell(cell: Cell, files: CellFiles): Promise<LoadedCell> {
  requireValid(validateCell(cell))
  const { inventory, meshes, diagnostics: warnings } = await loadInventory(cell, files)
  const diagnostics = requireValid([...validateCell(cell, inventory), ...warnings])
  return { cell, inventory, scene: sceneOf(cell, inventory), meshes, diagnostics }
}
