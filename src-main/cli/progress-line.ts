import { plural } from '@shared/display'
import type { Progress } from '@shared/search/job'
import { now } from '@worker/search/search'
import { emptyOutcome } from '@worker/search/merge'
import { applyProgress } from '../threads/tally'
import { clearStatus, formatSeconds, formatValue, showStatus } from './output'

const REDRAW_MS = 100

/** A run's progress on a terminal. It has its own clock, since reports on a large task are far apart. */
export function showProgress(startedAt: number): { update(progress: Progress): void; clear(): void } {
  const soFar = emptyOutcome('cancelled')
  const timer = setInterval(() => {
    if (!process.stderr.isTTY) return clearInterval(timer)
    const { value, bound, evaluations } = soFar
    const parts = [
      formatSeconds(now() - startedAt),
      value === null ? 'searching' : `best ${formatValue(value)}`,
      bound !== null && `bound ${formatValue(bound)}`,
      plural(evaluations, 'evaluation'),
      'Ctrl-C stops',
    ]
    showStatus(parts.filter(Boolean).join('  ·  '))
  }, REDRAW_MS).unref()
  return {
    update: (progress) => applyProgress(soFar, { ...progress, trace: [] }),
    clear(): void {
      clearInterval(timer)
      clearStatus()
    },
  }
}
