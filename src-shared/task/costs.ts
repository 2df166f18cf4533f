import { distanceOf } from './distance'
import { IdMap } from './id-map'
import type { Task } from './model'

/** Where a cost comes from. Under Max, `changeover` is only what a change adds beyond the move. */
export interface CostSplit {
  travel: number
  work: number
  idlePenalty: number
  changeover: number
}

export const noCost = (): CostSplit => ({ travel: 0, work: 0, idlePenalty: 0, changeover: 0 })

export const totalOf = (split: CostSplit): number =>
  split.travel + split.work + split.idlePenalty + split.changeover

export function addCost(sum: CostSplit, part: CostSplit): void {
  sum.travel += part.travel
  sum.work += part.work
  sum.idlePenalty += part.idlePenalty
  sum.changeover += part.changeover
}

/** The cost rules of a valid task, written plainly. All arguments are ConfigIDs. */
export class Costs {
  private readonly rows: IdMap
  private readonly overrides = new Map<number, number>()
  private readonly resourceRows: Map<number, number>
  private readonly distance: (from: number, to: number) => number

  constructor(private readonly task: Task) {
    this.rows = IdMap.of(task.configs)
    for (const { from, to, cost, bidirectional } of task.overrides) {
      this.overrides.set(this.pair(from, to), cost)
      if (bidirectional) this.overrides.set(this.pair(to, from), cost)
    }
    this.resourceRows = new Map(task.changeoverMatrix.resources.map((id, row) => [id, row]))
    this.distance = distanceOf(task)
  }

  /** The override if there is one, else the distance. */
  base(from: number, to: number): number {
    const override = this.overrides.size > 0 ? this.overrides.get(this.pair(from, to)) : undefined
    return override ?? this.distance(this.row(from), this.row(to))
  }

  change(from: number, to: number): number {
    const { changeover, changeoverConstant, changeoverMatrix, configs } = this.task
    if (changeover === 'None') return 0
    const before = configs[this.row(from)].resource ?? 0
    const after = configs[this.row(to)].resource ?? 0
    if (changeover === 'Constant') return before === after ? 0 : changeoverConstant
    return changeoverMatrix.costs[this.resourceRows.get(before)!][this.resourceRows.get(after)!]
  }

  /** From the end of one motion to the start of the next, or to or from a depot. */
  between(from: number, to: number): CostSplit {
    const { changeoverAt: via, configs } = this.task
    const changes = via !== undefined && configs[this.row(from)].resource !== configs[this.row(to)].resource
    const travel = changes ? this.base(from, via) + this.base(via, to) : this.base(from, to)
    const idlePenalty = travel > 0 ? this.task.idlePenalty : 0
    return { travel, work: 0, idlePenalty, changeover: this.linked(travel + idlePenalty, from, to) }
  }

  /** Along the configurations of one motion, unless it has a duration of its own. */
  inside(configs: readonly number[], duration?: number): CostSplit {
    const split = noCost()
    if (duration !== undefined) return { ...split, work: duration }
    for (let i = 1; i < configs.length; i++) {
      if (this.task.addMotionLength) {
        const work = this.base(configs[i - 1], configs[i])
        split.work += work
        split.changeover += this.linked(work, configs[i - 1], configs[i])
      } else if (this.task.addInMotionChangeover) {
        split.changeover += this.change(configs[i - 1], configs[i])
      }
    }
    return split
  }

  private linked(move: number, from: number, to: number): number {
    if (this.task.changeover === 'None') return 0
    const change = this.change(from, to)
    return this.task.changeoverFunction === 'Add' ? change : Math.max(0, change - move)
  }

  private row(id: number): number {
    return this.rows.get(id)
  }

  private pair(from: number, to: number): number {
    return this.row(from) * this.task.configs.length + this.row(to)
  }
}
