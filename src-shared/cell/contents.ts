import type { ProblemSpec } from '../search/problem-spec'

/** A problem as it is stored or queued: a cell still names its files, and their bytes are kept apart. */
export function withoutContents(problem: ProblemSpec): ProblemSpec {
  if (problem.kind !== 'cell') return problem
  // In one order, so that equal cells share a revision.
  const files = Object.entries(problem.files).sort(([a], [b]) => (a < b ? -1 : 1))
  return { kind: 'cell', cell: problem.cell, files: Object.fromEntries(files) }
}
