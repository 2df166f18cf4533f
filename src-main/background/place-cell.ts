import type { MessagePort } from 'node:worker_threads'
import type { CellSpec } from '@shared/cell/model'
import type { PlacementRequest, Trial } from '@shared/cell/placement'
import { checkPlacementRequest, presentFrame } from '@shared/cell/placement-move'
import { filesOf } from '@worker/cell/load/cell-files'
import { loadCell } from '@worker/cell/load/load-cell'
import { Appraiser } from '@worker/cell/placement/appraiser'
import { searchPlacements } from '@worker/cell/placement/search'

interface Search {
  /** With its contents. */
  problem: CellSpec
  request: PlacementRequest
  /** Gets each trial as it is made. */
  port: MessagePort
}

export default async function placeCell({ problem, request, port }: Search): Promise<Trial[]> {
  const loaded = await loadCell(problem.cell, filesOf(problem))
  checkPlacementRequest(loaded.cell, request)
  const appraiser = new Appraiser(loaded, request)
  return searchPlacements(
    presentFrame(loaded.cell, request.move),
    request,
    (frame) => appraiser.appraise(frame),
    (trial) => port.postMessage(trial),
  )
}
