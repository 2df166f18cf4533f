import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import type { ExperimentSpec } from '@shared/experiments/spec'
import { POSITION, PROPERTY_NAMES, type LogRequest } from '@shared/logging/run-log'
import { isMaximized, solvedAs, type ProblemSpec } from '@shared/search/problem-spec'
import { suggest } from '@shared/input/suggest'
import { fromRaw } from '@worker/problems/raw-value'
import { findAlgorithm } from '@worker/registry'
import {
  pairingsOf,
  pairingsWithRuns,
  checkLimit,
  type Schedule,
  type ScheduledProblem,
  type Variant,
} from './schedule'
import { readSources, type FindTask, type Source } from './sources'
import { expandVariants } from './variants'

/** A description that has been checked, with its problems read. Nothing is stored yet. */
export interface Design {
  spec: ExperimentSpec
  schedule: Schedule<ScheduledProblem & Source>
  runs: number
  warnings: Diagnostic[]
}

function logRequestOf(
  { track: asked = [], triggers, behaviour }: ExperimentSpec,
  variants: Variant[],
): LogRequest | undefined {
  // Every row has its count anyway.
  const track = asked.filter((name) => name !== 'evaluations')
  const algorithms = variants.map(({ algorithm }) => findAlgorithm(algorithm))
  const known = [...new Set(algorithms.flatMap(({ tracked }) => tracked ?? [])), ...PROPERTY_NAMES, POSITION]
  const unknown = track.find((name) => !known.includes(name.replace(/^(violation|penalty)_\d+$/, '$1')))
  if (unknown !== undefined) {
    throw new InputError(`None of these algorithms can track "${unknown}".`, {
      hint: suggest(unknown, known),
    })
  }
  if (triggers && track.length === 0) {
    throw new InputError('The triggers have nothing to log.', {
      hint: 'Name something to track, such as raw_y.',
    })
  }
  if (behaviour && !algorithms.some(({ population }) => population)) {
    throw new InputError('None of these algorithms has a population whose behaviour could be logged.', {
      hint: 'Add one that has, or turn behaviour off.',
    })
  }
  return track.length > 0 || behaviour ? { track: [...new Set(track)], triggers, behaviour } : undefined
}

/** An algorithm may skip some problems, but one that would not run at all is a mistake. So is such a problem. */
function checkPairs({ problems, variants }: Schedule): Diagnostic[] {
  const kinds = [...new Set(problems.map(({ kind }) => kind))]
  const unsolved = problems.find(({ kind }) => !variants.some((variant) => variant.kinds.includes(kind)))
  if (unsolved) {
    throw new InputError(`None of these algorithms can solve ${unsolved.name}.`, {
      hint: `Add one that solves ${unsolved.kind} problems.`,
    })
  }
  return [...new Map(variants.map((variant) => [variant.algorithm, variant.kinds]))].flatMap(
    ([id, solved]) => {
      const skipped = kinds.filter((kind) => !solved.includes(kind))
      if (skipped.length === kinds.length) {
        throw new InputError(`${id} can solve none of these problems.`, {
          hint: `It solves: ${solved.join(', ')}.`,
        })
      }
      return skipped.map((kind): Diagnostic => ({
        severity: 'warning',
        message: `${id} cannot solve ${kind} problems, so those runs are left out.`,
      }))
    },
  )
}

/** Variants that differ only in such a parameter would seem to compare something. */
function idleParameters({ problems, variants }: Schedule): Diagnostic[] {
  const kinds = [...new Set(problems.map(({ kind }) => kind))]
  const messages = variants.flatMap(({ algorithm, parameters, kinds: solved }) =>
    findAlgorithm(algorithm).parameters.flatMap(({ name, default: usual, problems: affected = solved }) => {
      const idle = kinds.filter((kind) => solved.includes(kind) && !affected.includes(solvedAs(kind)))
      const changed = (parameters[name] ?? usual) !== usual
      return changed && idle.length > 0
        ? `${name} of ${algorithm} has no effect on ${idle.join(' or ')} problems.`
        : []
    }),
  )
  return [...new Set(messages)].map((message) => ({ severity: 'warning', message }))
}

/** Each instance of a suite has an offset of its own, so only a target for the raw value can suit them all. */
function targetOn(problem: ProblemSpec, target: number | undefined): number | undefined {
  if (target === undefined || (problem.kind !== 'bbob' && problem.kind !== 'pbo')) return undefined
  if (problem.kind === 'pbo' || target >= 0) return fromRaw(problem, target)
  throw new InputError(`No BBOB function can reach a target of ${target}.`, {
    hint: 'In an experiment, give the distance to the optimum, such as 1e-8.',
  })
}

export async function designExperiment(spec: ExperimentSpec, findTask: FindTask): Promise<Design> {
  const variants = expandVariants(spec.algorithms)
  const log = logRequestOf(spec, variants)
  const [sources, entries] = await readSources(spec.problems, findTask)
  const problems = sources.map((source) => ({
    ...source,
    kind: source.problem.kind,
    maximize: isMaximized(source.problem),
    target: targetOn(source.problem, spec.budget.target),
  }))
  const schedule = { problems, variants, seed: spec.seed, budget: spec.budget, log }
  checkLimit(pairingsOf(schedule), 'pairings', 'pairs of problem and algorithm')
  const warnings = [...checkPairs(schedule), ...idleParameters(schedule)]
  const runs = pairingsWithRuns(schedule).length * spec.repetitions
  checkLimit(runs, 'runs')
  return { spec: { ...spec, problems: entries }, schedule, runs, warnings }
}
