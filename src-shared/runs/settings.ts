import type { RunRecord } from '../api/runs'
import { formatDate, formatDuration, formatNumber } from '../display'
import type { AlgorithmDescription } from '../search/description'

/** What a run really used, by label. */
export function settingsOf(run: RunRecord, algorithm?: AlgorithmDescription): Map<string, string> {
  const titleOf = (name: string): string =>
    algorithm?.parameters.find((known) => known.name === name)?.title ?? name
  const { timeLimit, evaluations, iterations, stall, target } = run.budget
  const limits = {
    'Evaluation limit': evaluations,
    'Iteration limit': iterations,
    'Idle iteration limit': stall,
    Target: target,
  }
  return new Map([
    ['Algorithm', run.algorithm],
    ...Object.entries(run.parameters)
      .filter(([, value]) => value !== '')
      .map(([name, value]) => [titleOf(name), String(value)] as const),
    ['Seed', String(run.seed)],
    ['Threads', String(run.threads)],
    ['Time limit', timeLimit ? formatDuration(timeLimit) : 'none'],
    ...Object.entries(limits).flatMap(([label, limit]) =>
      limit === undefined ? [] : [[label, formatNumber(limit)] as const],
    ),
    ...(run.stopReason === 'evaluations' && evaluations === undefined
      ? [['Evaluation limit', `${formatNumber(run.evaluations)}, the algorithm's default`] as const]
      : []),
    ['Began from', run.start ? 'an earlier result' : 'scratch'],
    [run.kind === 'cell' ? 'Cell revision' : 'Task revision', String(run.revisionNumber)],
    ['Started', formatDate(run.createdAt)],
    ['Seqwright version', run.version],
  ])
}
