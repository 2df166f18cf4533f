import type { Random } from '../../search/random'
import { lastWithin, type RunHistory } from '../run-history'
import type { Interval } from '../statistics/intervals'
import { quantile } from '../statistics/quantiles'
import { DataSet } from './data-set'

/** Maps a share in [0, 1) to a run, each taking up room by its weight. */
function runPicker({ weights }: DataSet): (share: number) => number {
  if (weights.every((weight) => weight === 1)) return (share) => Math.floor(share * weights.length)
  let total = 0
  const ends = weights.map((weight) => (total += weight))
  return (share) => lastWithin(ends, share * total) + 1
}

/** cocopp's default: the least multiple of the number of runs that is at least 15. */
const defaultSampleSize = ({ runs }: DataSet): number => Math.ceil(15 / runs.length) * runs.length

/** Times to the target when failed runs are followed by others, drawn at random. Infinite without a success. */
export function simulatedRestarts(
  set: DataSet,
  target: number,
  random: Random,
  samples = defaultSampleSize(set),
): number[] {
  const times = set.hittingTimes(target)
  if (times.every((time) => time === Infinity)) return new Array<number>(samples).fill(Infinity)
  const pick = runPicker(set)
  // The first draws are spread evenly over the runs, so that sampling adds no noise where all succeed.
  const offset = random.next()
  return Array.from({ length: samples }, (_, sample) => {
    let spent = 0
    let run = pick((sample + offset) / samples)
    for (; times[run] === Infinity; run = pick(random.next())) spent += set.lengths[run]
    return spent + times[run]
  })
}

/** A data set of as many runs, drawn with replacement. */
export function bootstrap(set: DataSet, random: Random): DataSet {
  const pick = runPicker(set)
  const runs = set.runs.map(() => set.runs[pick(random.next())])
  return new DataSet(runs, { ...set.options, balance: false })
}

/** The 95% percentile bootstrap interval of the ERT. */
export function ertInterval(set: DataSet, target: number, random: Random): Interval {
  // With many runs the interval is narrow, so fewer resamples place its ends closely enough.
  const resamples = set.runs.length > 200 ? 200 : 1000
  const times = set.hittingTimes(target)
  const pick = runPicker(set)
  const erts = Float64Array.from({ length: resamples }, () => {
    let [spent, successes] = [0, 0]
    for (let draw = 0; draw < times.length; draw++) {
      const run = pick(random.next())
      if (times[run] < Infinity) successes++
      spent += times[run] < Infinity ? times[run] : set.lengths[run]
    }
    return successes > 0 ? spent / successes : Infinity
  }).sort()
  return [quantile(erts, 0.025), quantile(erts, 0.975)]
}

function append({ runs, lengths, clock, problem }: DataSet): RunHistory {
  const [times, values]: number[][] = [[], []]
  let start = 0
  runs.forEach(({ trace }, run) => {
    for (let row = 0; row < trace.values.length && trace[clock]![row] <= lengths[run]; row++) {
      const [value, best] = [trace.values[row], values.at(-1)]
      if (best !== undefined && (problem.maximize ? value <= best : value >= best)) continue
      times.push(start + trace[clock]![row])
      values.push(value)
    }
    start += lengths[run]
  })
  const { algorithm, format, instance, parameters } = runs[0]
  const trace = { evaluations: times, seconds: times, values }
  const length = { evaluations: start, seconds: start }
  return {
    ref: null,
    format,
    algorithm,
    problem,
    instance,
    seed: null,
    parameters,
    trace,
    length,
    tracked: {},
  }
}

/**
 * Joins the runs of each instance end to end, as if the algorithm had been restarted. The result is valid
 * on the set's own clock. Like cocopp, it leaves the set as it is if too few instances would remain.
 */
export function appendRestarts(set: DataSet, leastInstances = 6): DataSet {
  const instances = [...set.byInstance().values()]
  if (instances.length < leastInstances || instances.length === set.runs.length) return set
  return new DataSet(instances.map(append), { ...set.options, budget: undefined })
}
