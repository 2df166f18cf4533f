import { formatNumber } from '../display'

/** How the values of a revision read. */
export interface Scale {
  /** Empty if none is known. */
  unit: string
  /** Of a BBOB function, whose values are shown as distances from it. */
  optimum: number | null
}

/** What it takes to read a run's value. It belongs to the revision, and is not stored with the run. */
export interface Basis extends Scale {
  /** The tightest that any run of the revision has proved. */
  bound: number | null
}

export type WithBasis<Run> = Run & { basis: Basis }

type Bounded = WithBasis<{ best: number | null; bound: number | null }>

export const DISTANCE_UNIT = 'from optimum'
/** A benchmark function counts as solved this close to its optimum, as in COCO and IOHprofiler. */
export const FINAL_PRECISION = 1e-8

export const shownValue = (value: number, { optimum }: Scale): number =>
  optimum === null ? value : Math.max(0, value - optimum)

/** No machine keeps a time to more than hundredths of a second. */
function digitsOf(value: number, { unit, optimum }: Scale): number {
  if (optimum !== null) return 3
  return unit === 's' ? Math.max(4, Math.floor(Math.log10(Math.abs(value))) + 3) : 6
}

export const formatValue = (value: number | null, scale: Scale): string =>
  value === null ? formatNumber(value) : formatNumber(shownValue(value, scale), digitsOf(value, scale))

/** A value as every list, table and sentence shows it. */
export const describeValue = (value: number | null, scale: Scale): string =>
  `${formatValue(value, scale)} ${value === null ? '' : scale.unit}`.trim()

export const describeBest = (run: Bounded): string => describeValue(run.best, run.basis)

/** The best bound known for a run's revision. That of a running run can be ahead of the project's. */
export function boundOf({ best, bound: own, basis: { bound: known } }: Bounded): number | null {
  if (own === null || known === null || best === null) return known ?? own
  return Math.abs(best - own) < Math.abs(best - known) ? own : known
}

/** The most by which a value could still improve, as a fraction of it. Null if the bound says nothing. */
export function gapBetween(best: number | null, bound: number | null): number | null {
  if (best === null || bound === null) return null
  // The same sequence, summed in another order, differs in the last digits.
  if (Math.abs(best - bound) <= 1e-12 * Math.abs(best)) return 0
  const gap = Math.abs((best - bound) / best)
  return gap < 1 ? gap : null
}

export const gapOf = (run: Bounded): number | null => gapBetween(run.best, boundOf(run))
