import type { DistanceFunction, Task } from './model'

type Position = ArrayLike<number>
export type Metric = (a: Position, b: Position) => number

/** The time for one joint to cover a distance from rest to rest. */
export function trapezoidTime(distance: number, speed: number, acceleration: number): number {
  return distance < (speed * speed) / acceleration
    ? 2 * Math.sqrt(distance / acceleration)
    : distance / speed + speed / acceleration
}

/**
 * The time for joints that start and stop together, given the greatest of their distances ÷ speed, and the greatest of
 * their distances ÷ acceleration. These may be different joints, so it can be longer than any joint needs alone.
 */
export const inStepTime = (bySpeed: number, byAcceleration: number): number =>
  bySpeed * bySpeed <= byAcceleration ? 2 * Math.sqrt(byAcceleration) : bySpeed + byAcceleration / bySpeed

function squared(a: Position, b: Position): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i])
  return sum
}

function manhattan(a: Position, b: Position): number {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] - b[i])
  return sum
}

function max(a: Position, b: Position): number {
  let largest = 0
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]))
  return largest
}

function trapezoid({ trapezoidSpeed, trapezoidAcceleration }: Task, tieBreaker: number): Metric {
  return (a, b) => {
    let slowest = 0
    let sum = 0
    for (let i = 0; i < a.length; i++) {
      const time = trapezoidTime(Math.abs(a[i] - b[i]), trapezoidSpeed[i], trapezoidAcceleration[i])
      slowest = Math.max(slowest, time)
      sum += time
    }
    return slowest + (tieBreaker * sum) / a.length
  }
}

function inStep({ trapezoidSpeed, trapezoidAcceleration }: Task): Metric {
  return (a, b) => {
    let bySpeed = 0
    let byAcceleration = 0
    for (let i = 0; i < a.length; i++) {
      bySpeed = Math.max(bySpeed, Math.abs(a[i] - b[i]) / trapezoidSpeed[i])
      byAcceleration = Math.max(byAcceleration, Math.abs(a[i] - b[i]) / trapezoidAcceleration[i])
    }
    return inStepTime(bySpeed, byAcceleration)
  }
}

/** TSPLIB's GEO angles are DDD.MM, and its published optima depend on this value of π. */
export function geographicRadians(angle: number): number {
  const degrees = Math.trunc(angle)
  return (3.141592 * (degrees + (5 * (angle - degrees)) / 3)) / 180
}

/** The angle between two places on a sphere, all in radians. */
function arc(latitudeA: number, latitudeB: number, longitudes: number): number {
  const haversine =
    Math.sin((latitudeA - latitudeB) / 2) ** 2 +
    Math.cos(latitudeA) * Math.cos(latitudeB) * Math.sin(longitudes / 2) ** 2
  return 2 * Math.asin(Math.sqrt(Math.min(1, Math.max(0, haversine))))
}

function greatCircle(radius: number, radians: (angle: number) => number): Metric {
  return (a, b) => Math.trunc(radius * arc(radians(a[0]), radians(b[0]), radians(a[1]) - radians(b[1])) + 1)
}

const METRICS: Record<Exclude<DistanceFunction, 'Matrix'>, (task: Task) => Metric> = {
  Euclidean: () => (a, b) => Math.sqrt(squared(a, b)),
  Max: () => max,
  Manhattan: () => manhattan,
  TrapezoidTime: (task) => (task.inStep ? inStep(task) : trapezoid(task, 0)),
  TrapezoidTimeWithTieBreaker: (task) => trapezoid(task, 0.01),
  RoundedEuclidean: () => (a, b) => Math.round(Math.sqrt(squared(a, b))),
  CeilingEuclidean: () => (a, b) => Math.ceil(Math.sqrt(squared(a, b))),
  PseudoEuclidean: () => (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)),
  RoundedManhattan: () => (a, b) => Math.round(manhattan(a, b)),
  RoundedMax: () => (a, b) => Math.round(max(a, b)),
  Geographic: () => greatCircle(6378.388, geographicRadians),
  GeographicMetres: () => greatCircle(6378388, (degrees) => (Math.PI * degrees) / 180),
}

/** The distance function between two configurations, given by their rows in `task.configs`. */
export function distanceOf(task: Task): (from: number, to: number) => number {
  const { distanceFunction, configs, costMatrix } = task
  if (distanceFunction === 'Matrix') return (from, to) => costMatrix[from][to]
  const metric = METRICS[distanceFunction](task)
  return (from, to) => metric(configs[from].position, configs[to].position)
}
