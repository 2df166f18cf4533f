import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isError } from '@shared/input/diagnostic'
import { parseSeq, writeSeq } from '@shared/formats/seq'
import { addConfig, removeConfigs, setConfigs } from '@shared/task/edits/configs'
import { coverResources, removeResources, setDimension, setDistanceFunction } from '@shared/task/edits/costs'
import { drawMotion, erase, moveConfigs, setDepot } from '@shared/task/edits/drawing'
import {
  addChildren,
  duplicateNode,
  motionsUnder,
  moveMotions,
  pathOf,
  shiftNode,
} from '@shared/task/edits/hierarchy'
import { removeMotions, setMotions } from '@shared/task/edits/motions'
import { addRule, pinProcess, unpinProcess } from '@shared/task/edits/precedences'
import { Costs } from '@shared/task/costs'
import type { Task } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'
import { cell } from './sample'

const pick = <T>(items: readonly T[], n: number) => items[n % items.length]
const node = (task: Task, n: number, depth: number) => pathOf(pick(task.motions, n)).slice(0, depth)
const idsUnder = (task: Task, path) => new Set(motionsUnder(task, path).map(({ id }) => id))
const unusedId = (items) => Math.max(...items.map(({ id }) => id)) + 7

const EDITS: Record<string, (task: Task, a: number, b: number) => Task> = {
  addConfig: (task, a) => addConfig(task, { resource: a % 4 })[0],
  removeConfig: (task, a) => removeConfigs(task, [a % task.configs.length]),
  renameConfig: (task, a) =>
    setConfigs(
      task,
      task.configs.with(a % task.configs.length, { ...pick(task.configs, a), id: unusedId(task.configs) }),
    ),
  sortConfigs: (task) => setConfigs(task, task.configs.toReversed()),
  renameMotion: (task, a) =>
    setMotions(
      task,
      task.motions.with(a % task.motions.length, { ...pick(task.motions, a), id: unusedId(task.motions) }),
    ),
  removeMotion: (task, a) => removeMotions(task, (motion) => motion === pick(task.motions, a)),
  add: (task, a, b) => addChildren(task, node(task, a, b % 4), [[pick(task.configs, b).id]]),
  duplicate: (task, a, b) => duplicateNode(task, node(task, a, 1 + (b % 4))),
  move: (task, a, b) => moveMotions(task, idsUnder(task, node(task, a, 1 + (b % 4))), node(task, b, a % 4)),
  shift: (task, a, b) => shiftNode(task, node(task, a, 1 + (b % 4)), a % 2 ? 1 : -1),
  draw: (task, a, b) =>
    drawMotion(task, [pick(task.configs, a), { position: task.configs[0].position.map(() => b) }]),
  drag: (task, a, b) => moveConfigs(task, [pick(task.configs, a).id], [b, 0.1]),
  erase: (task, a, b) =>
    erase(task, {
      configs: new Set([pick(task.configs, a).id]),
      motions: new Set([pick(task.motions, b).id]),
    }),
  depot: (task, a, b) => setDepot(task, b % 2 ? 'startDepot' : 'finishDepot', pick(task.configs, a)),
  rule: (task, a, b) =>
    addRule(task, 'motionPrecedences', { before: pick(task.motions, a).id, after: pick(task.motions, b).id }),
  pin: (task, a, b) => pinProcess(task, pick(task.motions, a).process, b % 2 ? 'first' : 'last'),
  unpin: (task, a) => unpinProcess(task, a % 2 ? 'first' : 'last'),
  distance: (task, a) =>
    setDistanceFunction(task, pick(['Matrix', 'TrapezoidTime', 'Euclidean'] as const, a)),
  dimension: (task, a) => setDimension(task, 1 + (a % 6)),
  changeovers: (task, a) => removeResources(coverResources({ ...task, changeover: 'Matrix' }), [a % 3]),
}

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(frozen)
  }
  return value
}

test('no run of edits breaks a reference, changes its input, or gives what cannot be written', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99), fc.nat(99))
  const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
    let task = cell()
    for (const [name, a, b] of steps) {
      task = EDITS[name](frozen(task), a, b)
      if (task.motions.length === 0) return
      // A user may well make a cycle; the editor shows it and leaves it to them.
      expect(validateTask(task).filter((it) => isError(it) && !it.message.includes('form a cycle'))).toEqual(
        [],
      )
    }
    expect(parseSeq(writeSeq(task)).task?.motions).toEqual(task.motions)
  })
  fc.assert(property, { seed: 3, numRuns: 300 })
})

test.each(['renameConfig', 'sortConfigs', 'removeConfig', 'addConfig'])(
  '%s keeps the cost between named places',
  (name) => {
    const before = setDistanceFunction(cell(), 'Matrix')
    const after = EDITS[name](before, 1, 0)
    const cost = (task: Task, ...names: string[]) => {
      const [from, to] = names.map((name) => task.configs.find((config) => config.name === name)!.id)
      return new Costs(task).base(from, to)
    }
    const names = after.configs.map((config) => config.name).filter(Boolean)
    expect(names.length).toBeGreaterThanOrEqual(5)
    for (const a of names) for (const b of names) expect(cost(after, a, b)).toBe(cost(before, a, b))
  },
)

test('an ID that is taken is refused', () => {
  const task = cell()
  expect(() => setConfigs(task, task.configs.with(0, { ...task.configs[0], id: 2 }))).toThrow(
    'already a configuration 2',
  )
  expect(() => setConfigs(task, [...task.configs, task.configs[0]])).toThrow('already a configuration 1')
  expect(() => setMotions(task, task.motions.with(0, { ...task.motions[0], id: 2 }))).toThrow(
    'already a motion 2',
  )
})

test('repairing one of two rows with the same ID leaves the references with the other', () => {
  const task = cell()
  const twice = { ...task, configs: [...task.configs, { ...task.configs[1], name: 'twin' }] }
  expect(setConfigs(twice, twice.configs.with(-1, { ...twice.configs.at(-1)!, id: 50 })).motions).toEqual(
    task.motions,
  )
  expect(removeConfigs(twice, [6])).toEqual(task)
})

test('erasing a stroke takes the points that nothing else needs', () => {
  const task = drawMotion(cell(), [
    { id: 2, position: [10, 0] },
    { position: [7, 7] },
    { position: [8, 9] },
    { position: [7, 7] },
  ])
  expect(task.motions.at(-1)!.configs).toEqual([2, 7, 8, 7])
  expect(erase(task, { configs: new Set(), motions: new Set([task.motions.at(-1)!.id]) })).toEqual(cell())
})
