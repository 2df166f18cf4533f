import type { BehaviourRef, ComparisonAnswer, Selection } from '@shared/api/compare'
import type { Behaviour } from '@shared/compare/behaviour'
import { InputError } from '@shared/input/diagnostic'
import { describeBehaviour } from '@worker/compare/behaviour/describe-behaviour'
import { recordsOf } from '@worker/compare/behaviour/records'
import { compareRuns, type ComparisonOptions } from '@worker/compare/comparison/compare-runs'
import type { Project } from '../store/project'
import { Imports } from './imports'
import { loadSelection } from './load-selection'

/** Compares some of a project's runs. It can take seconds, so the app calls it on another thread. */
export function compareSelection(
  project: Project,
  selection: Selection,
  options: ComparisonOptions = {},
): ComparisonAnswer {
  const { runs, behaviours, diagnostics, colorOrder, titles } = loadSelection(project, selection)
  if (runs.length === 0) return { comparison: null, behaviours }
  // A saved choice of seconds must not fail once logs without time have joined the selection.
  const untimed = options.clock === 'seconds' && runs.some(({ length }) => length.seconds === null)
  const fallback = untimed && { clock: 'evaluations' as const, budget: null }
  const comparison = compareRuns(runs, { ...options, ...fallback, colorOrder, titles })
  if (untimed)
    diagnostics.push({
      severity: 'warning',
      message: 'Some of these logs keep no time, so evaluations are counted.',
    })
  return {
    comparison: { ...comparison, diagnostics: [...diagnostics, ...comparison.diagnostics] },
    behaviours,
  }
}

export function behaviourOf(project: Project, { kind, id }: BehaviourRef): Behaviour {
  if (kind === 'imported') return describeBehaviour(new Imports(project.db).behaviour(id))
  const log = project.runs.load(id).outcome.log?.behaviour
  if (!log) {
    throw new InputError(`The behaviour of run ${id} was not recorded.`, {
      hint: 'Run a population algorithm in an experiment that records behaviour.',
    })
  }
  const message = 'Only the first moves of this run were recorded, so ntotal* and nshared* are too low.'
  return describeBehaviour(recordsOf(log), log.truncated ? [{ severity: 'warning', message }] : [])
}
