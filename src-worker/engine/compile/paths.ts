import { Costs, totalOf } from '@shared/task/costs'
import type { AlternativeNode, ProcessNode } from '@shared/task/hierarchy'
import { isBidirectional, type Motion, type Task } from '@shared/task/model'
import { stepOf } from '@shared/task/sequence'
import { flatten } from './arrays'

/** A way through the first tasks of an alternative, or through all of them. Its ends are ConfigIDs. */
export interface Path {
  first: number
  last: number
  cost: number
  steps: number[]
  /** Its motions that some MotionPrecedence names, in running order. */
  ruled: number[]
}

/** Collapses each alternative to its cheapest inner paths: one for each pair of ends and set of ruled motions. */
export class PathFinder {
  /** False once paths have been dropped for their number. */
  complete = true
  readonly costs: Costs
  private readonly mustPrecede = new Map<number, Set<number>>()

  constructor(
    private readonly task: Task,
    /** The most paths to keep through an alternative of several tasks. */
    private readonly limit: number,
  ) {
    this.costs = new Costs(task)
    for (const { before, after } of task.motionPrecedences) {
      for (const id of [before, after]) if (!this.mustPrecede.has(id)) this.mustPrecede.set(id, new Set())
      this.mustPrecede.get(before)!.add(after)
    }
  }

  through(process: ProcessNode): Path[] {
    return flatten(process.alternatives.map((alternative) => this.throughAlternative(alternative)))
  }

  /** Whether a process has one way to run, which no MotionPrecedence names. */
  isFixed(process: ProcessNode): boolean {
    const paths = this.through(process)
    return paths.length === 1 && paths[0].ruled.length === 0
  }

  /** The path that takes exactly these motions. */
  along(motions: { motion: Motion; reversed: boolean }[]): Path {
    return motions
      .map(({ motion, reversed }) => this.single(motion, reversed))
      .reduce((head, tail) => this.join(head, tail))
  }

  private throughAlternative({ tasks }: AlternativeNode): Path[] {
    const layers = tasks.map(({ motions }) => {
      const paths: Path[] = []
      for (const motion of motions) {
        paths.push(this.single(motion, false))
        if (motion.configs.length > 1 && isBidirectional(this.task, motion))
          paths.push(this.single(motion, true))
      }
      return paths
    })
    return layers.reduce((heads, tails) => this.extend(heads, tails))
  }

  private single({ id, configs: listed, duration }: Motion, reversed: boolean): Path {
    const configs = reversed ? listed.toReversed() : listed
    return {
      first: configs[0],
      last: configs[configs.length - 1],
      cost: totalOf(this.costs.inside(configs, duration)),
      steps: [stepOf(id, reversed)],
      ruled: this.mustPrecede.has(id) ? [id] : [],
    }
  }

  private join(head: Path, tail: Path): Path {
    return {
      first: head.first,
      last: tail.last,
      cost: this.costOfJoin(head, tail),
      steps: [...head.steps, ...tail.steps],
      ruled: [...head.ruled, ...tail.ruled],
    }
  }

  private costOfJoin(head: Path, tail: Path): number {
    return head.cost + totalOf(this.costs.between(head.last, tail.first)) + tail.cost
  }

  /** Heads with the same start and ruled motions compete, so each tail keeps only the best of them. */
  private extend(heads: Path[], tails: Path[]): Path[] {
    const rivals = [...Map.groupBy(heads, (head) => `${head.first} ${head.ruled}`).values()]
    const joins: Join[] = []
    rivals.forEach((group, row) =>
      tails.forEach((tail, column) => {
        const successors = this.mustPrecede.get(tail.ruled[0])
        if (successors && group[0].ruled.some((id) => successors.has(id))) return
        const best = { row, column, head: group[0], cost: Infinity }
        for (const head of group) {
          const cost = this.costOfJoin(head, tail)
          if (cost < best.cost) [best.head, best.cost] = [head, cost]
        }
        joins.push(best)
      }),
    )
    this.complete &&= joins.length <= this.limit
    const kept = joins.length > this.limit ? spreadOut(joins, this.limit) : joins
    return kept.map(({ head, column }) => this.join(head, tails[column]))
  }
}

interface Join {
  row: number
  column: number
  head: Path
  cost: number
}

/** Keeps the cheapest joins of every start and every end before the second cheapest of any, and so on. */
function spreadOut(joins: Join[], limit: number): Join[] {
  const inRow: number[] = []
  const inColumn: number[] = []
  const byRank: Join[][] = []
  for (const join of joins.sort((a, b) => a.cost - b.cost)) {
    const rank = Math.min((inRow[join.row] ??= 0), (inColumn[join.column] ??= 0))
    inRow[join.row]++
    inColumn[join.column]++
    ;(byRank[rank] ??= []).push(join)
  }
  return byRank.flat().slice(0, limit)
}
