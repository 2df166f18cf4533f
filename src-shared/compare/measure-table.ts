import type { ChartTable } from '../charts/chart'
import { capitalize, formatNumber, formatPercent } from '../display'
import type { Clock } from './comparison'
import type { TextTable } from './tables'

const HEADINGS: Record<string, string> = {
  weighted_runs: 'Runs, weighted',
  weighted_successes: 'Successes, weighted',
  average_time: 'Time spent, mean',
  median_time: 'Hitting time, median',
  mean_hitting_time: 'Hitting time, mean',
  ert: 'ERT',
  ert_low: 'ERT, 95% from',
  ert_high: 'ERT, 95% to',
  min: 'Least',
  max: 'Greatest',
}
/** The same in every row of one problem. */
const IMPLIED = ['function', 'dimension']
const SPELLED_OUT: Record<string, string> = { inf: '∞', NA: '–' }

/** A table of `seqwright analyze` on one problem, as people read it. */
export function measureTable(title: string, { columns, rows }: ChartTable, clock: Clock): TextTable {
  const shown = columns.flatMap((key, index) => (IMPLIED.includes(key) ? [] : [{ key, index }]))
  const format = (key: string, field: string | number | null): string => {
    if (key === 'algorithm') return String(field)
    if (typeof field === 'string') return SPELLED_OUT[field]
    return key === 'success_rate' ? formatPercent(field) : formatNumber(field, 5)
  }
  return {
    title,
    note: `Time is counted in ${clock}.`,
    columns: shown.map(({ key }) => ({
      title: HEADINGS[key] ?? capitalize(key.replaceAll('_', ' ')),
      numeric: key !== 'algorithm',
    })),
    rows: rows.map((row) => shown.map(({ key, index }) => format(key, row[index]))),
  }
}
