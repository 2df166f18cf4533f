import { init } from 'echarts'
import { describe, expect, it } from 'vitest'
import * as charts from '@shared/charts/compare'
import { LIGHT, seriesColor } from '@shared/charts/palette'
import { chartTheme } from '@shared/charts/theme'
import {
  duelTable,
  friedmanTable,
  leaderboardTable,
  problemsTable,
  problemTable,
} from '@shared/compare/tables'
import { describeBehaviour } from '@worker/compare/behaviour/describe-behaviour'
import { compareRuns } from '@worker/compare/comparison/compare-runs'
import { ending, run, SPHERE, taskProblem } from '../../worker/compare/logs'

function draw({ option }) {
  const chart = init(null, chartTheme(LIGHT), { renderer: 'svg', ssr: true, width: 500, height: 300 })
  chart.setOption(option)
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}

function chartsOf(comparison) {
  const args = [comparison, comparison.details[0], LIGHT] as const
  return [
    ...[charts.resultCharts, charts.runtimeCharts, charts.attainmentCharts, charts.parameterCharts].flatMap(
      (make) => make(...args),
    ),
    ...charts.pooledCharts(comparison, LIGHT),
    ...[charts.winChart(comparison, LIGHT)].filter((chart) => chart !== null),
  ]
}

const NAME = '<b>{a|x}</b>'
const tracked = { sigma: { evaluations: [1, 50], values: [2, 1] } }
const RUNS = [taskProblem('a', 5), taskProblem('b', 50)]
  .flatMap((problem) => [
    ...ending(NAME, [100, 102, 104], { problem, parameters: { rate: 1 }, tracked }),
    ...ending('tabu', [103, 110, 120], { problem, parameters: { rate: 2 } }),
  ])
  .map((history, id) => ({ ...history, ref: { kind: 'run' as const, id } }))

describe('the charts of a comparison', () => {
  const comparison = compareRuns(RUNS)
  const all = chartsOf(comparison)

  it('all draw, with names as text, and have their data as a table', () => {
    expect(all.map(({ title }) => title)).toEqual([
      ...[
        'Convergence',
        'Final cost',
        'Expected running time (ERT)',
        'Runtime distribution',
        'ERT by problem size',
      ],
      ...[
        `Attainment of ${NAME}`,
        'Attainment of tabu',
        'Difference in attainment',
        'Result against rate',
        'sigma over time',
      ],
      ...['Runtime distribution over 2 problems', 'Pairwise wins'],
    ])
    for (const chart of all) {
      expect(draw(chart)).not.toMatch(/<b>|NaN|undefined/)
      const { columns, rows } = chart.table!()
      expect(new Set(rows.map((row) => row.length))).toEqual(new Set([columns.length]))
    }
  })

  it('give an algorithm one colour, and lead to its runs', () => {
    const tabu = all.flatMap(({ option }) => option.series as any[]).filter(({ name }) => name === 'tabu')
    expect(new Set(tabu.map(({ color }) => color))).toEqual(
      new Set([seriesColor(LIGHT, comparison.algorithms[1].color)]),
    )
    const [convergence, boxes] = all
    expect([convergence.runAt!(2, 0), boxes.runAt!(0, 0), boxes.runAt!(2, 2)].map((ref) => ref!.id)).toEqual([
      4, 1, 5,
    ])
  })

  it('lead from a mark over several problems or algorithms to their median runs', () => {
    const behind = (title, series, item?) =>
      all.find((chart) => chart.title === title)!.runsAt!(series, item).map(({ ref }) => ref.id)
    expect(behind('Pairwise wins', 0, 0)).toEqual([1, 4, 7, 10])
    expect(behind('Runtime distribution over 2 problems', 1)).toEqual([4, 10])
    expect(behind('Runtime distribution', 1)).toEqual([4])
    expect(behind('ERT by problem size', 0, 1)).toEqual([7])
    expect(behind('ERT by problem size', 0)).toEqual([1, 7])
    expect(all.filter((chart) => !chart.runAt && !chart.runsAt)).toEqual([])
  })

  it('can show costs as gaps', () => {
    const [, { option }] = charts.resultCharts(comparison, comparison.details[0], LIGHT, true)
    expect((option.series as any[])[1].data.map(({ value }) => value[0])).toEqual([1e-4, 0.02, 0.04])
  })

  it('say when they leave runs or algorithms out, and keep the best run', () => {
    const many = compareRuns(
      ending(
        'a',
        Array.from({ length: 900 }, (_, i) => 100 + i / 10),
      ),
    )
    const [, boxes] = chartsOf(many)
    expect(boxes.note).toContain('Thinned')
    expect((boxes.option.series as any[])[1].data[0].value[0]).toBe(100)
    expect(boxes.table!().rows).toHaveLength(900)
    const crowd = compareRuns(Array.from({ length: 13 }, (_, i) => run(`a${i}`, [[1, i]])))
    expect(chartsOf(crowd)[0].note).toBe('The best 12 of 13 algorithms')
  })

  it.each([
    ['a single record', [run('a', [[1, 5]])]],
    ['no solution at all', [run('a', []), run('b', [])]],
    ['one algorithm without a solution', [run('a', [[0, 0]]), run('b', [])]],
    [
      'an optimum hit exactly',
      [run('a', [[1, 0]], { problem: SPHERE }), run('b', [[3, 1e9]], { problem: SPHERE })],
    ],
  ])('draw and tabulate %s', (_, runs) => {
    const sparse = compareRuns(runs)
    for (const chart of chartsOf(sparse)) expect(draw(chart), chart.title).not.toMatch(/NaN|undefined/)
    const tables = [leaderboardTable, problemsTable, duelTable, friedmanTable].map((make) => make(sparse))
    expect(JSON.stringify([tables, problemTable(sparse, sparse.problems[0]), sparse.verdict])).not.toMatch(
      /NaN|undefined/,
    )
  })
})

it('draws the curves and networks of a behaviour', () => {
  const points: [number, number][] = [
    [0, 9],
    [1, 4],
    [2, 3],
    [3, 2],
  ]
  const behaviour = describeBehaviour({
    ...{ iterations: 4, solution: 1, diversity: points, fitness: points, mobility: points.slice(0, 1) },
    moves: [
      [0, 9, 'a', 4, 'b'],
      [1, NaN, 'c', 4, 'b'],
    ],
    interactions: [1, 2, 0, 0],
  })
  const drawn = charts.behaviourCharts(behaviour, LIGHT)
  expect(drawn.map(({ note }) => note)).toEqual([
    'Knee at iteration 1',
    'Knee at iteration 1',
    'Too few points to fit',
    '3 locations',
    '1 link',
  ])
  for (const chart of drawn) expect(draw(chart)).not.toMatch(/NaN|undefined/)
})
