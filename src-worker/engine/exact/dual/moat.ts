import type { CompiledTask } from '../../compile/compiled-task'
import { range } from '../../compile/arrays'
import type { Cut } from '../cuts'

/** A cut as lists, which suits a large network: every plan crosses the border of some nodes at least so often. */
export interface Moat {
  /** What counts: arcs that enter from a node that is not closed, all arcs either way, or only legs either way. */
  counts: 'entering' | 'arcs' | 'legs'
  inside: Int32Array
  closed: Int32Array
  need: number
  /** Each of these options that is taken adds one to the need. */
  conditions: number[]
  /** Its price in the relaxation, never negative. */
  width: number
}

const membersOf = (set: Uint8Array): Int32Array => range(set.length).filter((node) => set[node])

export function moatOf({ firstOption, processOf }: CompiledTask, cut: Cut): Moat {
  const isCertain = ([first, ...rest]: number[]): boolean =>
    rest.length + 1 === firstOption[processOf[first] + 1] - firstOption[processOf[first]]
  const uncertain = [cut.from, cut.to, ...cut.given].filter((options) => !isCertain(options))
  return {
    counts: 'entering',
    inside: membersOf(cut.inside),
    closed: membersOf(cut.closed),
    need: 1 - uncertain.length,
    conditions: uncertain.flat(),
    width: 0,
  }
}
