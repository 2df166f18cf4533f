import { InputError, quote } from '../../input/diagnostic'
import type { Joints } from '../../robot/arm'
import { poseOf } from '../../robot/orientation'
import { compose, shift } from '../../robot/pose'
import type { Cell, CellOperation } from '../model'
import { changed, changeEntries, entriesOf, groupsOf, replaceReferences } from './entries'
import { frameOfPose } from './frames'

export const OPERATION_KINDS = {
  point: 'Point',
  path: 'Path',
  pick: 'Pick and place',
  joints: 'Joint position',
}
export type OperationKind = keyof typeof OPERATION_KINDS

/** How far a new pose lies from the one before it, in millimetres. */
const STRIDE = 50

export const kindOf = ({ path, pick, joints }: CellOperation): OperationKind =>
  path ? 'path' : pick ? 'pick' : joints ? 'joints' : 'point'

/** Its poses in the work frame, in their order. One that is given in joints has none. */
export const framesOf = ({ point, path, pick, place }: CellOperation): number[][] =>
  path ?? [point, pick, place].filter((frame) => frame !== undefined)

export function withFrames(operation: CellOperation, frames: number[][]): CellOperation {
  if (operation.path) return { ...operation, path: frames }
  if (operation.pick) return { ...operation, pick: frames[0], place: frames[1] }
  return operation.point ? { ...operation, point: frames[0] } : operation
}

export const frameAfter = (frame: number[]): number[] =>
  frameOfPose(compose(poseOf(frame), shift(STRIDE, 0, 0)))

/** Keeps what it can of the poses. `arm` is where the arm and its tool stand, for what it cannot keep. */
export function withKind(
  operation: CellOperation,
  kind: OperationKind,
  arm: { joints: Joints; frame: number[] },
): CellOperation {
  if (kind === kindOf(operation)) return operation
  const { name, recipe, group } = operation
  const frames = framesOf(operation)
  const first = frames[0] ?? arm.frame
  const last = frames.length > 1 ? frames.at(-1)! : frameAfter(first)
  const poses = {
    point: { point: first },
    path: { path: [first, last] },
    pick: { pick: first, place: last },
    joints: { joints: [...arm.joints] },
  }
  return changed<CellOperation>({ name, recipe, group }, poses[kind])
}

/** The precedences of a group that is left empty follow its members, so that no rule is lost. */
export function setGroup(cell: Cell, rows: number[], group: string | undefined): Cell {
  if (cell.operations.some(({ name }) => name === group)) {
    throw new InputError(`An operation is named ${quote(group!)}.`, { hint: 'Give the group another name.' })
  }
  const next = changeEntries(cell, 'operations', rows, (operation) => changed(operation, { group }))
  const left = groupsOf(next)
  const size = group === undefined ? 0 : next.operations.filter((own) => own.group === group).length
  const heirs = new Map<string, string[]>()
  for (const { name, group: old } of cell.operations) {
    if (old === undefined || left.has(old)) continue
    if (!heirs.has(old)) heirs.set(old, [])
    heirs.get(old)!.push(name)
  }
  return replaceReferences(next, 'operations', (name) => {
    const members = heirs.get(name)
    return !members ? [name] : members.length === size ? [group!] : members
  })
}

export function allowTouch(cell: Cell, recipes: number[], obstacle: string): Cell {
  const lacking = recipes.filter((row) => !entriesOf(cell, 'recipes')[row].touches?.includes(obstacle))
  if (lacking.length === 0) return cell
  return changeEntries(cell, 'recipes', lacking, (recipe) => ({
    ...recipe,
    touches: [...(recipe.touches ?? []), obstacle],
  }))
}
