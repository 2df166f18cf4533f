import type { Joints } from '@shared/robot/arm'
import type { Load } from './collision/contact'
import type { Offer } from './offers'
import type { Transfer } from './planner/planner'
import { travelling, type Workplace } from './workplace'

/** Where the arm stands between joint moves, and what it carries there. */
export interface Station {
  joints: Joints
  load: Load
}

export const homeOf = ({ scene, firstTool }: Workplace): Station => ({
  joints: scene.home,
  load: travelling(firstTool),
})

/** Where a tool sets out from: home, or the place at which it is mounted. */
export const baseOf = (workplace: Workplace, tool: number): Station =>
  tool === workplace.firstTool
    ? homeOf(workplace)
    : { joints: workplace.toolChange!.at, load: travelling(tool) }

/** Before and after an offer, in the direction that its visit has. */
export function stationsOf({ cell, recipes }: Workplace, { visit, entry, exit }: Offer): [Station, Station] {
  const { tool, index, part } = recipes[visit.operation]
  const holding = travelling(tool, cell.operations[visit.operation].pick && part.length > 0 ? index : null)
  const [first, last] = visit.reversed ? [exit, entry] : [entry, exit]
  return [
    { joints: first, load: visit.stage === 0 ? travelling(tool) : holding },
    { joints: last, load: visit.stage === 0 ? holding : travelling(tool) },
  ]
}

/** One transfer, or two with a tool change between them. */
export function transfersBetween({ toolChange }: Workplace, from: Station, to: Station): Transfer[] {
  if (from.load.tool === to.load.tool) return [{ from: from.joints, to: to.joints, load: from.load }]
  return [
    { from: from.joints, to: toolChange!.at, load: from.load },
    { from: toolChange!.at, to: to.joints, load: to.load },
  ]
}
