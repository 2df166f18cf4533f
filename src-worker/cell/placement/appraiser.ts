import type { Placement } from '@shared/cell/placement'
import { movesAlong, placedCell, type Moving } from '@shared/cell/placement-move'
import { sceneOf } from '@shared/cell/scene'
import { InputError } from '@shared/input/diagnostic'
import { estimateCycle } from '../estimate'
import type { LoadedCell } from '../load/load-cell'
import { quickReach } from '../reach'
import { Workplace } from '../workplace'
import { Overlaps } from './overlaps'

/** Of the engine, at each placement. With far fewer, times say more of its first sequence than of the placement. */
const EVALUATIONS_PER_OPERATION = 4000

/** Says what a cell achieves with its work frame or its base somewhere else. */
export class Appraiser {
  private readonly overlaps: Overlaps
  private mostReached = 1

  constructor(
    private readonly loaded: LoadedCell,
    private readonly moving: Moving,
  ) {
    const moves = (loaded.cell.obstacles ?? []).map((obstacle) => movesAlong(obstacle, moving))
    this.overlaps = new Overlaps(loaded.scene, loaded.meshes, [...moves, moving.move === 'base'])
  }

  async appraise(frame: number[]): Promise<Placement> {
    const workplace = this.workplaceAt(frame)
    if (typeof workplace === 'string') return { frame, reached: 0, time: null, obstruction: workplace }
    const reached = quickReach(workplace).filter(({ reason }) => reason === null).length
    // Sequencing is the dear part, and no time can make up for an operation.
    if (reached < this.mostReached) return { frame, reached, time: null, obstruction: null }
    const estimate = await estimateCycle(workplace, EVALUATIONS_PER_OPERATION * reached)
    this.mostReached = Math.max(this.mostReached, estimate.reached)
    return { frame, reached: estimate.reached, time: estimate.time, obstruction: null }
  }

  /** Or why there is none. */
  private workplaceAt(frame: number[]): Workplace | string {
    const cell = placedCell(this.loaded.cell, this.moving, frame)
    const scene = sceneOf(cell, this.loaded.inventory)
    try {
      return this.overlaps.newIn(scene) ?? new Workplace({ ...this.loaded, cell, scene })
    } catch (error) {
      if (error instanceof InputError) return error.diagnostics[0].message
      throw error
    }
  }
}
