import type { Chart, ChartTable } from '@shared/charts/chart'
import {
  attainmentCharts,
  parameterCharts,
  pooledCharts,
  resultCharts,
  runtimeCharts,
  winChart,
} from '@shared/charts/compare'
import { leading, MOST_SERIES } from '@shared/charts/compare/parts'
import { LIGHT, seriesColor } from '@shared/charts/palette'
import type { Comparison, ProblemDetail } from '@shared/compare/comparison'
import {
  duelTable,
  friedmanTable,
  leaderboardTable,
  problemsTable,
  problemTable,
  type TextTable,
} from '@shared/compare/tables'
import { formatNumber } from '@shared/display'
import { COMPARISON_TABLES } from '@worker/compare/comparison/tables'
import { describeDiagnostic } from '../../failure'
import { paragraph, table, type Block, type Picture, type Table } from '../document'
import { picture } from '../picture'

const MOST_WARNINGS = 5
/** The pairs of eight algorithms. With more, only those of the leader are listed. */
const MOST_DUELS = 28
/** Released CSV columns keep their names. */
const CSV_HEADINGS: Record<string, string> = {
  'Behind best known': 'Gap',
  'Median distance': 'Median',
  'Best distance': 'Best',
}

/** A long legend takes its room from the top of a chart, which must not squeeze the plot. */
const fitted = (chart: Chart): Picture =>
  picture(chart, 205 + Number((chart.option.grid as { top?: number })?.top ?? 35))

function marked(
  comparison: Comparison,
  text: TextTable | null,
  data?: keyof typeof COMPARISON_TABLES,
): Table[] {
  if (!text) return []
  const marks = text.algorithms?.map((index) => seriesColor(LIGHT, comparison.algorithms[index].color))
  return [table({ ...text, marks, ...(data && { data: () => COMPARISON_TABLES[data](comparison) }) })]
}

export function verdictBlocks({ verdict, diagnostics }: Comparison): Block[] {
  const more = diagnostics.length - MOST_WARNINGS
  return [
    paragraph(verdict.sentence, 'lead'),
    paragraph(verdict.evidence),
    ...diagnostics
      .slice(0, MOST_WARNINGS)
      .map((diagnostic) => paragraph(describeDiagnostic(diagnostic), 'warning')),
    ...(more > 0
      ? [paragraph(`The Compare section shows ${formatNumber(more)} more of these.`, 'muted')]
      : []),
  ]
}

export const leaderboardBlocks = (comparison: Comparison): Block[] =>
  marked(comparison, leaderboardTable(comparison), 'leaderboard')

/** As many algorithms as the charts beside it show. */
function problemBlocks(comparison: Comparison, { problem }: ProblemDetail): Block[] {
  const text = problemTable(comparison, problem)
  const { shown, note } = leading(text.rows)
  const [block] = marked(comparison, { ...text, title: '', rows: shown, note: note ?? text.note })
  const data = (): ChartTable => ({
    columns: text.columns.map(({ title }) => CSV_HEADINGS[title] ?? title),
    rows: shown.map((row, i) => row.with(0, comparison.algorithms[text.algorithms![i]].name)),
  })
  return [{ ...block, data }]
}

function duelBlocks(comparison: Comparison): Block[] {
  const { duels } = comparison
  if (duels.length <= MOST_DUELS) return marked(comparison, duelTable(comparison), 'pairs')
  const text = duelTable({ ...comparison, duels: duels.filter(({ first }) => first === 0) })
  const note = `The leader against each rival. The correction is over all ${formatNumber(duels.length)} pairs.`
  return marked(comparison, text && { ...text, note }, 'pairs')
}

const resultData = ({ problems, algorithms }: Comparison): ChartTable => ({
  columns: ['problem', 'algorithm', 'rank', 'runs', 'best', 'median', 'successes', 'ert'],
  rows: problems.flatMap(({ title, results }) =>
    results.map(({ algorithm, rank, runs, best, median, successes, ert }) => {
      return [title, algorithms[algorithm].name, rank, runs, best, median, successes, ert ?? 'inf']
    }),
  ),
})

/** The box plot is as tall as its rows need, and one of a lone run is left out. */
function resultPictures(comparison: Comparison, detail: ProblemDetail): Picture[] {
  const [convergence, boxes] = resultCharts(comparison, detail, LIGHT)
  const { algorithms } = detail
  if (algorithms.length === 1 && algorithms[0].runs.length === 1) return [fitted(convergence)]
  return [fitted(convergence), picture(boxes, 75 + 32 * Math.min(algorithms.length, MOST_SERIES))]
}

export function resultBlocks(comparison: Comparison): Block[] {
  const { problems, details } = comparison
  const charts = (detail: ProblemDetail): Block[] => resultPictures(comparison, detail)
  if (problems.length === 1) return charts(details[0])
  const note =
    problems.length > details.length
      ? `${details.length} of these ${formatNumber(problems.length)} problems follow in detail.`
      : undefined
  return [
    table({ ...problemsTable(comparison), title: '', note, data: () => resultData(comparison) }),
    ...details.flatMap((detail) => [
      paragraph(detail.problem.title, 'heading'),
      ...problemBlocks(comparison, detail),
      ...charts(detail),
    ]),
  ]
}

export function testBlocks(comparison: Comparison): Block[] {
  const count = comparison.algorithms.length
  // Of two algorithms, the table's one row says it all.
  const wins = count > 2 ? winChart(comparison, LIGHT) : null
  return [
    ...duelBlocks(comparison),
    ...(wins ? [picture(wins, 90 + 28 * Math.min(count, MOST_SERIES))] : []),
    ...marked(comparison, friedmanTable(comparison), 'friedman'),
  ]
}

/** Draws the first problem only, under its name if there are others. */
const ofFirstProblem =
  (draw: typeof parameterCharts) =>
  (comparison: Comparison): Block[] => {
    const [detail] = comparison.details
    const charts = draw(comparison, detail, LIGHT).map(fitted)
    const isNamed = comparison.problems.length > 1 && charts.length > 0
    return isNamed ? [paragraph(detail.problem.title, 'heading'), ...charts] : charts
  }

export const attainmentBlocks = ofFirstProblem(attainmentCharts)
export const parameterBlocks = ofFirstProblem(parameterCharts)
export const runtimeBlocks = (comparison: Comparison): Block[] => [
  ...pooledCharts(comparison, LIGHT).map(fitted),
  ...ofFirstProblem(runtimeCharts)(comparison),
]
