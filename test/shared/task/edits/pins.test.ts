import { expect, test } from 'vitest'
import { drawMotion } from '@shared/task/edits/drawing'
import { pinnedProcess, pinProcess, unpinProcess } from '@shared/task/edits/precedences'
import { checkSequence } from '@shared/task/check'
import { createTask, type Task } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'

const points = (count: number) =>
  Array.from({ length: count }, (_, x) => [{ position: [x, 0] }]).reduce(drawMotion, createTask())

const permutations = (ids: number[]): number[][] =>
  ids.length === 0
    ? [[]]
    : ids.flatMap((id, i) => permutations(ids.toSpliced(i, 1)).map((rest) => [id, ...rest]))

const validOrders = (task: Task) =>
  permutations(task.motions.map(({ id }) => id)).filter((order) => checkSequence(task, order).valid)

test('a pin allows exactly the orders with the process at that end', () => {
  const orders = permutations([1, 2, 3, 4, 5])
  const first = pinProcess(points(5), 4, 'first')
  expect(validOrders(first)).toEqual(orders.filter((order) => order[0] === 4))
  const both = pinProcess(first, 2, 'last')
  expect(validOrders(both)).toEqual(orders.filter((order) => order[0] === 4 && order[4] === 2))
  expect(validOrders(unpinProcess(both, 'first'))).toEqual(orders.filter((order) => order[4] === 2))
  expect(unpinProcess(first, 'first').processPrecedences).toEqual([])
})

test.each([2, 3, 4])('among %i processes, a new pin always holds and makes no cycle', (count) => {
  const pins = points(count).motions.flatMap(
    ({ process }) =>
      [
        [process, 'first'],
        [process, 'last'],
      ] as const,
  )
  let tasks = [points(count)]
  for (let round = 0; round < 3; round++) {
    tasks = tasks.flatMap((before) =>
      pins.map(([process, end]) => {
        const task = pinProcess(before, process, end)
        expect(pinnedProcess(task, end)).toBe(process)
        expect(validateTask(task)).toEqual([])
        return task
      }),
    )
  }
})

test('either of two processes can be unpinned', () => {
  expect(unpinProcess(pinProcess(points(2), 2, 'first'), 'first').processPrecedences).toEqual([])
})
