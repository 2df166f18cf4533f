import type { Population } from '../../search/observer'
import type { Problem } from '../../search/problem'
import { deriveSeed } from '../../search/random'
import { fixed } from '../numbers'

type Point = ArrayLike<number>
type Bounds = Pick<Population, 'lower' | 'upper'>

/** How solutions of one kind are measured. */
export interface Space {
  distance(a: Point, b: Point): number
  /** The mean distance from the points to their centroid. */
  diversity(points: Point[]): number
  /** A label of digits, the same for points that count as one place. */
  location(point: Point, bounds: Bounds): string
  outside(point: Point, bounds: Bounds): boolean
}

const BUCKETS = 100
const LAST_BUCKET = 999

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length

/** Tells whole solutions apart in 15 digits, the most that survive being read as a number. */
function fingerprint(point: Point): string {
  let [high, low] = [1, 2]
  for (let i = 0; i < point.length; i++)
    [high, low] = [deriveSeed(high, point[i]), deriveSeed(low, point[i], i)]
  return String((high % 2 ** 17) * 2 ** 32 + low)
}

function euclidean(a: Point, b: Point): number {
  let squares = 0
  for (let i = 0; i < a.length; i++) squares += (a[i] - b[i]) ** 2
  return Math.sqrt(squares)
}

const VECTORS: Space = {
  distance: euclidean,
  diversity(points) {
    const centroid = Array.from(points[0], (_, i) => mean(points.map((point) => point[i])))
    return mean(points.map((point) => euclidean(point, centroid)))
  },
  location: (point, { lower, upper }) =>
    Array.from(point, (x, i) => {
      const bucket = Number(fixed((BUCKETS * (x - lower[i])) / (upper[i] - lower[i]) || 0, 0)) + 1
      return String(Math.max(0, Math.min(LAST_BUCKET, bucket || 0))).padStart(3, '0')
    }).join(''),
  outside: (point, { lower, upper }) => Array.from(point).some((x, i) => x < lower[i] || x > upper[i]),
}

const BITS: Space = { ...VECTORS, location: fingerprint, outside: () => false }

/** Treats an order as a vector with a 1 for each feature that it has, so the vector definitions carry over. */
function orders(featuresOf: (order: Point) => Set<string>): Space {
  return {
    distance(a, b) {
      const [first, second] = [featuresOf(a), featuresOf(b)]
      const common = [...first].filter((feature) => second.has(feature)).length
      return Math.sqrt(first.size + second.size - 2 * common)
    },
    diversity(points) {
      const sets = points.map(featuresOf)
      const counts = new Map<string, number>()
      for (const set of sets) for (const feature of set) counts.set(feature, (counts.get(feature) ?? 0) + 1)
      // With centroid c / n: n² ‖x − centroid‖² = Σ c² + Σ (n² − 2nc) over the features of x, in whole numbers.
      const n = points.length
      const base = [...counts.values()].reduce((sum, count) => sum + count ** 2, 0)
      const own = (set: Set<string>): number =>
        [...set].reduce((sum, feature) => sum + n * (n - 2 * counts.get(feature)!), 0)
      return mean(sets.map((set) => Math.sqrt(base + own(set)) / n))
    },
    location: fingerprint,
    outside: () => false,
  }
}

/** What follows what. */
const SEQUENCES = orders((order) => new Set(Array.from(order, (item, i) => `${order[i - 1] ?? ''}>${item}`)))
/** What stands where. */
const PLACEMENTS = orders((order) => new Set(Array.from(order, (item, i) => `${i}:${item}`)))

export function spaceOf(problem: Problem): Space {
  if (problem.kind === 'sequencing') return SEQUENCES
  const space = 'space' in problem ? problem.space : 'vector'
  if (space === 'permutation') return 'trackSwaps' in problem ? PLACEMENTS : SEQUENCES
  return space === 'bits' ? BITS : VECTORS
}
