import { InputError } from '@shared/input/diagnostic'
import type { LoggedProblem, Logger, RunLogger } from '../logger'
import { RunTable, type RunCursor } from './run-table'

export interface FrontPoint {
  evaluations: number
  quality: number
}

/** How much worse than the worst value the default corner lies. */
const CORNER_MARGIN = 1e-6

/** The empirical attainment function: which share of runs reached a quality within a number of evaluations. */
export class EAF implements Logger {
  private readonly table = new RunTable<FrontPoint[]>(0)
  private sign = 1

  open(problem: LoggedProblem): RunLogger {
    const sign = problem.maximize ? -1 : 1
    if (this.table.runs.length > 0 && sign !== this.sign) {
      throw new InputError(`One EAF cannot mix minimised and maximised problems, as ${problem.name} would.`, {
        hint: 'Use one logger for each.',
      })
    }
    this.sign = sign
    const front = this.table.add(problem, [])
    return {
      quietUntil: () => Infinity,
      log({ improved, evaluations, currentYBest }) {
        if (improved && !Number.isNaN(currentYBest)) front.push({ evaluations, quality: currentYBest })
      },
      end() {},
    }
  }

  get runs(): RunCursor[] {
    return this.table.runs.map(({ cursor }) => cursor)
  }

  /** One run's improvements. Runs count from 0. */
  front(cursor: RunCursor): FrontPoint[] | undefined {
    return this.table.get(cursor)
  }

  /** The share of runs that attain a point. */
  at(evaluations: number, quality: number): number {
    const attains = (point: FrontPoint): boolean =>
      point.evaluations <= evaluations && this.sign * point.quality <= this.sign * quality
    const count = this.table.runs.filter(({ data }) => data.some(attains)).length
    return count && count / this.table.runs.length
  }

  /** Entry k − 1 is the staircase of the k-th best among the runs' best values so far. */
  levels(): FrontPoint[][] {
    const { runs } = this.table
    const events = runs
      .flatMap(({ data }) => data.map((point, i) => ({ ...point, before: data[i - 1]?.quality })))
      .sort((a, b) => a.evaluations - b.evaluations)
    const levels: FrontPoint[][] = runs.map(() => [])
    // The runs' present bests, best first. An improvement shifts those that it overtakes by one level.
    const ranked: number[] = []
    for (const { evaluations, quality, before } of events) {
      const settle = (level: number, value: number): void => {
        if (ranked[level] === value) return
        ranked[level] = value
        if (levels[level].at(-1)?.evaluations === evaluations) levels[level].pop()
        levels[level].push({ evaluations, quality: value })
      }
      let level = before === undefined ? ranked.length : ranked.indexOf(before)
      for (; level > 0 && this.sign * ranked[level - 1] > this.sign * quality; level--) {
        settle(level, ranked[level - 1])
      }
      settle(level, quality)
    }
    return levels
  }

  /** The area between the staircase of a level, counted from 1, and a worst corner. */
  surface(level: number, corner = this.worstCorner()): number {
    return this.area(this.levels()[level - 1] ?? [], corner)
  }

  /** The surfaces of all levels together. */
  volume(corner = this.worstCorner()): number {
    return this.levels().reduce((sum, staircase) => sum + this.area(staircase, corner), 0)
  }

  private area(staircase: FrontPoint[], corner: FrontPoint): number {
    return staircase.reduce((sum, { evaluations, quality }, i) => {
      const until = Math.min(staircase[i + 1]?.evaluations ?? Infinity, corner.evaluations)
      return sum + Math.max(0, until - evaluations) * Math.max(0, this.sign * (corner.quality - quality))
    }, 0)
  }

  private worstCorner(): FrontPoint {
    let [latest, worst] = [0, -Infinity]
    for (const { evaluations, quality } of this.table.runs.flatMap(({ data }) => data)) {
      latest = Math.max(latest, evaluations)
      worst = Math.max(worst, this.sign * quality)
    }
    return { evaluations: latest + 1, quality: this.sign * (worst + CORNER_MARGIN) }
  }
}
