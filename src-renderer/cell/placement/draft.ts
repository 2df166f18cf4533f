import type { Cell } from '@shared/cell/model'
import type { PlacementRequest } from '@shared/cell/placement'
import { presentFrame } from '@shared/cell/placement-move'
import { COORDINATES, PLACEMENT_BUDGET, type Movable } from '@shared/cell/placement-terms'
import { InputError } from '@shared/input/diagnostic'

/** Millimetres to either side in x and y, until the user says otherwise. */
const FIRST_REACH = 300

/** A request as it stands in the form. */
export interface PlacementDraft {
  move: Movable
  /** The lowest and the highest, for each number of the frame. */
  ranges: (number | null)[][]
  carry: string[]
  budget: number | null
  seed: number | null
}

export const firstDraft = (cell: Cell, move: Movable): PlacementDraft => ({
  move,
  ranges: presentFrame(cell, move).map((value, i) =>
    i < 2 ? [Math.round(value) - FIRST_REACH, Math.round(value) + FIRST_REACH] : [null, null],
  ),
  carry: [],
  budget: null,
  seed: null,
})

export function requestOf({ move, ranges, carry, budget, seed }: PlacementDraft): PlacementRequest {
  const given = COORDINATES.flatMap((name, i) => {
    const [low, high] = ranges[i]
    if (low !== null && high !== null) return [[name, [low, high]]]
    if (low === high) return []
    throw new InputError(`The range of ${name} has only one end.`, { hint: 'Fill in both, or neither.' })
  })
  return {
    move,
    ranges: Object.fromEntries(given),
    carry: [...carry],
    budget: budget ?? PLACEMENT_BUDGET.usual,
    seed: seed ?? 1,
  }
}
