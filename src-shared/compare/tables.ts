import { formatAmount, formatNumber, formatPercent, plural } from '../display'
import { DISTANCE_UNIT } from '../runs/basis'
import {
  SIGNIFICANCE,
  type Comparison,
  type Finite,
  type ProblemResults,
  type AlgorithmScore,
} from './comparison'
import {
  clockUnit,
  describeTarget,
  ERT_NOTE,
  formatBounds,
  formatError,
  formatP,
  formatTime,
} from './wording'

/** A table as people read it. */
export interface TextTable {
  title: string
  columns: { title: string; numeric: boolean }[]
  rows: string[][]
  /** For each row, the algorithm that it is about, whose colour it may show. */
  algorithms?: number[]
  note?: string
}

type Column<Row> = [title: string, field: (row: Row, index: number) => string, kind?: 'text']

/** A column in which every figure is missing is left out. */
function tabulate<Row>(title: string, rows: Row[], all: Column<Row>[]): TextTable {
  const columns = all.filter(
    ([, field, kind]) => kind === 'text' || rows.some((row, i) => field(row, i) !== '–'),
  )
  return {
    title,
    columns: columns.map(([heading, , kind]) => ({ title: heading, numeric: kind !== 'text' })),
    rows: rows.map((row, index) => columns.map(([, field]) => field(row, index))),
  }
}

const formatValue = (value: Finite, { scale }: ProblemResults): string =>
  formatNumber(value, scale === 'gap' ? 6 : 3)

function resultColumns(problem: ProblemResults): Column<AlgorithmScore>[] {
  const value = (number: Finite): string => formatValue(number, problem)
  const unit = problem.scale === 'precision' ? ' distance' : problem.unit && ` (${problem.unit})`
  const behind: Column<AlgorithmScore> = ['Behind best known', (row) => formatError(row.medianError, problem)]
  return [
    [`Median${unit}`, (row) => value(row.median)],
    ['Median, 95% interval', (row) => formatBounds(row.medianBounds, value)],
    ...(problem.scale === 'gap' ? [behind] : []),
    [`Best${unit}`, (row) => value(row.best)],
  ]
}

export function leaderboardTable(comparison: Comparison): TextTable {
  const { algorithms, problems, settings, duels } = comparison
  type Row = (typeof algorithms)[number]
  const [only] = problems
  const resultOf = (algorithm: number): AlgorithmScore =>
    only.results.find((result) => result.algorithm === algorithm)!
  const ofOneProblem: Column<AlgorithmScore>[] = [
    ...resultColumns(only),
    [`ERT (${clockUnit(settings.clock)})`, (row) => formatTime(row.ert)],
  ]
  const ofMany: Column<Row>[] = [
    ['First on', (row) => (row.problems > 0 ? `${row.firsts} of ${plural(row.problems, 'problem')}` : '–')],
    ['Success', (row) => formatPercent(row.successRate)],
    ['Success, 95% interval', (row) => formatBounds(row.successBounds, formatPercent)],
  ]
  const rest = ofOneProblem.map(([title, field]): Column<Row> => [
    title,
    (_, index) => field(resultOf(index), index),
  ])
  const table = tabulate('Leaderboard', algorithms, [
    ['Algorithm', (row) => row.title, 'text'],
    ['Runs', (row) => formatNumber(row.runs)],
    ['Win chance', (row) => formatPercent(row.winChance)],
    ...(problems.length > 1 ? ofMany : rest.toSpliced(-1, 0, ofMany[1])),
  ])
  const isAlone = problems.length === 1 && only.scale === 'gap' && only.bestKnown !== null
  const notes = [
    duels.length > 0 && 'Win chance is how often a run beats one of a rival.',
    `A success is a run that comes ${describeTarget(comparison)}${isAlone ? `, ${formatAmount(only.bestKnown!, only.unit)}` : ''}.`,
    problems.length === 1 && ERT_NOTE,
    algorithms.length > 2 && 'Ordered by the rivals that each beats, then by win chance.',
  ]
  return { ...table, algorithms: algorithms.map((_, index) => index), note: notes.filter(Boolean).join(' ') }
}

/** How each algorithm did on one problem. The ERT has its interval if the problem is among the details. */
export function problemTable(
  { algorithms, details, settings }: Comparison,
  problem: ProblemResults,
): TextTable {
  const detail = details.find((candidate) => candidate.problem.key === problem.key)
  const rows = problem.results.toSorted((a, b) => a.rank - b.rank)
  const bounds: Column<AlgorithmScore> = [
    'ERT, 95% interval',
    (row) =>
      formatBounds(
        detail!.algorithms.find(({ algorithm }) => algorithm === row.algorithm)!.ertBounds,
        formatTime,
      ),
  ]
  const table = tabulate(problem.title, rows, [
    ['Algorithm', (row) => algorithms[row.algorithm].title, 'text'],
    ...resultColumns(problem),
    ['Successes', (row) => `${row.successes} of ${row.runs}`],
    [`ERT (${clockUnit(settings.clock)})`, (row) => formatTime(row.ert)],
    ...(detail ? [bounds] : []),
  ])
  return { ...table, algorithms: rows.map((row) => row.algorithm), note: ERT_NOTE }
}

/** The leader of each problem. */
export function problemsTable({ algorithms, problems, settings }: Comparison): TextTable {
  const rows = problems.map((problem) => ({
    problem,
    first: problem.results.toSorted((a, b) => a.rank - b.rank)[0],
  }))
  const shown = (value: Finite, problem: ProblemResults): string =>
    `${formatValue(value, problem)} ${value === null ? '' : problem.scale === 'precision' ? DISTANCE_UNIT : problem.unit}`.trim()
  const table = tabulate('Problems', rows, [
    ['Problem', ({ problem }) => problem.title, 'text'],
    ['First', ({ first }) => algorithms[first.algorithm].title, 'text'],
    ['Its median', ({ problem, first }) => shown(first.median, problem)],
    ['Best known', ({ problem }) => shown(problem.bestKnown, problem)],
    ['Its successes', ({ first }) => `${first.successes} of ${first.runs}`],
    [`Its ERT (${clockUnit(settings.clock)})`, ({ first }) => formatTime(first.ert)],
  ])
  return { ...table, note: ERT_NOTE }
}

export function duelTable({ algorithms, duels, problems }: Comparison): TextTable | null {
  if (duels.length === 0) return null
  type Row = (typeof duels)[number]
  const record: Column<Row> = ['Problems won–lost', (row) => `${row.wins}–${row.losses}`]
  const table = tabulate('Pairwise tests', duels, [
    ['Algorithm', (row) => algorithms[row.first].title, 'text'],
    ['Against', (row) => algorithms[row.second].title, 'text'],
    ['Win chance', (row) => formatPercent(row.effect)],
    ['Win chance, 95% interval', (row) => formatBounds(row.effectBounds, formatPercent)],
    ...(problems.length > 1 ? [record] : []),
    ['Corrected p', (row) => formatP(row.adjustedP)],
    ['Significant', (row) => (row.adjustedP <= SIGNIFICANCE ? 'yes' : 'no'), 'text'],
  ])
  return { ...table, algorithms: duels.map((duel) => duel.first) }
}

export function friedmanTable({ algorithms, friedman }: Comparison): TextTable | null {
  if (!friedman) return null
  const { statistic, degrees, p, problems, concordance, meanRanks, againstBest } = friedman
  const best = meanRanks.indexOf(Math.min(...meanRanks))
  const table = tabulate('Ranks over the problems', algorithms, [
    ['Algorithm', (row) => row.title, 'text'],
    ['Mean rank', (_, index) => meanRanks[index].toFixed(2)],
    ['Corrected p against the best', (_, index) => (index === best ? '–' : formatP(againstBest[index]))],
  ])
  const test = `χ² = ${formatNumber(statistic, 3)} with ${plural(degrees, 'degree')} of freedom, p ${p < 0.001 ? '' : '= '}${formatP(p)}`
  const note = `Friedman's test over ${problems} problems: ${test}. Kendall's W is ${concordance.toFixed(2)}.`
  return { ...table, algorithms: algorithms.map((_, index) => index), note }
}
