import { priceIfValid, priceListedOrder } from '@shared/charts/sequence'
import { leadersOf } from '@shared/experiments/leaders'
import { boundOf, describeValue, DISTANCE_UNIT, gapBetween } from '@shared/runs/basis'
import { figuresOf } from '@shared/runs/figures'
import { stepColumnsOf, stepRowsOf } from '@shared/runs/step-rows'
import { createTask } from '@shared/task/model'
import { costUnitOf } from '@shared/task/units'
import { expect, test } from 'vitest'

/** Upright strokes of 10 mm at x = 0, 90 and 30. */
const strokes = (fields = {}, resources = [0, 0, 0]) =>
  createTask({
    configs: [0, 90, 30].flatMap((x, i) =>
      [0, 1].map((end) => ({ id: 2 * i + end, position: [x, 10 * end], name: '', resource: resources[i] })),
    ),
    motions: [0, 1, 2].map((id) => ({
      id,
      process: id,
      alternative: 0,
      task: 0,
      name: '',
      configs: [2 * id, 2 * id + 1],
      bidirectional: false,
    })),
    distanceFunction: 'Manhattan',
    annotations: { Units: 'mm' },
    ...fields,
  })
const BEST = [0, 2, 1]

function figures(task) {
  const priced = priceIfValid(task, BEST)!
  const basis = { unit: costUnitOf(task), optimum: null, bound: null }
  const run = {
    kind: 'sequencing',
    best: priced.cost,
    bound: null,
    basis,
    elapsed: 2000,
    evaluations: 5,
    stopReason: 'time',
    seed: 1,
    threads: 1,
  }
  const solved: any = {
    run,
    problem: { kind: 'sequencing', task },
    task,
    priced,
    listed: priceListedOrder(task),
    cycle: null,
  }
  return Object.fromEntries(
    figuresOf(solved, 'Automatic').map(({ label, value, detail }) => [label, `${value} | ${detail}`]),
  )
}

test('a saving is of idle travel, whether or not the cost counts the work', () => {
  const [without, counted] = [false, true].map((addMotionLength) => figures(strokes({ addMotionLength })))
  expect(without.Cost).toBe('110 mm | Travel, without any work')
  expect(without.Saving).toBe('35.3% | Of idle travel; 30% with the work. Listed order: 170 mm')
  expect(counted.Cost).toBe('140 mm | Travel and work')
  expect(counted['Idle travel']).toBe('110 mm | Listed order: 170 mm')
  expect(counted.Saving).toBe('35.3% | Of idle travel; 30% with the work')
})

test('a changeover is no distance, in the figures or among the steps', () => {
  const task = strokes({ changeover: 'Constant', changeoverConstant: 1000 }, [1, 2, 2])
  expect(figures(task)).toMatchObject({
    Cost: '1,110 cost units | Travel, without any work, plus 1 changeover',
    'Idle travel': '110 mm | Listed order: 170 mm',
    Saving: '35.3% | Of idle travel; 30% with the work; 5.1% of the cost',
  })
  const priced = priceIfValid(task, BEST)!
  expect(stepColumnsOf(priced).map(({ title }) => title)).toEqual(['Travel', 'Change'])
  expect(stepRowsOf(priced).map(({ split, total }) => [split.travel, split.changeover, total])).toEqual([
    [0, 0, 0],
    [40, 1000, 1040],
    [70, 0, 1110],
  ])
})

test("the robot's time says what it leaves out, and the search's is named as such", () => {
  const limits = { trapezoidSpeed: [10, 10], trapezoidAcceleration: [1e9, 1e9] }
  expect(figures(strokes({ distanceFunction: 'TrapezoidTime', ...limits }))).toMatchObject({
    Cost: '9 s | Travel at top joint speed, without any work',
    'Search time': '2 s | Reached the time limit; 5 evaluations',
  })
})

test.each([
  [100, 90, 0.1],
  [-100, -110, 0.1],
  [0, 0, 0],
  [0, -1, null],
  [24, 0, null],
  [5, null, null],
])('a best of %s with a bound of %s has the gap %s', (best, bound, gap) =>
  expect(gapBetween(best, bound)).toBe(gap),
)

test.each([
  [90, 95, 95],
  [97, 95, 97],
  [null, 95, 95],
  [90, null, 90],
])("of a run's bound %s and the revision's %s, %s counts", (bound, known, tightest) =>
  expect(boundOf({ best: 100, bound, basis: { unit: '', optimum: null, bound: known } })).toBe(tightest),
)

test('on BBOB, values are distances, and solving it is no tie with coming close', () => {
  const scale = { unit: DISTANCE_UNIT, optimum: 79.48 }
  expect(describeValue(79.48 + 3e-9, scale)).toBe('3e-9 from optimum')
  const cells = [3e-9, 2e-5, 9e-9].map((distance) => ({
    finished: 6,
    failed: 0,
    mean: 79.48 + distance,
    best: null,
  }))
  expect(leadersOf({ problem: '', maximize: false, scale, cells })).toEqual([true, false, true])
})
