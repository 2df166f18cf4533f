import type { ExperimentGrid, ExperimentSummary } from '@shared/api/experiments'
import { formatDuration, formatNumber, plural } from '@shared/display'
import { clearStatus, formatOnScale, note, print, printJson, printTable, showStatus } from './output'

/** A log file gets a line of progress this often. */
const LINE_MS = 10_000
const MOST_ROWS = 100

function tally({ runs, finished, failed }: ExperimentSummary): string {
  return `${formatNumber(finished)} of ${plural(runs, 'run')} finished${failed > 0 ? `, ${formatNumber(failed)} failed` : ''}`
}

/** Shows progress on standard error, and says once whatever the experiment is waiting for. */
export function progressReporter(): (summary: ExperimentSummary) => void {
  let lastNotice: string | null = null
  let nextLine = performance.now() + LINE_MS
  return (summary) => {
    const { notice, timeLeft } = summary
    if (notice !== lastNotice) {
      clearStatus()
      note(notice ?? 'Carrying on.')
      lastNotice = notice
    }
    const line =
      tally(summary) + (timeLeft ? `, about ${formatDuration(Math.ceil(timeLeft / 1000) * 1000)} left` : '')
    showStatus(`${line}  ·  Ctrl-C pauses`)
    if (!process.stderr.isTTY && performance.now() >= nextLine) {
      note(line)
      nextLine = performance.now() + LINE_MS
    }
  }
}

export function printExperiment(summary: ExperimentSummary, grid: ExperimentGrid, json: boolean): void {
  const { name, status, runs, finished, failed } = summary
  const pairings = grid.rows.flatMap(({ problem, cells }) =>
    cells.flatMap((pairing, i) => (pairing ? { problem, algorithm: grid.variants[i], ...pairing } : [])),
  )
  for (const { message, runs } of grid.errors) note(`${plural(runs, 'run')} failed: ${message}`)
  if (failed > 0) note('--retry-failed runs them again.')
  if (status !== 'finished') note('The same command resumes it.')
  if (json) return printJson({ name, status, runs, finished, failed, cells: pairings })

  if (pairings.length <= MOST_ROWS) {
    const scales = new Map(grid.rows.map(({ problem, scale }) => [problem, scale]))
    const rows = pairings.map(({ problem, algorithm, finished, best, mean }) => [
      ...[problem, algorithm, String(finished)],
      ...[best, mean].map((value) => formatOnScale(value, scales.get(problem)!)),
    ])
    printTable([['problem', 'algorithm', 'runs', 'best', 'mean'], ...rows])
  }
  print(`${name}: ${status === 'finished' ? '' : `${status}, `}${tally(summary)}.`)
}
