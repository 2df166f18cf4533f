import { expect, test } from 'vitest'
import { addChildren, duplicateNode, moveMotions, shiftNode } from '@shared/task/edits/hierarchy'
import { listedSequence } from '@shared/task/check'
import { hierarchyOf } from '@shared/task/hierarchy'
import type { Task } from '@shared/task/model'
import { cell } from './sample'

/** MotionIDs, with "/" between the motions of a task and "|" between alternatives. */
const outline = (task: Task) =>
  hierarchyOf(task).map(({ alternatives }) =>
    alternatives
      .map(({ tasks }) => tasks.map(({ motions }) => motions.map(({ id }) => id).join('/')).join(' '))
      .join(' | '),
  )

test.each([
  [[], ['1 2', '3/4 5', '6', '7']],
  [[1], ['1 2 | 7', '3/4 5', '6']],
  [
    [1, 1],
    ['1 2 7', '3/4 5', '6'],
  ],
  [
    [1, 1, 1],
    ['1/7 2', '3/4 5', '6'],
  ],
])('adding under %j', (parent, expected) => {
  expect(outline(addChildren(cell(), parent, [[1]]))).toEqual(expected)
})

test.each([
  [[], ['1 2', '6', '3/4 5']],
  [[1], ['1 2 | 3/4 5', '6']],
  [
    [1, 1],
    ['1 2 3/4 5', '6'],
  ],
  [
    [1, 1, 2],
    ['1 2/3/4/5', '6'],
  ],
])('moving a process under %j', (parent, expected) => {
  expect(outline(moveMotions(cell(), new Set([3, 4, 5]), parent))).toEqual(expected)
})

test('a process that is merged into another hands its precedences on', () => {
  expect(moveMotions(cell(), new Set([6]), [2, 1]).processPrecedences).toEqual([{ before: 1, after: 2 }])
  expect(moveMotions(cell(), new Set([6]), [1, 1]).processPrecedences).toEqual([])
})

test('a copy has the structure and the precedences of its original', () => {
  const task = duplicateNode(cell(), [1])
  expect(outline(task)).toEqual(['1 2', '3/4 5', '6', '7 8'])
  expect(task.processPrecedences).toContainEqual({ before: 4, after: 3 })
  expect(task.motionPrecedences).toContainEqual({ before: 8, after: 4 })
})

test('reordering changes the listed order, and for tasks the running order', () => {
  expect(listedSequence(shiftNode(cell(), [2], -1))).toEqual([3, 5, 1, 2, 6])
  expect(outline(shiftNode(cell(), [2, 1, 1], 1))).toEqual(['1 2', '5 3/4', '6'])
  expect(shiftNode(cell(), [1], -1)).toEqual(cell())
})
