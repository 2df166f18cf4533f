import { rangesOf } from '@shared/compare/wording'
import { capitalize, formatDuration, formatNumber, plural } from '@shared/display'
import { describeValue } from '@shared/runs/basis'
import type { Budget } from '@shared/search/job'
import { numberColumns, table, textColumns, type Table } from '../document'
import type { ListedRun } from './listed-runs'

/** The list is an appendix, and should not outweigh the report. */
const MOST_RUNS = 500
const MOST_SEED_RANGES = 6

function describeBudget({ timeLimit, evaluations, iterations, stall, target }: Budget): string {
  const limits = [
    timeLimit && formatDuration(timeLimit),
    evaluations && plural(evaluations, 'evaluation'),
    iterations && plural(iterations, 'iteration'),
    stall && plural(stall, 'idle iteration'),
    target !== undefined && `target ${target}`,
  ]
  return limits.filter(Boolean).join(', ') || 'none'
}

const describeParameters = ({ parameters }: ListedRun): string =>
  Object.entries(parameters)
    .flatMap(([name, value]) => (value === '' ? [] : `${name}=${value}`))
    .join(', ')

function describeSeeds(runs: ListedRun[]): string {
  const ranges = rangesOf(runs.flatMap(({ seed }) => seed ?? []))
  return ranges.length > MOST_SEED_RANGES ? 'listed with each run' : ranges.join(', ') || '–'
}

/** A row for each distinct way in which an algorithm was run. */
export function settingsTable(runs: ListedRun[]): Table {
  const describe = (run: ListedRun): string[] => [
    run.algorithm,
    describeParameters(run) || '–',
    run.budget ? describeBudget(run.budget) : '–',
    run.origin,
    formatNumber(run.threads),
  ]
  const groups = [...Map.groupBy(runs, (run) => JSON.stringify(describe(run))).values()]
  return table({
    title: '',
    columns: [
      ...textColumns('Algorithm', 'Parameters', 'Budget', 'Made by'),
      ...numberColumns('Threads', 'Runs'),
      ...textColumns('Seeds'),
    ],
    rows: groups.map((group) => [...describe(group[0]), formatNumber(group.length), describeSeeds(group)]),
    note: 'The same revision, settings, seed and version give the same result, unless a time limit ends the run.',
  })
}

const FIELDS = [
  'id',
  'status',
  'algorithm',
  'problem',
  'revision',
  'seed',
  'best',
  'bound',
  'seconds',
  'evaluations',
  'threads',
] as const
const LIMITS = ['timeLimit', 'evaluations', 'iterations', 'stall', 'target'] as const

export function runTable(runs: ListedRun[]): Table {
  const isRevised = runs.some(({ revision }) => revision !== null && revision > 1)
  return table({
    title: '',
    columns: [
      ...numberColumns('Run'),
      ...textColumns('Problem', 'Algorithm', 'Status'),
      ...numberColumns('Seed', 'Best', 'Search time', 'Evaluations'),
    ],
    rows: runs
      .slice(0, MOST_RUNS)
      .map((run) => [
        String(run.id ?? '–'),
        isRevised && run.revision ? `${run.problem}, revision ${run.revision}` : run.problem,
        run.variant,
        capitalize(run.status),
        String(run.seed ?? '–'),
        describeValue(run.best, run.scale),
        formatDuration(run.seconds && run.seconds * 1000),
        formatNumber(run.evaluations),
      ]),
    total: runs.length,
    data: () => ({
      columns: [
        ...FIELDS,
        'parameters',
        'time_limit_ms',
        'max_evaluations',
        'max_iterations',
        'stall',
        'target',
        'made_by',
      ],
      rows: runs.map((run) => [
        ...FIELDS.map((field) => run[field]),
        describeParameters(run),
        ...LIMITS.map((limit) => run.budget?.[limit] ?? null),
        run.origin,
      ]),
    }),
  })
}
