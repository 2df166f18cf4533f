import type { Plan } from '../compile/compiled-task'
import type { Cut } from '../exact/cuts'
import type { Network } from '../exact/network'
import type { Row } from '../highs'
import { requireThat } from './require'

/** The arcs of a plan's closed walk. A valid plan has all of them in the network. */
export function walkOf({ tail, head, options }: Network, plan: Plan): number[] {
  return [...plan].flatMap((option, i) => {
    const next = plan[(i + 1) % plan.length]
    const leg = tail.findIndex(
      (node, arc) => arc >= options && node === head[option] && head[arc] === tail[next],
    )
    requireThat(leg >= 0, 'the network lacks a leg of a valid plan')
    return [option, leg]
  })
}

export function requireCutHolds({ tail, head }: Network, cut: Cut, walk: number[]): void {
  const { inside, closed, from, to, given } = cut
  const binds = [from, to, ...given].every((options) => options.some((option) => walk.includes(option)))
  const enters = walk.some((arc) => inside[head[arc]] && !inside[tail[arc]] && !closed[tail[arc]])
  requireThat(!binds || enters, 'a cut excludes a valid plan')
}

/** `arcs` are the columns of the row, and must include the whole walk. */
export function requireRowHolds({ indices, values, lower }: Row, arcs: number[], walk: number[]): void {
  const valueOf = new Map(indices.map((column, i) => [arcs[column], values[i]]))
  const sum = walk.reduce((total, arc) => total + (valueOf.get(arc) ?? 0), 0)
  requireThat(sum >= lower, 'the row of a cut excludes a valid plan')
}
