import type { ExperimentGrid } from '../api/experiments'
import { describeValue, FINAL_PRECISION, shownValue } from '../runs/basis'

/** Which pairings of a row have the best mean. Means that read the same are a tie, and so are all that count as solved. */
export function leadersOf({ cells, maximize, scale }: ExperimentGrid['rows'][number]): boolean[] {
  const means = cells.flatMap((pairing) => pairing?.mean ?? [])
  const read = (mean: number): string =>
    scale.optimum !== null && shownValue(mean, scale) <= FINAL_PRECISION
      ? 'solved'
      : describeValue(mean, scale)
  const best = read((maximize ? Math.max : Math.min)(...means))
  return cells.map(
    (pairing) => means.length > 1 && typeof pairing?.mean === 'number' && read(pairing.mean) === best,
  )
}
