export function sum(values: Iterable<number>): number {
  let total = 0
  for (const value of values) total += value
  return total
}

export const mean = (values: readonly number[] | Float64Array): number => sum(values) / values.length

export const sorted = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).sort()

/** The least and the greatest value. Unlike spreading into `Math.max`, it takes any number of them. */
export function extent(values: Iterable<number>): [number, number] {
  let [least, greatest] = [Infinity, -Infinity]
  for (const value of values) {
    if (value < least) least = value
    if (value > greatest) greatest = value
  }
  return [least, greatest]
}

function interpolate(valueAt: (index: number) => number, position: number): number {
  const [below, above] = [valueAt(Math.floor(position)), valueAt(Math.ceil(position))]
  // Infinite values stand for runs without a result, and the sum lets them win.
  if (!Number.isFinite(below + above)) return below + above
  return below + (above - below) * (position - Math.floor(position))
}

/** The quantile of ascending values as R and NumPy compute it by default. NaN if there are none. */
export const quantile = (ascending: ArrayLike<number>, share: number): number =>
  interpolate((index) => ascending[index], (ascending.length - 1) * share)

export const median = (values: ArrayLike<number>): number => quantile(sorted(values), 0.5)

/** cocopp's percentile, of values that each count a whole number of times. NaN if there are none. */
export function weightedPercentile(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  percent: number,
): number {
  const order = Array.from(values, (_, index) => index).sort((a, b) => values[a] - values[b] || 0)
  const total = sum(order.map((index) => weights[index]))
  const valueAt = (position: number): number => {
    let passed = 0
    for (const index of order) if ((passed += weights[index]) > position) return values[index]
    return NaN
  }
  return interpolate(valueAt, Math.max(0, Math.min(total - 1, (total * percent) / 100 - 0.5)))
}
