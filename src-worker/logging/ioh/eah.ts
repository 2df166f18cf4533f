import { z } from 'zod'
import { InputError } from '@shared/input/diagnostic'
import { requireShape } from '@shared/input/require-shape'
import type { LoggedProblem, Logger, RunLogger } from '../logger'
import { RunTable, type RunCursor } from './run-table'

export interface Scale {
  /** Logarithmic by default. */
  type?: 'linear' | 'log'
  min: number
  max: number
  buckets: number
}

const scaleSchema = z.strictObject({
  type: z.enum(['linear', 'log']).optional(),
  min: z.number(),
  max: z.number(),
  buckets: z.number(),
})

function bucketOf({ type, min, max, buckets }: Scale, value: number): number {
  if (value >= max) return buckets - 1
  if (type === 'linear') return Math.floor((buckets * (value - min)) / (max - min))
  return Math.floor((buckets * Math.log10(1 + value - min)) / Math.log10(1 + max - min))
}

/** The share of the scale's length that a bucket covers. */
function widthOf({ type, min, max, buckets }: Scale, bucket: number): number {
  if (type === 'linear') return 1 / buckets
  const edge = (i: number): number => (1 + max - min) ** (i / buckets)
  return (edge(bucket + 1) - edge(bucket)) / (max - min)
}

const covers = ({ min, max }: Scale, value: number): boolean => value >= min && value <= max

/** The empirical attainment histogram. Its matrices have a row per error and a column per evaluation bucket. */
export class EAH implements Logger {
  /** For each run and error bucket, the first evaluation bucket in which it was attained. */
  private readonly table = new RunTable<number[]>(1)

  constructor(
    readonly errorScale: Scale,
    readonly evaluationScale: Scale,
  ) {
    for (const scale of [errorScale, evaluationScale]) {
      requireShape('scale', scaleSchema, scale)
      const { min, max, buckets } = scale
      if (min < max && Number.isInteger(buckets) && buckets > 0) continue
      throw new InputError(`A scale cannot have ${buckets} buckets from ${min} to ${max}.`, {
        hint: 'Give a min below the max, and at least one bucket.',
      })
    }
  }

  open(problem: LoggedProblem): RunLogger {
    const { errorScale, evaluationScale } = this
    // IOHprofiler's histograms of PBO are of values, not of errors.
    const optimum = problem.suite === 'PBO' ? undefined : problem.optimum
    const first = this.table.add(problem, Array<number>(errorScale.buckets).fill(Infinity))
    const higherIsBetter = problem.maximize && optimum === undefined
    return {
      quietUntil: () => Infinity,
      log({ improved, evaluations, currentYBest }) {
        if (!improved) return
        const error = optimum === undefined ? currentYBest : Math.abs(optimum - currentYBest)
        if (!covers(errorScale, error) || !covers(evaluationScale, evaluations)) return
        const row = bucketOf(errorScale, error)
        const column = bucketOf(evaluationScale, evaluations)
        const [from, to] = higherIsBetter ? [0, row] : [row, first.length]
        for (let i = from; i < to; i++) first[i] = Math.min(first[i], column)
      },
      end() {},
    }
  }

  get runs(): RunCursor[] {
    return this.table.runs.map(({ cursor }) => cursor)
  }

  /** One run's matrix of 0 and 1. Runs count from 1. */
  at(cursor: RunCursor): number[][] | undefined {
    const first = this.table.get(cursor)
    return first && this.count([first])
  }

  histogram(): number[][] {
    return this.count(this.table.runs.map(({ data }) => data))
  }

  sum(): number {
    return this.histogram()
      .flat()
      .reduce((sum, count) => sum + count, 0)
  }

  distribution(): number[][] {
    return this.histogram().map((row) => row.map((count) => count && count / this.table.runs.length))
  }

  volumeUnderCurve(): number {
    let volume = 0
    this.distribution().forEach((row, i) =>
      row.forEach(
        (share, j) => (volume += share * widthOf(this.errorScale, i) * widthOf(this.evaluationScale, j)),
      ),
    )
    return volume
  }

  private count(runs: number[][]): number[][] {
    return Array.from({ length: this.errorScale.buckets }, (_, i) =>
      Array.from(
        { length: this.evaluationScale.buckets },
        (_, j) => runs.filter((first) => first[i] <= j).length,
      ),
    )
  }
}
