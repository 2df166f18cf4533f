import type { ProblemData } from '@shared/problems/schema'
import type { Slice, SliceAxis } from '@shared/problems/slice'
import { coordinateNames, coordinateValues } from '@shared/problems/solution'
import type { Solution } from '@shared/search/job'
import type { VectorProblem } from '../search/problem'

const STEPS = 61

function decoded(problem: VectorProblem, point: Float64Array): Float64Array {
  const position = new Float64Array(problem.dimension)
  problem.decode(point, position)
  return position
}

/** Samples a problem along two coordinates, on the scales on which algorithms search them. */
export function sliceOf(
  spec: ProblemData,
  problem: VectorProblem,
  axes: [number, number],
  through: Solution | null,
): Slice {
  const origin = through ? problem.encode(through) : new Float64Array(problem.dimension)
  const [x, y] = axes.map((axis) => {
    const samples = Array.from({ length: STEPS }, (_, step) =>
      decoded(problem, origin.with(axis, (2 * step) / (STEPS - 1) - 1)),
    )
    const distinct = samples.filter((sample, step) => sample[axis] !== samples[step - 1]?.[axis])
    const gaps = distinct.map((sample) => Math.abs(sample[axis] - (through?.[axis] ?? 0)))
    const labels: SliceAxis = {
      name: coordinateNames(spec)[axis],
      ticks: distinct.map((sample) => coordinateValues(spec, sample)[axis]),
      through: gaps.indexOf(Math.min(...gaps)),
    }
    return { labels, coordinates: distinct.map((sample) => sample[axis]) }
  })
  const position = decoded(problem, origin)
  const tiles = y.coordinates.flatMap((row) =>
    x.coordinates.map((column) => {
      position[axes[0]] = column
      position[axes[1]] = row
      const defined = Number.isFinite(problem.evaluate(position))
      return { objective: defined ? problem.reading!.transformed : null, feasible: problem.reading!.feasible }
    }),
  )
  return { x: x.labels, y: y.labels, maximize: problem.maximize, cells: tiles }
}
