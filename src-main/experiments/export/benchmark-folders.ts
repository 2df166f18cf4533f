import { POSITION } from '@shared/logging/run-log'
import type { Outcome } from '@shared/search/job'
import { solvedAs } from '@shared/search/problem-spec'
import { Analyzer, BbobObserver, LoggedRun, type LoggedProblem, type Logger } from '@worker/logging'
import { fileSafe } from '@worker/logging/folder'
import { NOTHING } from '@worker/logging/logged-run'
import { describeProblem } from '@worker/logging/observe'
import { evaluationSchedule } from '@worker/logging/schedule'
import { createProblem } from '@worker/problems/create'
import type { Problem } from '@worker/search/problem'
import { rowsOf, type Row } from './rows'
import { trackedNames, type SelectedRun, type Selection } from './selection'

type Format = 'coco' | 'ioh' | 'ioh-legacy'

interface Subject extends LoggedProblem {
  toRaw(value: number): number
}

/** A problem outside the suites is numbered by its revision, and measured against the best value known. */
async function subjectOf(selection: Selection, { revisionId, problem: name }: SelectedRun): Promise<Subject> {
  const { problem: spec } = selection.project.revisions.get(revisionId)
  // A log says nothing of a cell that would need its files.
  const problem: Omit<Problem, 'verify'> =
    spec.kind === 'cell' ? { kind: 'cell', maximize: false } : await createProblem(spec)
  const logged = describeProblem(problem)
  return {
    ...logged,
    ...(!problem.benchmark && { id: revisionId, name }),
    optimum: logged.optimum ?? selection.bestKnown(revisionId, logged.maximize),
    toRaw: problem.benchmark?.toRaw ?? ((value) => value),
  }
}

function openLogger(format: Format, root: string, folderName: string, runs: SelectedRun[]): Logger {
  const { label } = runs[0]
  if (format === 'coco') {
    // cocopp splits its index lines at commas and spaces.
    const names = { algorithm_name: fileSafe(label), algorithm_info: label }
    return new BbobObserver({ outer_folder: root, result_folder: folderName, ...names })
  }
  return new Analyzer({
    format: format === 'ioh' ? 'json' : 'legacy',
    root,
    folderName,
    algorithmName: label,
    algorithmInfo: 'Seqwright',
    triggers: ['always'],
    properties: trackedNames(runs).map((name) => ({ name, read: ({ tracked }) => tracked[name] ?? null })),
    storePositions: runs.every(
      ({ log, kind }) => log.track?.includes(POSITION) && solvedAs(kind) !== 'sequencing',
    ),
    runAttributes: ['seed'],
  })
}

function rowsFor(format: Format, outcome: Outcome, dimension: number): Row[] {
  const counts = [outcome.evaluations]
  if (format !== 'coco') return rowsOf(outcome, counts)
  for (const count of evaluationSchedule(dimension)) {
    if (count >= outcome.evaluations) break
    counts.push(count)
  }
  // COCO's rows must all be as long, and most positions are not stored.
  return rowsOf({ ...outcome, log: undefined, solution: null }, counts)
}

/** Between improvements only the best value is stored, so it stands in for the value evaluated there. */
function replay(logger: Logger, subject: Subject, rows: Row[], seed: number): void {
  const run = new LoggedRun(logger, subject)
  let best: number | undefined
  for (const { evaluations, improvement, tracked, position } of rows) {
    best = improvement?.value ?? best
    if (best === undefined) continue
    run.tracked = { ...tracked, seed }
    const parts = { raw: tracked.raw_y ?? subject.toRaw(best), transformed: tracked.transformed_y ?? best }
    run.evaluated(position ?? NOTHING, best, parts, evaluations)
  }
  run.end()
}

/** One folder for each variant and suite, since the tools take a folder for one algorithm on one suite. */
export async function writeBenchmarkFolders(
  selection: Selection,
  root: string,
  format: Format,
): Promise<number> {
  const runs = selection.runs.filter(({ best }) => best !== null)
  const subjects = new Map<number, Subject>()
  for (const run of runs) {
    if (!subjects.has(run.revisionId)) subjects.set(run.revisionId, await subjectOf(selection, run))
  }
  const of = ({ revisionId }: SelectedRun): Subject => subjects.get(revisionId)!
  const oneSuite = new Set([...subjects.values()].map(({ suite }) => suite)).size === 1
  runs.sort(
    (a, b) => of(a).id - of(b).id || of(a).dimension - of(b).dimension || of(a).instance - of(b).instance,
  )

  for (const [name, group] of Map.groupBy(runs, (run) =>
    oneSuite ? run.label : `${run.label} ${of(run).suite}`,
  )) {
    const logger = openLogger(format, root, fileSafe(name), group)
    for (const run of group) {
      replay(logger, of(run), rowsFor(format, selection.outcomeOf(run), of(run).dimension), run.seed)
    }
    logger.close?.()
  }
  return runs.length
}
