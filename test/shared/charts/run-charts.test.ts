import { costSplitChart } from '@shared/charts/cost-split'
import { coveredShare, jointSamples, jointsChart } from '@shared/charts/joints'
import { LIGHT } from '@shared/charts/palette'
import { pathPicture } from '@shared/charts/path-picture'
import { lengthOf, PARTS, placeAt, priceIfValid, priceListedOrder, spansOf } from '@shared/charts/sequence'
import { runConvergenceChart } from '@shared/charts/run-convergence'
import { chartTheme } from '@shared/charts/theme'
import { timelineChart } from '@shared/charts/timeline'
import { trapezoidTime } from '@shared/task/distance'
import { createTask } from '@shared/task/model'
import { stepOf } from '@shared/task/sequence'
import { init } from 'echarts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

/** Lines 100 long and 1 apart, drawn from left to right, with two pens in turn. */
function lines(count: number, fields = {}) {
  const rows = Array.from({ length: count }, (_, i) => i)
  return createTask({
    configs: rows.flatMap((i) =>
      [0, 1].map((end) => ({ id: 2 * i + end, position: [100 * end, i], name: '', resource: i % 2 })),
    ),
    motions: rows.map((i) => ({
      process: i,
      alternative: 0,
      task: 0,
      id: i,
      configs: [2 * i, 2 * i + 1],
      bidirectional: true,
      name: '',
    })),
    ...fields,
  })
}
const TIMED = { distanceFunction: 'TrapezoidTime', trapezoidSpeed: [50, 2], trapezoidAcceleration: [100, 1] }

function draw({ option }) {
  const chart = init(null, chartTheme(LIGHT), { renderer: 'svg', ssr: true, width: 700, height: 300 })
  chart.setOption(option)
  const svg = chart.renderToSVGString()
  chart.dispose()
  return svg
}

describe('the timeline', () => {
  test('adds up to the cost, part by part, under any mix of rules', () => {
    const rules = fc.record({
      cyclic: fc.boolean(),
      startDepot: fc.constantFrom(null, 3),
      finishDepot: fc.constantFrom(null, 0),
      idlePenalty: fc.constantFrom(0, 7),
      changeover: fc.constantFrom('None', 'Constant'),
      changeoverFunction: fc.constantFrom('Add', 'Max'),
    })
    const property = fc.property(rules, (fields) => {
      const task = lines(3, { ...fields, addMotionLength: true, changeoverConstant: 150 })
      const priced = priceListedOrder(task)!
      const spans = spansOf(task, priced)
      expect(lengthOf(spans)).toBeCloseTo(priced.cost)
      for (const part of PARTS) {
        const sum = spans
          .filter(({ kind }) => kind === part)
          .reduce((sum, { start, end }) => sum + end - start, 0)
        expect(sum).toBeCloseTo(priced.split[part])
      }
    })
    fc.assert(property, { seed: 1 })
  })

  test('holds the robot still during a changeover', () => {
    const task = lines(2, { changeover: 'Constant', changeoverConstant: 10 })
    const spans = spansOf(task, priceIfValid(task, [0, stepOf(1, true)])!)
    expect([50, 102, 108, 110.5, 161, 999].map((time) => placeAt(spans, time))).toEqual([
      0.75, 1, 1, 1.25, 1.75, 2,
    ])
  })

  test('of a long sequence is sliced, says so, and still saves every span', () => {
    const task = lines(2000)
    const chart = timelineChart(task, priceListedOrder(task)!, LIGHT)
    expect(chart.note).toContain('share of each slice')
    expect(chart.table!().rows).toHaveLength(3999)
    expect(draw(chart).split(`fill="${LIGHT.work}"`)).toHaveLength(241)
  })
})

test('the cost split gives idle travel and working length, before and after', () => {
  const task = lines(4)
  const solved = priceIfValid(task, [0, stepOf(1, true), 2, stepOf(3, true)])!
  const chart = costSplitChart(
    [
      { name: '<b>{a|solved}</b>', task, priced: solved },
      { name: 'listed', task, priced: priceListedOrder(task)!, baseline: true },
    ],
    LIGHT,
  )
  expect(chart.table!().rows).toEqual([
    ['Work (not counted)', 400, 400],
    ['Idle travel', 3, expect.closeTo(300, 1)],
  ])
  expect(draw(chart).replace('\u200b', '')).toContain('&lt;b&gt;{a|solved}&lt;/b&gt;')
})

describe('joint positions', () => {
  test('cover the whole move within the speed limit', () => {
    const positive = fc.double({ min: 0.1, max: 100, noNaN: true })
    const property = fc.property(positive, positive, positive, (distance, speed, acceleration) => {
      const at = (i: number) => distance * coveredShare(i / 50, distance, speed, acceleration)
      const tick = trapezoidTime(distance, speed, acceleration) / 50
      expect([at(0), at(50)]).toEqual([0, distance])
      for (let i = 0; i < 50; i++) expect((at(i + 1) - at(i)) / tick).toBeLessThan(speed * 1.000001)
      for (let i = 1; i < 50; i++)
        expect(Math.abs(at(i + 1) - 2 * at(i) + at(i - 1)) / tick ** 2).toBeLessThan(acceleration * 1.0001)
    })
    fc.assert(property, { seed: 1 })
  })

  test('run from the depot back to it in the cycle time', () => {
    const task = lines(2, { ...TIMED, cyclic: true, startDepot: 2, addMotionLength: true })
    const priced = priceListedOrder(task)!
    const rows = jointSamples(task, priced)
    expect(rows[0]).toEqual([0, 0, 1])
    expect(rows.at(-1)).toEqual([expect.closeTo(priced.cost), 0, 1])
    expect(draw(jointsChart(task, priced, LIGHT))).toContain('>Y</text>')
  })
})

describe('the convergence curve', () => {
  const runOf = (trace) => ({ name: 'run', trace, bound: null, elapsed: 1e6, evaluations: 1e6 })

  test('of 50,000 points keeps the best point and every long wait, and says that it is thinned', () => {
    const trace = Array.from({ length: 50_000 }, (_, i) => ({
      elapsed: i + (i > 31_337 ? 500_000 : 1),
      evaluations: i,
      value: 60_000 - i,
    }))
    const chart = runConvergenceChart([runOf(trace)], 'elapsed', LIGHT)
    const { data } = chart.option.series![0]
    expect(data.length).toBeLessThanOrEqual(1001)
    expect(data).toContainEqual([31_338, 60_000 - 31_337])
    expect(data.slice(-2)).toEqual([
      [549_999, 10_001],
      [1e6, 10_001],
    ])
    expect(chart.note).toMatch(/Thinned to \d+ of 50,000 points/)
    expect(chart.table!().rows).toHaveLength(50_000)
  })

  test.each([[[]], [[{ elapsed: 0, evaluations: 0, value: 0 }]]])(
    'of %j is drawn, and not thinned',
    (trace) => {
      const chart = runConvergenceChart([runOf(trace)], 'evaluations', LIGHT)
      expect(chart.note).toBeUndefined()
      expect(draw(chart)).not.toContain('NaN')
    },
  )
})

describe('the path picture', () => {
  const size = { width: 228, height: 100 }

  test('keeps proportions, with y upwards, and tells work from travel', () => {
    const tooled = lines(2)
    const task = { ...tooled, configs: tooled.configs.map((config) => ({ ...config, resource: null })) }
    const svg = pathPicture(task, priceListedOrder(task), LIGHT, size)
    expect(svg).toContain(`d="M14.0 51.0L214.0 51.0M14.0 49.0L214.0 49.0" stroke="${LIGHT.work}"`)
    expect(svg).toContain(`d="M214.0 51.0L14.0 49.0" stroke="${LIGHT.travel}"`)
  })

  test.each([[[]], [[5]], [[1, 1]], [[1, 2, 3, 4, 5, 6]]])(
    'draws a task whose positions are all %j',
    (position) => {
      const task = lines(2)
      const svg = pathPicture(
        { ...task, configs: task.configs.map((config) => ({ ...config, position })) },
        null,
        LIGHT,
        size,
      )
      expect(svg).toMatch(/<path d="M\d/)
      expect(svg).not.toContain('NaN')
    },
  )
})
