/** Numbers as people read them, in the window and in reports. A missing value is a dash. */
type Maybe = number | null | undefined

const MISSING = '–'
const formats = new Map<number, Intl.NumberFormat>()

/** Rounds to significant digits, but never the whole part. */
export function formatNumber(value: Maybe, digits = 6): string {
  if (value === null || value === undefined || Number.isNaN(value)) return MISSING
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞'
  const size = Math.abs(value)
  if (size === 0) return '0'
  if (size < 1e-4 || size >= 1e12) return Number(value.toPrecision(digits)).toExponential()
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(size)))
  if (!formats.has(decimals)) {
    formats.set(decimals, new Intl.NumberFormat('en-US', { maximumFractionDigits: decimals }))
  }
  return formats.get(decimals)!.format(value)
}

/** With its unit, if it has one. */
export const formatAmount = (value: number, unit: string, digits?: number): string =>
  `${formatNumber(value, digits)} ${unit}`.trim()

/** 1234567 gives 1.23M. */
export function formatCount(value: Maybe): string {
  if (value === null || value === undefined || value < 10_000) return formatNumber(value)
  return value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 3 })
}

/** 0.1234 gives 12.3%. */
export function formatPercent(fraction: Maybe): string {
  if (fraction === null || fraction === undefined || !Number.isFinite(fraction)) return MISSING
  if (fraction > 0 && fraction < 1e-4) return '<0.01%'
  return `${Number((fraction * 100).toFixed(Math.abs(fraction) < 0.01 ? 2 : 1))}%`
}

export function formatDuration(milliseconds: Maybe): string {
  if (milliseconds === null || milliseconds === undefined) return MISSING
  if (milliseconds < 999.5) return `${formatNumber(milliseconds, milliseconds < 1 ? 1 : 2)} ms`
  const seconds = Math.round(milliseconds / 1000)
  if (seconds < 60) return `${formatNumber(milliseconds / 1000, 3)} s`
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`
  const minutes = Math.round(seconds / 60)
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`
}

/** In local time, from epoch milliseconds or an ISO date. */
export function formatDate(moment: number | string): string {
  const date = new Date(moment)
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : 'numeric'
  return date.toLocaleString('en-GB', {
    year,
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
  })
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** `plural(2, 'run')` gives "2 runs". */
export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`

/** One number of decimals for a column of running totals, so that they line up. */
export function costDecimals(totals: number[]): number {
  if (totals.every(Number.isInteger)) return 0
  // Five digits of the whole, and at least three of an average step.
  const whole = Math.abs(totals.at(-1)!) || 1
  const [ofWhole, ofStep] = [whole, whole / totals.length].map((size) => Math.floor(Math.log10(size)))
  return Math.max(0, Math.min(8, Math.max(4 - ofWhole, 2 - ofStep)))
}
