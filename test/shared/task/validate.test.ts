import { LIMITS } from '@shared/input/limits'
import { findCycles } from '@shared/task/cycles'
import { validateTask } from '@shared/task/validate'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { config, motion, rectangle, rules } from './fixtures'

const { configs, motions } = rectangle()
const plus = (row) => ({ motions: [...motions, row] })
const plusConfig = (row) => ({ configs: [...configs, row] })
const square = (size, cost = 1) => Array.from({ length: size }, () => new Array(size).fill(cost))
const trapezoid = { distanceFunction: 'TrapezoidTime', trapezoidSpeed: [1, 1], trapezoidAcceleration: [1, 1] }
const changeovers = (resources, costs = square(resources.length)) => ({
  changeover: 'Matrix',
  changeoverMatrix: { resources, costs, names: [] },
})
const override = (from, to, cost, bidirectional = false) => ({ from, to, cost, bidirectional })

test.each([
  [{}],
  [{ cyclic: true }],
  [{ motionPrecedences: rules([1, 2], [2, 1]) }],
  [{ distanceFunction: 'Matrix', costMatrix: square(4, -1) }],
  [trapezoid],
  [changeovers([1, 2])],
])('%j is valid', (fields) => {
  expect(validateTask(rectangle(fields))).toEqual([])
})

test.each([
  ['no motions', { motions: [] }, 'motions', undefined],
  ['MotionID -4 is negative', plus(motion(-4, [1])), 'motions', 3],
  ['9999999 is reserved', plus(motion(9999999, [1])), 'motions', 3],
  ['8888888 is reserved', plus(motion(8888888, [1])), 'motions', 3],
  ['MotionID 2 is used twice', plus(motion(2, [1])), 'motions', 3],
  ['TaskID is 1.5', plus(motion(4, [1], { task: 1.5 })), 'motions', 3],
  ['ProcessID is 4294967296', plus(motion(4, [1], { process: 2 ** 32 })), 'motions', 3],
  ['configuration 8, which is not defined', plus(motion(4, [1, 8])), 'motions', 3],
  ['visits no configuration', plus(motion(4, [])), 'motions', 3],
  ['ConfigID 3 is used twice', plusConfig(config(3, [1, 1])), 'configs', 4],
  ['-1 is reserved', plusConfig(config(-1, [1, 1])), 'configs', 4],
  ['is NaN', plusConfig(config(4, [1, NaN])), 'configs', 4],
  ['is 1e+200', plusConfig(config(4, [1, 1e200])), 'configs', 4],
  ['no position', plusConfig(config(4, [])), 'configs', 4],
  ['101 values', plusConfig(config(4, new Array(101).fill(0))), 'configs', 4],
  ['length 3, where 2', { configs: [config(4, [1, 1, 1]), ...configs] }, 'configs', 0],
  ['StartDepot is configuration 7', { startDepot: 7 }, 'startDepot', undefined],
  ['FinishDepot is configuration 7', { finishDepot: 7 }, 'finishDepot', undefined],
  ['needs a StartDepot', { cyclic: true, motionPrecedences: rules([1, 2]) }, 'cyclic', undefined],
  ['process 9', { processPrecedences: rules([1, 2], [1, 9]) }, 'processPrecedences', 1],
  ['motion -2', { motionPrecedences: rules([1, -2]) }, 'motionPrecedences', 0],
  ['1 → 2 → 3 → 1', { processPrecedences: rules([1, 2], [3, 1], [2, 3]) }, 'processPrecedences', 2],
  ['2 → 2', { processPrecedences: rules([2, 2]) }, 'processPrecedences', 0],
  ['configuration 9', { overrides: [override(1, 9, 1)] }, 'overrides', 0],
  ['is Infinity', { overrides: [override(1, 2, Infinity)] }, 'overrides', 0],
  ['IdlePenalty is -1', { idlePenalty: -1 }, 'idlePenalty', undefined],
  ['TimeLimit is -5', { timeLimit: -5 }, 'timeLimit', undefined],
  [
    '4 IDs, but 3 rows',
    { distanceFunction: 'Matrix', costMatrix: square(4).slice(1) },
    'costMatrix',
    undefined,
  ],
  [
    '2 costs for 4 IDs',
    { distanceFunction: 'Matrix', costMatrix: square(4).with(1, [1, 1]) },
    'costMatrix',
    1,
  ],
  [
    'Cost 3 in row 2',
    { distanceFunction: 'Matrix', costMatrix: square(4).with(1, [1, 1, NaN, 1]) },
    'costMatrix',
    1,
  ],
  ['needs TrapezoidSpeed', { ...trapezoid, trapezoidSpeed: [] }, 'distanceFunction', undefined],
  [
    '3 values, but positions have 2',
    { ...trapezoid, trapezoidSpeed: [1, 1, 1] },
    'trapezoidSpeed',
    undefined,
  ],
  ['joint 2 is 0', { ...trapezoid, trapezoidAcceleration: [1, 0] }, 'trapezoidAcceleration', undefined],
  ['no ChangeoverMatrix', changeovers([]), 'changeover', undefined],
  ['resource 2, which is not in', changeovers([1]), 'configs', 2],
  ['resource 2 twice', changeovers([1, 2, 2]), 'changeoverMatrix', undefined],
  [
    'costs -3',
    changeovers(
      [1, 2],
      [
        [0, 1],
        [-3, 0],
      ],
    ),
    'changeoverMatrix',
    1,
  ],
])('error: %s', (words, fields, key, row) => {
  expect(validateTask(rectangle(fields))).toEqual([
    {
      severity: 'error',
      message: expect.stringContaining(words),
      hint: expect.any(String),
      at: { key, row },
    },
  ])
})

test.each([
  ['FinishDepot 1 is ignored', { cyclic: true, startDepot: 0, finishDepot: 1 }],
  ['resource 0 is used', { ...plusConfig(config(4, [1, 1])), changeover: 'Constant', changeoverConstant: 1 }],
  ['cost nothing', { changeover: 'Constant' }],
])('warning: %s', (words, fields) => {
  expect(validateTask(rectangle(fields))).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(words) },
  ])
})

test.each([
  ['No motion visits configuration 0', { startDepot: null }],
  ['names one motion twice', { motionPrecedences: rules([1, 1]) }],
  ['only one of the two', { ...plus(motion(4, [1], { process: 1 })), motionPrecedences: rules([1, 4]) }],
  [
    'against the order',
    { ...plus(motion(4, [1], { process: 1, task: 2 })), motionPrecedences: rules([4, 1]) },
  ],
  ['was 5 above, and becomes 6', { overrides: [override(1, 2, 5), override(2, 1, 6, true)] }],
])('advice, only with Validate: %s', (words, fields) => {
  const task = rectangle({ startDepot: 0, ...fields })
  expect(validateTask(task)).toEqual([])
  expect(validateTask({ ...task, validate: true })).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(words) },
  ])
})

test('a flood of errors is counted, not listed', () => {
  const found = validateTask(
    rectangle({ motions: Array.from({ length: 1200 }, (_, id) => motion(id, [77 + id])) }),
  )
  expect(found).toMatchObject([{ count: 1200, at: { key: 'motions', row: 0 } }])
  expect(found[0].repeats).toHaveLength(LIMITS.repeats - 1)
})

test('a cycle through 100,000 processes is named briefly', () => {
  const ids = Array.from({ length: 100_000 }, (_, id) => id)
  const task = rectangle({
    motions: ids.map((id) => motion(id, [1])),
    processPrecedences: ids.map((id) => ({ before: id, after: (id + 1) % ids.length })),
  })
  expect(validateTask(task).map(({ message }) => message)).toEqual([
    expect.stringMatching(/: 0 → 1 → .{60,100} → … → 99999 → 0\.$/),
  ])
})

test('the cycles found are real and disjoint, and what remains has none', () => {
  const node = fc.nat(7)
  const property = fc.property(
    fc.array(fc.record({ before: node, after: node }), { maxLength: 14 }),
    (edges) => {
      const cycles = findCycles(edges).map((rows) => rows.map((row) => edges[row]))
      for (const cycle of cycles)
        cycle.forEach(({ after }, i) => expect(after).toBe(cycle[(i + 1) % cycle.length].before))
      const members = cycles.flat().map(({ before }) => before)
      expect(new Set(members).size).toBe(members.length)
      // Peeling off edges that nothing leads to empties exactly the acyclic graphs.
      let rest = edges.filter(({ before }) => !members.includes(before))
      for (let round = 0; round < 9; round++)
        rest = rest.filter(({ before }, _, all) => all.some(({ after }) => after === before))
      expect(rest).toEqual([])
    },
  )
  fc.assert(property, { seed: 1, numRuns: 500 })
})
