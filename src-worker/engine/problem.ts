import { checkCost } from '@shared/task/check'
import { hierarchyOf, type ProcessNode } from '@shared/task/hierarchy'
import type { Task } from '@shared/task/model'
import type { Sequence } from '@shared/task/sequence'
import type { Problem } from '../search/problem'
import { surchargeOf, type Surveyor } from './surveyor'

export class SequencingProblem implements Problem {
  readonly kind = 'sequencing'
  readonly maximize = false
  readonly hierarchy: ProcessNode[]

  constructor(
    readonly task: Task,
    readonly surveyor?: Surveyor,
  ) {
    this.hierarchy = hierarchyOf(task)
  }

  verify(sequence: Sequence): number {
    const verdict = checkCost(this.task, this.hierarchy, sequence)
    if (!verdict.valid) throw new Error(`The sequence is not valid. ${verdict.violations[0]}`)
    const { surveyor } = this
    if (!surveyor) return verdict.cost
    const surcharge = surchargeOf([null, ...sequence, null], (from, to) => surveyor.glance(from, to))
    if (surcharge === undefined) throw new Error('The sequence has a leg that was not surveyed.')
    return verdict.cost + surcharge
  }
}
