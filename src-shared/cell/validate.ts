import type { Diagnostic } from '../input/diagnostic'
import type { Cell } from './model'
import type { Inventory } from './scene'
import { Findings, type Path } from './validation/findings'
import { checkForm } from './validation/form'
import { checkOrder } from './validation/order'
import { checkParts } from './validation/parts'
import { checkJoints, checkRobot } from './validation/robot'

/**
 * All that is wrong with a cell, whose form need not have been checked. The inventory adds what depends on the
 * arm, and `lineOf` the lines of the cell's file. Repeats of a mistake are folded into its first.
 */
export function validateCell(
  cell: Cell,
  inventory?: Inventory | null,
  lineOf?: (path: Path) => number,
): Diagnostic[] {
  const findings = new Findings(lineOf)
  checkForm(cell, findings)
  if (findings.errors > 0) return findings.list()
  checkRobot(cell, findings)
  if (inventory) checkJoints(cell, inventory.linkage, findings)
  checkParts(cell, findings)
  checkOrder(cell, findings)
  return findings.list()
}
