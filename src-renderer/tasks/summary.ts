import { plural } from '@shared/display'
import { processIds } from '@shared/task/edits/motions'
import type { Task } from '@shared/task/model'

export function summaryOf(task: Task): string {
  const rules = task.processPrecedences.length + task.motionPrecedences.length
  return [
    plural(processIds(task).length, 'process', 'processes'),
    plural(task.configs.length, 'configuration'),
    ...(rules > 0 ? [plural(rules, 'precedence')] : []),
  ].join(' · ')
}
