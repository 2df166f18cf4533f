import type { ComparisonAnswer, Selection } from '@shared/api/compare'
import { warning, type Diagnostic } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { Parameters } from '@shared/search/description'
import { mergeSources } from '@worker/compare/merge-sources'
import { ownHistory, ownProblem, type OwnProblem } from '@worker/compare/own-runs'
import type { RunHistory } from '@worker/compare/run-history'
import { variantLabel, variantTitle } from '@worker/logging/variant-label'
import { projectInfo, type Project } from '../store/project'
import { courseOf } from './course'
import { Imports } from './imports'
import { StoredRuns, trackedOf, type StoredRun } from './stored-runs'

export interface SelectedRuns {
  runs: RunHistory[]
  behaviours: ComparisonAnswer['behaviours']
  diagnostics: Diagnostic[]
  /** Every algorithm of the project, in the order in which they take their colours. */
  colorOrder: string[]
  titles: Map<string, string>
}

type KnownProblem = OwnProblem & Pick<RunHistory, 'bestKnown'>

/** All that a project has to compare. */
export function everything(project: Project): Selection {
  const selection: Selection = { runs: [], tasks: [], experiments: [], imports: [] }
  for (const { kind, id } of [...new StoredRuns(project.db).sources(), ...new Imports(project.db).list()]) {
    selection[kind].push(id)
  }
  return selection
}

/** Each revision is a problem of its own, and is named as one if its task has several among these runs. */
function describeRevisions(
  project: Project,
  rows: StoredRun[],
  diagnostics: Diagnostic[],
): Map<number, KnownProblem> {
  const firsts = [...Map.groupBy(rows, (row) => row.revisionId).values()].map(([{ id }]) =>
    project.runs.summary(id),
  )
  const problems = new Map<number, KnownProblem>()
  for (const revisions of Map.groupBy(firsts, (run) => run.taskId).values()) {
    const several = revisions.length > 1
    for (const run of revisions) {
      const { id, kind, revisionId, revisionNumber, problem: name } = run
      const title = several ? `${name}, revision ${revisionNumber}` : name
      const skipped = kind === 'cell' ? project.runs.get(id).skipped.length : 0
      if (skipped > 0) {
        diagnostics.push(
          warning(
            `The cycle times of ${title} leave out ${plural(skipped, 'operation')} that cannot be done.`,
          ),
        )
      }
      // Ids mean nothing in another project, whose runs may be compared with these.
      const key = `${name}/${project.revisions.hash(revisionId)}`
      const own = ownProblem(project.revisions.get(revisionId).problem, title, key)
      const best = project.bases.bestKnown(run, own.problem.maximize)
      problems.set(revisionId, { ...own, bestKnown: best === null ? undefined : own.toRaw(best) })
    }
    const [{ problem, revisionId }] = revisions
    if (several && !problems.get(revisionId)!.problem.suite) {
      diagnostics.push(
        warning(`${problem} has runs of ${revisions.length} revisions, which count as separate problems.`),
      )
    }
  }
  return problems
}

/** Labels each distinct setting once, since thousands of runs share a few. */
function variantReader(): (row: Pick<StoredRun, 'algorithm' | 'parameters'>) => {
  label: string
  parameters: Parameters
} {
  const known = new Map<string, { label: string; parameters: Parameters }>()
  return ({ algorithm, parameters: text }) => {
    if (!known.has(algorithm + text)) {
      const parameters = JSON.parse(text)
      known.set(algorithm + text, { label: variantLabel({ algorithm, parameters }), parameters })
    }
    return known.get(algorithm + text)!
  }
}

function checkBudgets(rows: StoredRun[], runs: RunHistory[]): Diagnostic[] {
  const budgets = new Map<string, string>()
  for (const [index, { algorithm, problem }] of runs.entries()) {
    const key = `${algorithm}\n${problem.key}`
    const { target, ...limits } = JSON.parse(rows[index].budget)
    const budget = JSON.stringify(Object.entries(limits).sort())
    if ((budgets.get(key) ?? budget) !== budget) {
      return [
        warning(
          `The runs of ${variantTitle(algorithm)} on ${problem.title} had different budgets.`,
          'Compare them at the smallest.',
        ),
      ]
    }
    budgets.set(key, budget)
  }
  return []
}

/** A run that did not finish would count against its algorithm, so it is taken only if it was chosen by itself. */
function usableRows(project: Project, selection: Selection, diagnostics: Diagnostic[]): StoredRun[] {
  const chosen = new Set(selection.runs)
  const all = [...new StoredRuns(project.db).selected(selection)]
  const rows = all.filter(
    ({ id, status, trace }) => status === 'finished' || (chosen.has(id) && trace.length > 0),
  )
  const left = all.length - rows.length
  if (left > 0)
    diagnostics.push(
      warning(`${plural(left, 'run')} did not finish, and ${left === 1 ? 'is' : 'are'} left out.`),
    )
  return rows
}

function describeContinued(all: StoredRun[], kept: StoredRun[]): Diagnostic[] {
  const [charged, lost] = [kept.filter(({ continued }) => continued).length, all.length - kept.length]
  return [
    charged > 0 &&
      `${plural(charged, 'run')} went on from an earlier result, so the earlier run's time and evaluations count too.`,
    lost > 0 &&
      `Left out: ${plural(lost, 'run')} that went on from a result whose run is no longer in the project.`,
  ].flatMap((message) => (message ? warning(message) : []))
}

/** The names of the project's own runs begin with an algorithm's id. */
function titlesOf(runs: RunHistory[]): Map<string, string> {
  const names = new Set(runs.flatMap(({ ref, algorithm }) => (ref?.kind === 'run' ? algorithm : [])))
  return new Map([...names].map((name) => [name, variantTitle(name)]))
}

/** Reads the selected runs, the project's own and imported ones alike. It can take seconds. */
export function loadSelection(project: Project, selection: Selection): SelectedRuns {
  const diagnostics: Diagnostic[] = []
  const all = usableRows(project, selection, diagnostics)
  const problems = describeRevisions(project, all, diagnostics)
  const variantOf = variantReader()
  const byVariant = [...Map.groupBy(all, (row) => variantOf(row).label)]
  const threadsVary = new Set(
    byVariant.filter(([, own]) => own.some((row) => row.threads !== own[0].threads)).map(([label]) => label),
  )

  const stored = new StoredRuns(project.db)
  const courses = new Map(
    all.map((row) => [row, courseOf(stored, row, problems.get(row.revisionId)!.problem.maximize)]),
  )
  const rows = all.filter((row) => courses.get(row))
  diagnostics.push(...describeContinued(all, rows))

  const own = rows.map((row): RunHistory => {
    const { label, parameters } = variantOf(row)
    const name = `${label}${threadsVary.has(label) ? ` on ${plural(row.threads, 'thread')}` : ''}${row.continued ? ', continued' : ''}`
    const { seed, stopReason, threads } = row
    const { timeLimit, ...course } = courses.get(row)!
    const problem = problems.get(row.revisionId)!
    return {
      ...ownHistory(
        problem,
        { seed, parameters },
        { ...course, stopReason, log: { tracked: trackedOf(row) } },
        name,
      ),
      ref: { kind: 'run', id: row.id },
      allowance: { seconds: timeLimit && timeLimit / 1000, threads },
      bestKnown: problem.bestKnown,
    }
  })
  diagnostics.push(...checkBudgets(rows, own))
  const recorded = own.flatMap(({ algorithm, problem }, index) => {
    const { id, hasBehaviour } = rows[index]
    return hasBehaviour
      ? [
          {
            kind: 'run' as const,
            id,
            title: `Run ${id}`,
            about: `${variantTitle(algorithm)} on ${problem.title}`,
          },
        ]
      : []
  })

  const imports = new Imports(project.db)
  const merged = mergeSources([
    { name: projectInfo(project.path).name, runs: own, diagnostics },
    ...imports.load(selection.imports),
  ])
  return {
    ...merged,
    titles: titlesOf(merged.runs),
    behaviours: [...recorded, ...imports.behaviours(selection.imports)],
    colorOrder: [...stored.variants().map((row) => variantOf(row).label), ...imports.algorithms()],
  }
}
