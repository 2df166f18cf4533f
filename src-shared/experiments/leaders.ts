import type { ExperimentGrid } from '../api/experiments'
import { describeValue, shownValue } from '../runs/basis'

/** A BBOB function counts as solved this near its optimum, and nearer is no better. */
const SOLVED = 1e-8

/** Which pairings of a row have the best mean. Means that read the same are a tie. */
export function leadersOf({ cells, maximize, scale }: ExperimentGrid['rows'][number]): boolean[] {
  const means = cells.flatMap((pairing) => pairing?.mean ?? [])
  const read = (mean: number): string =>
    scale.optimum !== null && shownValue(mean, scale) <= SOLVED ? 'solved' : describeValue(mean, scale)
  const best = read((maximize ? Math.max : Math.min)(...means))
  return cells.map(
    (pairing) => means.length > 1 && typeof pairing?.mean === 'number' && read(pairing.mean) === best,
  )
}
