import type { Events } from '@shared/api'
import type { Diagnostic } from '@shared/input/diagnostic'
import { shallowRef, watchEffect, type ShallowRef } from 'vue'
import { useEvent } from './api'
import { diagnosticsOf } from './feedback'

export interface Query<T> {
  /** Undefined until the first answer. */
  data: ShallowRef<T | undefined>
  error: ShallowRef<Diagnostic[] | undefined>
  refresh: () => void
}

/**
 * Keeps data fresh: loads it again when what `load` read before its first `await` changes, and on the
 * given events. One request is under way at a time, so answers never overtake each other.
 */
export function useQuery<T>(load: () => Promise<T>, events: (keyof Events)[] = []): Query<T> {
  const data = shallowRef<T>()
  const error = shallowRef<Diagnostic[]>()
  const version = shallowRef(0)
  const refresh = (): void => void version.value++
  let busy = false
  let stale = false

  watchEffect(async () => {
    void version.value
    stale = busy
    if (busy) return
    busy = true
    try {
      data.value = await load()
      error.value = undefined
    } catch (cause) {
      error.value = diagnosticsOf(cause)
    }
    busy = false
    if (stale) refresh()
  })
  for (const event of [...events, 'project/changed'] as const) useEvent(event, refresh)
  return { data, error, refresh }
}
