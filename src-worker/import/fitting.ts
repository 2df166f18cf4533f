import type { OperationReach } from '@shared/cell/cycle'
import { CELL_DEFAULTS } from '@shared/cell/defaults'
import type { Cell, CellOperation } from '@shared/cell/model'
import { sceneOf } from '@shared/cell/scene'
import { ImportLog } from '@shared/formats/import-log'
import { addWork } from '@shared/import/add-work'
import { posesOf } from '@shared/import/cell-operations'
import { ROD_RADIUS } from '@shared/import/cell-tools'
import type { Operation } from '@shared/import/operation'
import type { Work } from '@shared/import/work'
import { InputError } from '@shared/input/diagnostic'
import { poseOf } from '@shared/robot/orientation'
import { compose, IDENTITY, invert, place, type Vector } from '@shared/robot/pose'
import type { LoadedCell } from '../cell/load/load-cell'
import { quickReach } from '../cell/reach'
import { Workplace } from '../cell/workplace'
import { Probe } from './probe'

const MOST_PROBED = 20_000

/** At most so many, evenly from first to last. */
export const sampleOf = <T>(items: T[], most: number): T[] =>
  items.length <= most
    ? items
    : Array.from(
        { length: most },
        (_, i) => items[Math.round((i * (items.length - 1)) / Math.max(1, most - 1))],
      )

/** Whether the cell's work frame can be set without moving anything. */
const isVacant = ({ workFrame, operations, obstacles = [] }: Cell): boolean =>
  !workFrame && operations.length === 0 && obstacles.every(({ on }) => on !== 'work')

/** Fits work into cells that share their files. A `frame` is the imported file's origin in the world. */
export class Fitting {
  constructor(private readonly files: Pick<LoadedCell, 'inventory' | 'meshes'>) {}

  /** Without a frame, the file's coordinates are those of the cell's work frame. */
  add(cell: Cell, work: Work, frame: number[] | undefined, log: ImportLog): Cell {
    const framed = frame && isVacant(cell) ? { ...cell, workFrame: frame } : cell
    const own = framed.workFrame ? poseOf(framed.workFrame) : IDENTITY
    const isOwn = !frame || String(frame) === String(framed.workFrame)
    const added = addWork(framed, work, isOwn ? undefined : compose(invert(own), poseOf(frame)), log)

    const byRecipe = Map.groupBy(added.operations.slice(cell.operations.length), ({ recipe }) => recipe)
    const recipes = added.recipes!.map((recipe, i) => {
      if (i < (cell.recipes?.length ?? 0)) return recipe
      const touches = this.beneath(added, byRecipe.get(recipe.name) ?? [], recipe.depth ?? 0)
      return touches.length > 0 ? { ...recipe, touches } : recipe
    })
    return { ...added, recipes }
  }

  /** Throws if the home collides. */
  reach(cell: Cell, operations: CellOperation[]): OperationReach[] {
    const part = { ...cell, operations, precedences: [] }
    const scene = sceneOf(part, this.files.inventory)
    return quickReach(new Workplace({ ...this.files, cell: part, scene, diagnostics: [] }))
  }

  /** How many of these operations the arm could do in place of the work's own. */
  reached(cell: Cell, work: Work, operations: Operation[], frame: number[] | undefined): number {
    const trial = { ...work, operations, settings: { ...work.settings, ordered: false, innerFirst: false } }
    try {
      const added = this.add(cell, trial, frame, new ImportLog('Trial'))
      return this.reach(added, added.operations.slice(cell.operations.length)).filter(({ reason }) => !reason)
        .length
    } catch (error) {
      // What is wrong with the trial that is chosen shows again in the import itself.
      if (error instanceof InputError) return 0
      throw error
    }
  }

  probe(cell: Cell, radius: number): Probe {
    return new Probe(sceneOf(cell, this.files.inventory), this.files.meshes, radius)
  }

  /** The obstacles that the work lies on: those just ahead of the tool, and not those beside it. */
  private beneath(cell: Cell, operations: CellOperation[], depth: number): string[] {
    const radius = ((cell.clearance ?? CELL_DEFAULTS.clearance) + ROD_RADIUS) / 2
    const work = cell.workFrame ? poseOf(cell.workFrame) : IDENTITY
    const points = sampleOf(operations.flatMap(posesOf), MOST_PROBED).flatMap((frame): Vector[] => {
      const pose = compose(work, poseOf(frame))
      return [...new Set([0, depth])].map((ahead) => place(pose, [0, 0, ahead + radius]))
    })
    return this.probe(cell, radius).obstaclesAt(points)
  }
}
