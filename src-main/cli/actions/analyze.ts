import { resolve } from 'node:path'
import type { ChartTable } from '@shared/charts/chart'
import type { Clock, Comparison, Convention } from '@shared/compare/comparison'
import { duelTable, friedmanTable, leaderboardTable, problemsTable } from '@shared/compare/tables'
import { describeTarget } from '@shared/compare/wording'
import { InputError } from '@shared/input/diagnostic'
import { csvText } from '@shared/formats/csv'
import { compareRuns, defaultConvention } from '@worker/compare/comparison/compare-runs'
import { COMPARISON_TABLES } from '@worker/compare/comparison/tables'
import { checkConsistency } from '@worker/compare/measures/consistency'
import { groupRuns } from '@worker/compare/measures/data-set'
import {
  MEASURE_TABLES,
  measurementOf,
  spelledOut,
  summariesOf,
  type Measurement,
  type Target,
} from '@worker/compare/measures/tables'
import { mergeSources } from '@worker/compare/merge-sources'
import type { Logs } from '@worker/compare/readers/read-logs'
import type { RunHistory } from '@worker/compare/run-history'
import { Imports } from '../../compare/imports'
import { packImport } from '../../compare/pack-import'
import { readSource } from '../../compare/read-source'
import { isProjectFile } from '../../files/file-data'
import { withProject } from '../../store/project'
import type { TABLES } from '../analyze-tables'
import { print, printDiagnostics, printTable } from '../output'

interface Flags {
  table?: (typeof TABLES)[number]
  convention?: Convention
  targets?: Target[]
  budgets?: number[]
  budget?: number
  clock?: Clock
  balance: boolean
  append?: boolean
  folderNames?: boolean
  project?: string
  csv?: boolean
}

const rounded = (field: string | number | null): string =>
  String(typeof field === 'number' && !Number.isInteger(field) ? Number(field.toPrecision(6)) : field)

function show(table: ChartTable, csv = false): void {
  const { columns, rows } = spelledOut(table)
  if (csv) print(csvText({ columns, rows }))
  else printTable([columns, ...rows.map((row) => row.map(rounded))])
}

function showVerdict(comparison: Comparison): void {
  print(`${comparison.verdict.sentence}\n${comparison.verdict.evidence}`)
  const problems = comparison.problems.length > 1 ? problemsTable(comparison) : null
  for (const table of [
    leaderboardTable(comparison),
    problems,
    duelTable(comparison),
    friedmanTable(comparison),
  ]) {
    if (!table) continue
    print('')
    printTable([table.columns.map(({ title }) => title), ...table.rows])
    if (table.note) print(table.note)
  }
  print(`\nA success is a run that comes ${describeTarget(comparison)}.`)
}

function compare(runs: RunHistory[], flags: Flags): Comparison {
  const { clock, budget, convention, targets = [] } = flags
  if (flags.budgets || flags.append || !flags.balance) {
    throw new InputError('--budgets, --append and --no-balance do not apply to rankings.', {
      hint: 'Choose a table such as ert.',
    })
  }
  const [target, extra] = targets
  const scale = target && ('gap' in target ? 'gap' : 'precision')
  if (extra || (scale && runs.every(({ problem }) => problem.scale !== scale))) {
    throw new InputError('A ranking takes one target.', {
      hint: 'Give a distance to the optimum where that is known, and else a share behind the best known value, such as 1%.',
    })
  }
  const level = target && ('gap' in target ? target : { precision: target.value })
  const comparison = compareRuns(runs, { clock, budget, convention, ...level, details: 0 })
  printDiagnostics(comparison.diagnostics)
  return comparison
}

function measure(runs: RunHistory[], flags: Flags): Measurement {
  const { clock, budget, targets, budgets, append, convention = defaultConvention(runs) } = flags
  printDiagnostics(checkConsistency(groupRuns(runs)))
  const balance = flags.balance ? undefined : false
  return measurementOf(runs, { clock, budget, convention, balance, append, targets, budgets })
}

function showSummaries(runs: RunHistory[], flags: Flags): void {
  if (flags.csv || flags.targets || flags.clock === 'seconds') {
    throw new InputError('The summary is text, over evaluations and with targets of its own.', {
      hint: 'Use --table times instead.',
    })
  }
  print(summariesOf(measure(runs, flags)))
}

async function readSources(paths: string[], flags: Flags): Promise<RunHistory[]> {
  const sources: Logs[] = []
  const toImport: Logs[] = []
  for (const [path] of Map.groupBy(paths, (path) => resolve(path)).values()) {
    const logs = await readSource(path)
    if (flags.folderNames && !isProjectFile(path))
      logs.runs = logs.runs.map((run) => ({ ...run, algorithm: logs.name }))
    if (!isProjectFile(path)) toImport.push(logs)
    sources.push(logs)
  }
  if (flags.project) {
    await withProject(flags.project, (project) =>
      toImport.map((logs) => new Imports(project.db).add(packImport(logs))),
    )
  }
  const { runs, diagnostics } = mergeSources(sources)
  printDiagnostics(diagnostics)
  return runs
}

export async function analyze(paths: string[], flags: Flags): Promise<void> {
  const runs = await readSources(paths, flags)
  const table = flags.table ?? (flags.csv || flags.targets ? 'ert' : undefined)
  switch (table) {
    case undefined:
      return showVerdict(compare(runs, flags))
    case 'summary':
      return showSummaries(runs, flags)
    case 'leaderboard':
    case 'pairs':
    case 'friedman':
      return show(COMPARISON_TABLES[table](compare(runs, flags)), flags.csv)
    default:
      return show(MEASURE_TABLES[table](measure(runs, flags)), flags.csv)
  }
}
