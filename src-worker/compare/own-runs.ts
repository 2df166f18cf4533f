import type { ComparedProblem } from '@shared/compare/comparison'
import { PROPERTY_NAMES, type TrackedLog } from '@shared/logging/run-log'
import type { Job, Outcome, StopReason } from '@shared/search/job'
import { isMaximized, KIND_TITLES, problemName, type ProblemSpec } from '@shared/search/problem-spec'
import { costUnitOf } from '@shared/task/units'
import { variantLabel } from '../logging/variant-label'
import { BbobProblem } from '../problems/bbob/problem'
import { PboProblem } from '../problems/pbo/problem'
import type { RunHistory } from './run-history'
import { suiteProblem } from './suite-problem'

/** A problem of Seqwright's own, ready to turn its runs into histories. */
export interface OwnProblem {
  problem: ComparedProblem
  instance: number
  /** Takes an instance's scale and offset off a value, so that instances can be pooled. */
  toRaw: (value: number) => number
}

function sizeOf(spec: Exclude<ProblemSpec, { kind: 'bbob' | 'pbo' }>): number {
  switch (spec.kind) {
    case 'sequencing':
      return new Set(spec.task.motions.map((motion) => motion.process)).size
    case 'cell':
      return spec.cell.operations.length
    case 'formula':
      return spec.variables.length
    case 'assignment':
      return spec.flows.length
    case 'ordering':
      return spec.items.length
  }
}

/** Runs are pooled by `key`, except on suite functions, which are known by their number and dimension. */
export function ownProblem(spec: ProblemSpec, title = problemName(spec), key = title): OwnProblem {
  const maximize = isMaximized(spec)
  if ('instance' in spec) {
    const { kind: suite, dimension, instance } = spec
    const problem = suiteProblem({
      suite,
      id: spec.function,
      dimension,
      maximize,
      precision: suite === 'bbob',
    })
    const { benchmark } = suite === 'bbob' ? new BbobProblem(spec) : new PboProblem(spec)
    return { problem, instance, toRaw: benchmark.toRaw }
  }
  const measured =
    spec.kind === 'sequencing'
      ? { quantity: 'cost', unit: costUnitOf(spec.task) }
      : spec.kind === 'cell'
        ? { quantity: 'cycle time', unit: 's' }
        : { quantity: 'value', unit: '' }
  const described = {
    key,
    title,
    family: KIND_TITLES[spec.kind],
    suite: '',
    function: title,
    dimension: sizeOf(spec),
  }
  return {
    problem: { ...described, maximize, scale: 'gap', ...measured },
    instance: 1,
    toRaw: (value) => value,
  }
}

function trackedParameters(log?: TrackedLog): RunHistory['tracked'] {
  const columns = Object.entries(log?.values ?? {}).flatMap(([name, column]) => {
    const values = column.filter((value) => value !== null)
    if (values.length === 0 || (PROPERTY_NAMES as readonly string[]).includes(name)) return []
    return [
      [name, { evaluations: log!.evaluations.filter((_, row) => column[row] !== null), values }] as const,
    ]
  })
  return Object.fromEntries(columns)
}

type Settings = Pick<Job, 'parameters' | 'seed'>
type Course = Pick<Outcome, 'trace' | 'elapsed' | 'evaluations' | 'log'> & { stopReason: StopReason | null }

export function ownHistory(
  { problem, instance, toRaw }: OwnProblem,
  settings: Settings,
  course: Course,
  algorithm: string,
): RunHistory {
  const count = course.trace.length
  // A buffer costs more to allocate than to fill, so the three share one.
  const all = new Float64Array(3 * count)
  const [evaluations, seconds, values] = [0, 1, 2].map((i) => all.subarray(i * count, (i + 1) * count))
  // Even a solution that was constructed takes an evaluation, and a logarithmic axis has no zero.
  let counted = 1
  course.trace.forEach((point, i) => {
    // Threads report their shared count a little late, so it can seem to fall.
    evaluations[i] = counted = Math.max(counted, point.evaluations)
    seconds[i] = point.elapsed / 1000
    values[i] = toRaw(point.value)
  })
  return {
    ref: null,
    format: 'seqwright',
    algorithm,
    problem,
    instance,
    seed: settings.seed,
    parameters: settings.parameters,
    trace: { evaluations, seconds, values },
    length: {
      evaluations: Math.max(counted, course.evaluations),
      seconds: Math.max(seconds.at(-1) ?? 0, course.elapsed / 1000),
    },
    completed: course.stopReason === 'completed',
    tracked: trackedParameters(course.log?.tracked),
  }
}

/** The history of a run that was made through the library. Runs are pooled if their problems have the same name. */
export const historyOf = (
  job: Settings & Pick<Job, 'algorithm' | 'problem'>,
  outcome: Course,
  name: string,
): RunHistory => ownHistory(ownProblem(job.problem, name), job, outcome, variantLabel(job))
