import type { placementCalls } from '@shared/api/placement'
import type { Trial } from '@shared/cell/placement'
import type { Diagnostic } from '@shared/input/diagnostic'
import { runPlacement } from '../../cell/run-placement'
import { withContents } from '../../cell/stored-cell'
import { toFailure } from '../../failure'
import type { Context, Handlers } from '../context'

const REPORT_MS = 150

/** One for each project, so that a page that was reloaded cannot leave searches behind on every thread. */
const searches = new WeakMap<Context, { search: string; controller: AbortController }>()

function diagnosticsOf(error: unknown): Diagnostic[] {
  const { message, diagnostics } = toFailure(error)
  return diagnostics.length > 0 ? diagnostics : [{ severity: 'error', message }]
}

export const placementHandlers: Handlers<typeof placementCalls> = {
  'placement/start': ({ search, problem, request }, context) => {
    const whole = withContents(context.project, problem)
    const stopLatest = (): void => searches.get(context)?.controller.abort()
    if (!searches.has(context)) context.onClose(stopLatest)
    stopLatest()
    const controller = new AbortController()
    searches.set(context, { search, controller })

    let soFar: Trial[] = []
    let due = 0
    const report = (trials: Trial[], ended: boolean, diagnostics: Diagnostic[] = []): void =>
      context.emit('placement/progress', { search, trials: [...trials], ended, diagnostics })
    const onProgress = (trials: Trial[]): void => {
      soFar = trials
      if (performance.now() < due) return
      due = performance.now() + REPORT_MS
      report(trials, false)
    }
    runPlacement(context.pool, whole, request, { signal: controller.signal, onProgress }).then(
      (trials) => report(trials, true),
      (error) => report(soFar, true, diagnosticsOf(error)),
    )
  },
  'placement/stop': ({ search }, context) => {
    const latest = searches.get(context)
    if (latest?.search === search) latest.controller.abort()
  },
}
