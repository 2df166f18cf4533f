import { InputError } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import { LIMITS } from '../../input/limits'
import { distanceOf } from '../distance'
import { usesTrapezoid, type DistanceFunction, type Task } from '../model'

const DEFAULT_DIMENSION = 2

/** The number of values in a position. A matrix task needs none. */
export function dimensionOf(task: Task): number {
  const longest = task.configs.reduce((most, { position }) => Math.max(most, position.length), 0)
  if (longest > 0 || task.distanceFunction === 'Matrix') return longest
  return task.trapezoidSpeed.length || DEFAULT_DIMENSION
}

export function refuseLargeMatrix(size: number): void {
  if (size <= LIMITS.matrixSize) return
  throw new InputError(
    `A matrix can have ${formatNumber(LIMITS.matrixSize)} rows, not ${formatNumber(size)}.`,
    {
      hint: 'Use positions and a distance function instead.',
    },
  )
}

const resized = (values: number[], length: number, filler: number): number[] =>
  Array.from({ length }, (_, i) => values[i] ?? filler)

/** New coordinates are 0, and new joints get the limits of the last one. */
export function setDimension(task: Task, dimension: number): Task {
  const limits = (values: number[]): number[] =>
    usesTrapezoid(task) || values.length > 0 ? resized(values, dimension, values.at(-1) ?? 1) : values
  return {
    ...task,
    configs: task.configs.map((config) => ({ ...config, position: resized(config.position, dimension, 0) })),
    trapezoidSpeed: limits(task.trapezoidSpeed),
    trapezoidAcceleration: limits(task.trapezoidAcceleration),
  }
}

/** A new matrix starts with the distances until now. The positions then stay for drawing. */
export function setDistanceFunction(task: Task, distanceFunction: DistanceFunction): Task {
  if (distanceFunction === task.distanceFunction) return task
  if (distanceFunction !== 'Matrix') {
    const next = { ...task, distanceFunction, costMatrix: [] }
    return setDimension(next, dimensionOf(next))
  }
  refuseLargeMatrix(task.configs.length)
  const distance = distanceOf(task)
  const rows = [...task.configs.keys()]
  return {
    ...task,
    distanceFunction,
    costMatrix: rows.map((from) => rows.map((to) => distance(from, to) || 0)),
  }
}

function arrangeResources(task: Task, resources: number[]): Task {
  const { resources: before, names, costs } = task.changeoverMatrix
  const rows = resources.map((id) => before.indexOf(id))
  const changeoverMatrix = {
    resources,
    names: names.length > 0 ? rows.map((row) => names[row] ?? '') : names,
    costs: rows.map((from, i) =>
      rows.map((to, j) => costs[from]?.[to] ?? (i === j ? 0 : task.changeoverConstant)),
    ),
  }
  return { ...task, changeoverMatrix }
}

/** Gives every resource in use its row and column in the changeover matrix, if that is what counts. */
export function coverResources(task: Task): Task {
  if (task.changeover !== 'Matrix') return task
  const { resources } = task.changeoverMatrix
  const missing = new Set(task.configs.map((config) => config.resource ?? 0))
  for (const id of resources) missing.delete(id)
  if (missing.size === 0) return task
  return arrangeResources(task, [...resources, ...[...missing].sort((a, b) => a - b)])
}

/** A resource that a configuration still uses comes back with default costs. */
export function removeResources(task: Task, rows: readonly number[]): Task {
  const kept = task.changeoverMatrix.resources.filter((_, row) => !rows.includes(row))
  return coverResources(arrangeResources(task, kept))
}
