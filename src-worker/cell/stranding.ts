import type { Skipped } from '@shared/cell/cycle'
import type { Stranding } from '@shared/cell/route'
import { quote } from '@shared/input/diagnostic'
import { stagesOf } from './course/stage'
import { describeContact, travelling, type Workplace } from './workplace'

/** Why an operation is left out. Null if the transfer that was tried is clear now. */
export function explainStranding(
  workplace: Workplace,
  { operation, after, from, to }: Stranding,
): Skipped | null {
  const { cell, world, firstTool } = workplace
  const { name, pick } = cell.operations[operation]
  const [{ loadOut }] = stagesOf(workplace, operation)
  const load = travelling(loadOut.tool, after === operation ? loadOut.part : null)
  if (world.spaceFor(load).isClear(from, to)) return null
  const base = loadOut.tool === firstTool ? 'home' : 'the tool change'
  const own = pick ? `the pick of ${quote(name)} to its place` : `the end of ${quote(name)} back to its start`
  const ends =
    after === operation
      ? own
      : `${after === null ? base : quote(cell.operations[after].name)} to ${quote(name)}`
  const contact = world.contactAlong([from, to], load)
  return {
    name,
    reason: `no way found from ${ends}${contact ? `; going straight has ${describeContact(contact)}` : ''}`,
  }
}
