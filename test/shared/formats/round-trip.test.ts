import { loadTask, writeTask } from '@shared/formats/task-file'
import { createTask, DISTANCE_FUNCTIONS, STRATEGY_ALGORITHMS } from '@shared/task/model'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bytesOf } from './samples'

const AWKWARD = [
  ...';#"\'[],:<>&\\ \t\n\r\0-1aé\u00a0\u200b\u2028\u3000\ufeff\ud800😀',
  ...[
    '//',
    '""',
    '#@',
    '\\u0041',
    '&amp;',
    ']]>',
    '$&',
    'True',
    'Ture',
    'Cyclic: True',
    '__proto__',
    'EDGE_WEIGHT_TYPE',
  ],
]
const name = fc.oneof(fc.constant(''), fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 4 }))
const amount = fc.oneof(fc.nat(2000), fc.double({ min: 1e-30, max: 1e30, noNaN: true }))
const signed = fc.oneof(
  amount,
  amount.map((value) => 0 - value),
)
const several = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length })
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 })
const ids = fc.uniqueArray(fc.nat(5000), { minLength: 1, maxLength: 3 })

const tasks = fc
  .tuple(ids, ids, fc.oneof(fc.constant('Matrix'), fc.constantFrom(...DISTANCE_FUNCTIONS)), fc.boolean())
  .chain(([configIds, motionIds, distanceFunction, drawn]) => {
    const isMatrix = distanceFunction === 'Matrix'
    const configId = fc.constantFrom(...configIds)
    const motionId = fc.constantFrom(...motionIds)
    const position = several(signed, isMatrix && !drawn ? 0 : 2)
    const resource = fc.constantFrom(null, 0, 7)
    const level = fc.integer({ min: -2, max: 2 })
    const motion = (id) =>
      fc.record({
        process: fc.constant(id),
        alternative: level,
        task: level,
        id: fc.constant(id),
        configs: fc.array(configId, { minLength: 1, maxLength: 3 }),
        bidirectional: fc.constantFrom(null, true, false),
        name,
      })
    const precedences = few(fc.record({ before: motionId, after: motionId }))
    return fc.record({
      ...Object.fromEntries(
        [
          'cyclic',
          'bidirectionalByDefault',
          'addMotionLength',
          'addInMotionChangeover',
          'useMip',
          'useShortcuts',
          'validate',
        ].map((key) => [key, fc.boolean()]),
      ),
      startDepot: fc.option(configId),
      finishDepot: fc.option(configId),
      configs: fc.tuple(
        ...configIds.map((id) => fc.record({ id: fc.constant(id), position, name, resource })),
      ),
      motions: fc.tuple(...motionIds.map(motion)),
      processPrecedences: precedences.map((rules) => rules.filter(({ before, after }) => before < after)),
      motionPrecedences: precedences,
      distanceFunction: fc.constant(distanceFunction),
      costMatrix: several(several(signed, configIds.length), isMatrix ? configIds.length : 0),
      trapezoidSpeed: several(amount.filter(Boolean), 2),
      trapezoidAcceleration: several(amount.filter(Boolean), 2),
      overrides: few(fc.record({ from: configId, to: configId, cost: signed, bidirectional: fc.boolean() })),
      idlePenalty: amount,
      changeover: fc.constantFrom('None', 'Constant', 'Matrix'),
      changeoverFunction: fc.constantFrom('Add', 'Max'),
      changeoverConstant: amount,
      changeoverMatrix: fc.record({
        resources: fc.constant([7, 0]),
        names: fc.oneof(fc.constant([]), several(name, 2)),
        costs: several(several(amount, 2), 2),
      }),
      strategy: fc.constantFrom(...Object.keys(STRATEGY_ALGORITHMS)),
      timeLimit: fc.nat(),
      annotations: few(fc.tuple(name, name)).map(Object.fromEntries),
    })
  })
  .map((fields: any) => createTask({ ...fields, cyclic: fields.cyclic && fields.startDepot !== null }))

test.each(['task.seq', 'task.json', 'task.xml'])('%s loses nothing', async (file) => {
  const property = fc.asyncProperty(tasks, async (task) => {
    expect((await loadTask(bytesOf(await writeTask(task, file)), file)).task).toEqual(task)
  })
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 300) })
})

test('an unknown extension is refused', async () => {
  await expect(writeTask(createTask(), 'task.tsp')).rejects.toThrow(/".tsp".* \.seq, \.txt, \.json, \.xml/)
})
