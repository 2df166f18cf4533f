import type { Diagnostic } from '../input/diagnostic'
import { DiagnosticLog } from '../input/diagnostic-log'
import { OTHER_SET_UP_HINT, otherSetUpOf } from '../robot/annotations'
import type { Task } from './model'
import { advise } from './validation/advice'
import { checkCosts } from './validation/costs'
import { Findings } from './validation/findings'
import { checkPrecedences } from './validation/precedences'
import { checkConfigs, checkDepots, checkMotions } from './validation/structure'

/** Everything that is wrong with a task. One without errors can be compiled, solved and priced. */
export function validateTask(task: Task): Diagnostic[] {
  const log = new DiagnosticLog()
  reportFindings(task, (found) => log.add(found))
  return log.list()
}

/** The same one by one, before repeats are folded. */
export function reportFindings(task: Task, report: (found: Diagnostic) => void): void {
  const findings = new Findings(report)
  const configIds = checkConfigs(task, findings)
  const motions = checkMotions(task, configIds, findings)
  checkDepots(task, configIds, findings)
  checkPrecedences(task, motions, findings)
  checkCosts(task, configIds, findings)
  if (!Number.isSafeInteger(task.timeLimit) || task.timeLimit < 0) {
    findings.error(
      ['timeLimit'],
      `TimeLimit is ${task.timeLimit}.`,
      'Use whole milliseconds, or 0 for no limit.',
    )
  }
  const otherSetUp = otherSetUpOf(task)
  if (otherSetUp) findings.warning(['annotations'], otherSetUp, OTHER_SET_UP_HINT)
  if (task.validate) advise(task, motions, findings)
}
