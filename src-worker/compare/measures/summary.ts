import { FINAL_PRECISION } from '@shared/runs/basis'
import { fixed, scientific } from '../../logging/numbers'
import { extent, weightedPercentile } from '../statistics/quantiles'
import type { DataSet } from './data-set'
import { gridTarget, Yardstick } from './targets'

const PRECISIONS = [1e3, 10, 0.1, 1e-3, 1e-5, FINAL_PRECISION]
const GAPS = [0.5, 0.1, 0.05, 0.01, 0.001, 0]
const PERCENTILES = [0, 15, 50, 85, 100]

export interface SummaryRow {
  /** A precision, or a gap as a share of the best known value. */
  level: number
  /** The 0, 15, 50, 85 and 100% points of the successful runs' hitting times. */
  percentiles: number[]
  ert: number
  weightedSuccesses: number
}

function summaryLevels(set: DataSet): number[] {
  if (set.problem.scale === 'gap') return GAPS
  const lowest = gridTarget(extent(set.valuesAt())[0] * 10 ** (0.2 - 1e-6), set.problem)
  if (!(lowest > FINAL_PRECISION && lowest < Infinity)) return PRECISIONS
  return [...new Set([...PRECISIONS.slice(0, -1), lowest])].sort((a, b) => b - a)
}

/** The rows of cocopp's summary table. They stop after the first target that no run reached. */
export function summarize(set: DataSet, yardstick = new Yardstick(set.runs)): SummaryRow[] {
  const rows: SummaryRow[] = []
  for (const level of summaryLevels(set)) {
    const times = set.hittingTimes(yardstick.target(level))
    const weights = set.weights.filter((_, run) => times[run] < Infinity)
    const percentiles = PERCENTILES.map((percent) =>
      weightedPercentile(times.filter(Number.isFinite), weights, percent),
    )
    const { ert, weightedSuccesses } = set.measure(yardstick.target(level))
    rows.push({ level, percentiles, ert, weightedSuccesses })
    if (weightedSuccesses === 0) break
  }
  return rows
}

/** The summary of a data set over evaluations, laid out as cocopp prints it. */
export function formatSummary(set: DataSet, yardstick?: Yardstick): string {
  const { dimension, scale } = set.problem
  const [shortest, longest] = extent(set.lengths)
  const rows = summarize(set, yardstick).map(({ level, percentiles, ert, weightedSuccesses }) => {
    const solved = weightedSuccesses > 0
    const times = percentiles.map((time) => (solved ? fixed(time / dimension, 0) : '.  ').padStart(8))
    const expected = (solved ? fixed(ert / dimension, 1) : 'nan  ').padStart(9)
    return `${scientific(level, 1).padStart(9)} |${times.join('')} |${expected} ${String(weightedSuccesses).padStart(3)}`
  })
  return [
    `Algorithm: ${set.algorithm}`,
    `Function ID: ${set.problem.function}`,
    `Dimension DIM = ${dimension}`,
    `Number of trials: ${set.weightedRuns}`,
    scale === 'precision'
      ? 'Final target Df: 1e-08'
      : 'Df is the gap to the best known value, as a share of it',
    `min / max number of evals per trial: ${shortest} / ${longest}`,
    '   evals/DIM:  best     15%     50%     85%     max |  ERT/DIM  nsucc',
    '  ---Df---|-----------------------------------------|----------------',
    ...rows,
  ].join('\n')
}
