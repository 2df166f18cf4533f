import { usesTrapezoid, type Task } from './model'

export type Pricing = Pick<
  Task,
  'distanceFunction' | 'annotations' | 'changeover' | 'changeoverConstant' | 'idlePenalty'
>

/** A penalty that is added to a length makes a sum that is no length. */
export const MIXED_UNIT = 'cost units'

/** The unit of a task's moves, if it is known. */
export const unitOf = (task: Pricing): string => (usesTrapezoid(task) ? 's' : (task.annotations.Units ?? ''))

/** The unit of its whole cost, and of the changeovers and idle penalties in that. */
export function costUnitOf(task: Pricing): string {
  const unit = unitOf(task)
  const changes =
    task.changeover === 'Constant' ? task.changeoverConstant !== 0 : task.changeover === 'Matrix'
  return unit && unit !== 's' && (changes || task.idlePenalty !== 0) ? MIXED_UNIT : unit
}

export const unitOfPart = (task: Pricing, part: string): string =>
  part === 'travel' || part === 'work' ? unitOf(task) : costUnitOf(task)
