import { checkSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import type { Sequence } from '@shared/task/sequence'
import type { Problem } from '../search/problem'

export class SequencingProblem implements Problem {
  readonly kind = 'sequencing'
  readonly maximize = false

  constructor(readonly task: Task) {}

  verify(sequence: Sequence): number {
    const verdict = checkSequence(this.task, sequence)
    if (!verdict.valid) throw new Error(`The sequence is not valid. ${verdict.violations[0]}`)
    return verdict.cost
  }
}
