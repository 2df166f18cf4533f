import { appendFileSync, writeFileSync } from 'node:fs'
import Papa from 'papaparse'
import { signedMotionIds } from '@shared/problems/result'
import { coordinateNames, coordinateValues } from '@shared/problems/solution'
import type { Job } from '@shared/search/job'
import type { Evaluation, Observer } from './observer'
import { findAlgorithm } from '../registry'

/** Rows wait no longer than this for the next one, so a run that is killed loses next to nothing. */
const FLUSH_MS = 200
const FLUSH_FIELDS = 50_000

/** A name that begins like a formula must not run in a spreadsheet. A list of numbers is harmless. */
const FORMULA = /^(?![-\d ]+$)[=+\-@\t\r]/

const toCsv = (rows: unknown[][]): string =>
  `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`

/** Streams every evaluation of a run to a CSV file. */
export function historyObserver(
  file: string,
  { problem, algorithm }: Pick<Job, 'problem' | 'algorithm'>,
): Observer {
  const tracked = findAlgorithm(algorithm).tracked ?? []
  const constrained = problem.kind === 'formula' && Boolean(problem.constraints?.length)
  // The motions of a cell are numbered afresh in each run, so they would say nothing.
  const names =
    problem.kind === 'cell' ? [] : problem.kind === 'sequencing' ? ['sequence'] : coordinateNames(problem)
  const valuesOf = ({ position }: Evaluation): unknown[] => {
    if (problem.kind === 'cell') return []
    return problem.kind === 'sequencing'
      ? [signedMotionIds(position).join(' ')]
      : coordinateValues(problem, position)
  }
  const header = [
    ...['evaluation', 'iteration', 'individual', 'value'],
    ...(constrained ? ['objective', 'feasible'] : []),
    ...names,
    ...tracked,
  ]
  const rowOf = (seen: Evaluation): unknown[] => [
    ...[seen.evaluations, seen.iteration, seen.individual, seen.value],
    ...(constrained ? [seen.transformed, seen.feasible] : []),
    ...valuesOf(seen),
    ...tracked.map((name) => seen.tracked[name]),
  ]
  let rows: unknown[][] = []
  let flushedAt = 0
  const flush = (): void => {
    if (rows.length > 0) appendFileSync(file, toCsv(rows))
    rows = []
    flushedAt = performance.now()
  }
  return {
    begin: () => writeFileSync(file, toCsv([header])),
    evaluation(seen) {
      rows.push(rowOf(seen))
      if (rows.length * header.length > FLUSH_FIELDS || performance.now() - flushedAt > FLUSH_MS) flush()
    },
    end: flush,
  }
}
