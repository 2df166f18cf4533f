import { Z_95 } from './distributions'

export type Interval = [low: number, high: number]

/** Wilson's 95% interval for a success rate. */
export function wilsonInterval(successes: number, trials: number): Interval {
  const square = Z_95 ** 2
  const centre = (successes + square / 2) / (trials + square)
  const half =
    (Z_95 * Math.sqrt((successes * (trials - successes)) / trials + square / 4)) / (trials + square)
  return [Math.max(0, centre - half), Math.min(1, centre + half)]
}

/** Two of the ascending values that enclose the true median with at least 95% confidence. It takes six. */
export function medianInterval(ascending: ArrayLike<number>): Interval | null {
  const n = ascending.length
  // The binomial terms are kept as logarithms, since 2^−n underflows.
  let logTerm = -n * Math.LN2
  let outside = 0
  for (let tail = Math.exp(logTerm); tail <= 0.025; tail += Math.exp(logTerm)) {
    logTerm += Math.log((n - outside) / ++outside)
  }
  return outside > 0 ? [ascending[outside - 1], ascending[n - outside]] : null
}
