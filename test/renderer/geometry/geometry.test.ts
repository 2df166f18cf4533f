import { expect, test } from 'vitest'
import { bestView } from '@renderer/geometry/axes'
import { Projection } from '@renderer/geometry/plane/projection'
import { fitted, toScreen, zoomed } from '@renderer/geometry/plane/viewport'
import { resourceKeys } from '@shared/charts/resources'
import { positionAt, routeOf, toolPlace } from '@renderer/geometry/route'
import { selectionOf, withRelated } from '@renderer/geometry/selection'
import { shapesOf } from '@renderer/geometry/shapes'
import { LIGHT } from '@shared/charts/palette'
import { setDimension } from '@shared/task/edits/costs'
import { moveConfigs } from '@shared/task/edits/drawing'
import { checkSequence, type PricedSequence } from '@shared/task/check'
import { stepOf } from '@shared/task/sequence'
import { cell } from '../../shared/task/edits/sample'

const task = { ...cell(), cyclic: true }
const shapes = shapesOf(task)
const route = routeOf(shapes, checkSequence(task, [1, 2, 3, 5, stepOf(6, true)]) as PricedSequence)

test.each([
  ['at the depot', 0, [0, 0]],
  ['half way to the first pick', 0.25, [5, 0]],
  ['at rest on a point', 0.75, [10, 0]],
  ['at a stroke that needs no approach', 4.25, [30, 20]],
  ['going backwards along the seam', 4.625, [25, 20]],
  ['on the way home', 5.25, [5, 10]],
  ['home again', 6, [0, 0]],
])('the tool is %s', (_, playback, position) => {
  expect(positionAt(shapes, toolPlace(shapes, route, playback)!)).toEqual(position)
})

test('a click finds a point before a stroke, also after zooming', () => {
  const view = zoomed(fitted({ width: 500, height: 300 }, [0, 40], [0, 20], 20), 1.7, { x: 100, y: 80 })
  const pick = (x: number, y: number) => new Projection(shapes, [0, 1], view).pick(toScreen(view, { x, y }))
  expect(pick(10.1, 20)).toEqual(selectionOf({ configs: [3] }))
  expect(pick(20, 20.1)).toEqual(selectionOf({ motions: [6] }))
  expect(pick(20, 10)).toEqual(selectionOf({}))
})

test('a selection spreads one step, between motions and their configurations', () => {
  expect(withRelated(task, selectionOf({ configs: [3] }))).toEqual(
    selectionOf({ configs: [3], motions: [2, 6] }),
  )
  expect(withRelated(task, selectionOf({ motions: [6] }))).toEqual(
    selectionOf({ configs: [3, 5], motions: [6] }),
  )
})

test('the first view suits the task', () => {
  const raised = (dimension: number) => shapesOf(moveConfigs(setDimension(task, dimension), [1], [0, 0, 5]))
  const matrix = { ...setDimension(task, 0), distanceFunction: 'Matrix' } as const
  expect(bestView(shapesOf(setDimension(task, 3)), false)).toBe('plane')
  expect(bestView(raised(3), false)).toBe('space')
  expect(bestView(raised(6), false)).toBe('parallel')
  expect(bestView(shapesOf(matrix), false)).toBe('heatMap')
})

test('a contour with several entry points is drawn once', () => {
  const rings = [
    [1, 2, 3, 1],
    [2, 3, 1, 2],
    [3, 1, 2, 3],
  ]
  const { distinctStrokes } = shapesOf({
    ...task,
    motions: rings.map((configs) => ({ ...task.motions[0], configs })),
  })
  expect(distinctStrokes.from.map((row) => task.configs[row].id)).toEqual([1, 2, 3])
})

test('resources get names and colours of their own, once there are two', () => {
  const using = (count: number) => ({
    ...task,
    configs: task.configs.map((config, row) => ({ ...config, resource: 1 + (row % count) })),
    annotations: { Resources: '{"2":"Tap"}' },
  })
  expect(resourceKeys(using(1), LIGHT).size).toBe(0)
  const keys = [...resourceKeys(using(2), LIGHT).values()]
  expect(keys.map(({ name }) => name)).toEqual(['Resource 1', 'Tap'])
  expect(new Set([LIGHT.travel, ...keys.map(({ color }) => color)]).size).toBe(3)
})
