import { rangesOf } from '@shared/compare/wording'
import type { Diagnostic } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { DataSet } from './data-set'

const instanceList = ({ runs }: DataSet): string => rangesOf(runs.map((run) => run.instance)).join(', ')

function checkIndex({ runs }: DataSet): Diagnostic[] {
  return runs.flatMap(({ statedEvaluations: stated, length, origin }): Diagnostic[] => {
    if (stated === undefined || stated === length.evaluations) return []
    const message = `The index gives this run ${stated} evaluations, but its data end at ${length.evaluations}.`
    return [{ severity: 'warning', message, ...origin }]
  })
}

function checkSeeds({ runs, algorithm, problem }: DataSet): Diagnostic[] {
  const seeded = runs.filter((run) => run.seed !== null)
  const repeats = seeded.length - new Set(seeded.map((run) => `${run.instance} ${run.seed}`)).size
  const message = `${algorithm} repeats a seed in ${repeats} of its runs on ${problem.title}, so they are not independent.`
  const hint = 'Give each run its own seed, as an experiment does.'
  return repeats > 0 ? [{ severity: 'warning', message, hint }] : []
}

function checkInstances([first, ...others]: DataSet[]): Diagnostic[] {
  const instances = instanceList(first)
  const other = others.find((set) => instanceList(set) !== instances)
  if (!other) return []
  const lists = `${first.algorithm} ran instances ${instances}, but ${other.algorithm} ran ${instanceList(other)}`
  return [{ severity: 'warning', message: `On ${first.problem.title}, ${lists}.` }]
}

/** One cause tends to show on every problem, so the first finding stands for its kind. */
function firstOf([first, ...rest]: Diagnostic[]): Diagnostic[] {
  if (rest.length === 0) return first ? [first] : []
  return [{ ...first, message: `${first.message} The same holds in ${plural(rest.length, 'more case')}.` }]
}

/** Finds what makes data sets unfit to compare: indexes at odds with their data, repeated seeds, unlike instances. */
export function checkConsistency(sets: readonly DataSet[]): Diagnostic[] {
  const rivals = [...Map.groupBy(sets, (set) => set.problem.key).values()]
  return [sets.flatMap(checkIndex), sets.flatMap(checkSeeds), rivals.flatMap(checkInstances)].flatMap(firstOf)
}
