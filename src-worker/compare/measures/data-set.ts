import type { Clock, ComparedProblem, Convention } from '@shared/compare/comparison'
import { InputError } from '@shared/input/diagnostic'
import { FINAL_PRECISION } from '@shared/runs/basis'
import { hittingTime, valueAt, type RunHistory } from '../run-history'
import { extent, sum, weightedPercentile } from '../statistics/quantiles'
import { gridTarget, isBiobjective, SLACK } from './targets'

export interface DataSetOptions {
  /**
   * `coco` charges a failed run its own length, balances instances and rounds precisions to a grid.
   * `ioh` charges it the longest run's length. The default is `coco`.
   */
  convention?: Convention
  /** What time is counted in. The default is evaluations. */
  clock?: Clock
  /** Whether every instance weighs the same, however often it was run. */
  balance?: boolean
  /** Runs are cut off here, so later hits fail. */
  budget?: number
}

/** What the runs of a data set did about one target. */
export interface TargetMeasures {
  /** Of the runs as they were made. */
  successes: number
  /** This and the rest count each run as often as its weight says. */
  weightedSuccesses: number
  successRate: number
  /** The expected running time of restarting until the target is reached; infinite without a success. */
  ert: number
  /** The mean time spent, on failed runs too. */
  averageTime: number
  /** Of the successful runs; NaN without any. */
  meanHittingTime: number
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

function instanceWeights(runs: readonly RunHistory[]): number[] {
  const groups = Map.groupBy(runs, (run) => run.instance)
  const multiple = [...groups.values()].reduce((lcm, { length }) => (lcm / gcd(lcm, length)) * length, 1)
  return runs.map((run) => multiple / groups.get(run.instance)!.length)
}

/** The runs of one algorithm on one problem. Lists of results follow the order of `runs`. */
export class DataSet {
  readonly algorithm: string
  readonly problem: ComparedProblem
  readonly clock: Clock
  /** How often each run counts. */
  readonly weights: number[]
  readonly weightedRuns: number
  /** What each run costs when it fails. */
  readonly lengths: number[]
  private readonly coco: boolean

  constructor(
    readonly runs: readonly RunHistory[],
    readonly options: DataSetOptions = {},
  ) {
    if (runs.length === 0) throw new RangeError('A data set needs at least one run.')
    this.algorithm = runs[0].algorithm
    this.problem = runs[0].problem
    this.clock = options.clock ?? 'evaluations'
    this.coco = options.convention !== 'ioh'
    if (runs.some((run) => run.length[this.clock] === null)) {
      throw new InputError(`The logs of ${this.algorithm} keep no time.`, {
        hint: 'Compare over evaluations.',
      })
    }
    this.weights = (options.balance ?? this.coco) ? instanceWeights(runs) : runs.map(() => 1)
    this.weightedRuns = sum(this.weights)
    this.lengths = this.failureCosts()
  }

  /** When each run first reached the target; infinite if it never did. */
  hittingTimes(target: number): number[] {
    return this.alignByTargets([target])[0]
  }

  /** Each run's best value within the budget. A run with none yet has the worst, an infinite one. */
  valuesAt(budget = Infinity): number[] {
    return this.alignByBudgets([budget])[0]
  }

  /** The hitting times for each of the targets. */
  alignByTargets(targets: readonly number[]): number[][] {
    const thresholds = targets.map((target) => this.threshold(target))
    const { budget = Infinity } = this.options
    return this.align(thresholds, (run, threshold) => {
      const trace = (this.coco && run.targetTrace) || run.trace
      const time = hittingTime(trace, this.clock, threshold, this.problem.maximize)
      return time <= budget ? time : Infinity
    })
  }

  /** The best values for each of the budgets. */
  alignByBudgets(budgets: readonly number[]): number[][] {
    const limits = budgets.map((budget) => Math.min(budget, this.options.budget ?? Infinity))
    return this.align(limits, (run, limit) => valueAt(run.trace, this.clock, limit, this.problem.maximize))
  }

  measure(target: number): TargetMeasures {
    return this.measureEach([target])[0]
  }

  measureEach(targets: readonly number[]): TargetMeasures[] {
    return this.alignByTargets(targets).map((times) => this.measureTimes(times))
  }

  /** The median hitting time, failed runs included; infinite if the median run failed. */
  medianTime(target: number): number {
    return weightedPercentile(this.hittingTimes(target), this.weights, 50)
  }

  /** A data set for each instance, in the order of their first runs. */
  byInstance(): Map<number, DataSet> {
    const groups = Map.groupBy(this.runs, (run) => run.instance)
    return new Map([...groups].map(([instance, runs]) => [instance, new DataSet(runs, this.options)]))
  }

  /** Goes run by run, so that each trace is brought into the processor's cache once. */
  private align(keys: number[], read: (run: RunHistory, key: number) => number): number[][] {
    const rows = keys.map(() => new Array<number>(this.runs.length).fill(NaN))
    this.runs.forEach((run, column) => {
      for (let row = 0; row < keys.length; row++) rows[row][column] = read(run, keys[row])
    })
    return rows
  }

  /** The value that a run must have to count as having reached the target. */
  private threshold(target: number): number {
    const { maximize, scale } = this.problem
    const value = this.coco && scale === 'precision' ? gridTarget(target, this.problem) : target
    // IOHanalyzer takes logged values as they stand.
    const exact = !this.coco && this.runs[0].format !== 'seqwright'
    return exact || !Number.isFinite(value) ? value : value + (maximize ? -SLACK : SLACK) * Math.abs(value)
  }

  private measureTimes(times: number[]): TargetMeasures {
    let [successes, weightedSuccesses, hitting, failing] = [0, 0, 0, 0]
    for (let run = 0; run < times.length; run++) {
      const weight = this.weights[run]
      if (times[run] === Infinity) failing += weight * this.lengths[run]
      else {
        successes++
        weightedSuccesses += weight
        hitting += weight * times[run]
      }
    }
    return {
      successes,
      weightedSuccesses,
      successRate: weightedSuccesses / this.weightedRuns,
      ert: successes > 0 ? (hitting + failing) / weightedSuccesses : Infinity,
      averageTime: (hitting + failing) / this.weightedRuns,
      meanHittingTime: hitting / weightedSuccesses,
    }
  }

  private failureCosts(): number[] {
    const { budget } = this.options
    const lengths = this.runs.map((run) => Math.min(run.length[this.clock]!, budget ?? Infinity))
    if (!this.coco) return lengths.fill(budget ?? extent(lengths)[1])
    if (this.problem.scale !== 'precision' || isBiobjective(this.problem)) return lengths
    // For cocopp a run ends when it has solved the problem.
    return this.hittingTimes(FINAL_PRECISION).map((time, run) => Math.min(time, lengths[run]))
  }
}

/** One data set for each algorithm and problem, in the order of their first runs. */
export function groupRuns(runs: readonly RunHistory[], options: DataSetOptions = {}): DataSet[] {
  return [...Map.groupBy(runs, (run) => run.algorithm).values()].flatMap((own) =>
    [...Map.groupBy(own, (run) => run.problem.key).values()].map((group) => new DataSet(group, options)),
  )
}
