import type { Destination } from '@shared/api/import'
import type { Cell } from '@shared/cell/model'
import type { ImportLog } from '@shared/formats/import-log'
import { POINTER, rodTool } from '@shared/import/cell-tools'
import type { ImportSettings } from '@shared/import/settings'
import type { Linkage } from '@shared/robot/linkage'
import type { Pose } from '@shared/robot/pose'
import type { CellFiles } from '../cell/load/cell-files'
import { loadCell, type LoadedCell } from '../cell/load/load-cell'
import { loadArm, standArm } from '../cell/new-cell'
import { envelopeOf, type Envelope } from './envelope'

/** Where work is going. */
export interface Site extends Pick<LoadedCell, 'inventory' | 'meshes'> {
  isNew: boolean
  envelope: Envelope
  /** The cell without the work. A new one is built around the work's poses, given in the world. */
  cellFor(work: Pose[]): Cell
}

function homeOf({ name, joints }: Linkage, start: string | number[], log: ImportLog): number[] {
  const fits = (values: number[]): boolean =>
    values.length === joints.length &&
    joints.every(({ limits: [low, high] }, i) => values[i] >= low && values[i] <= high)
  if (typeof start !== 'string' && fits(start)) return start
  const ranges = joints.map(({ limits }) => limits.map(Math.round).join(' to '))
  throw log.error(
    `The ${name} cannot start at ${start}.`,
    `Give ${joints.length} joint values within its limits: ${ranges.join(', ')}.`,
  )
}

export async function siteOf(
  destination: Destination,
  files: CellFiles,
  { toolFrame = POINTER.tcp, start, acceleration, cyclic }: ImportSettings,
  log: ImportLog,
): Promise<Site> {
  if ('cell' in destination) {
    const { cell, inventory, meshes } = await loadCell(destination.cell, files)
    return { inventory, meshes, isNew: false, envelope: envelopeOf(inventory.linkage), cellFor: () => cell }
  }
  const arm = await loadArm(destination.robot, files)
  log.warnings.push(...arm.diagnostics)
  const { linkage } = arm.inventory
  const stated = {
    ...(start !== undefined && { home: homeOf(linkage, start, log) }),
    ...(acceleration !== undefined && { accelerations: linkage.joints.map(() => acceleration) }),
  }
  const cellFor = (work: Pose[]): Cell => {
    const cell = standArm(arm, rodTool(POINTER.name, toolFrame), work)
    return { ...cell, robot: { ...cell.robot, ...stated }, ...(cyclic !== undefined && { cyclic }) }
  }
  return { ...arm, isNew: true, cellFor }
}
