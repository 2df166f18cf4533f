import type { Diagnostic } from '@shared/input/diagnostic'
import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import { diagnosticsOf } from '../app/feedback'

/** Milliseconds of quiet before asking again, so that typing a number asks once. */
const PAUSE = 120

export interface Preview<Result> {
  /** The last answer, which stays while the next one is on its way. */
  result: Ref<Result | undefined>
  failure: Ref<Diagnostic[]>
  stale: Ref<boolean>
}

/** Asks again whenever the settings change, one request at a time. */
export function usePreview<Settings, Result>(
  settings: () => Settings,
  ask: (settings: Settings) => Promise<Result>,
): Preview<Result> {
  const preview = { result: shallowRef<Result>(), failure: shallowRef<Diagnostic[]>([]), stale: ref(true) }
  const version = (): string => JSON.stringify(settings())
  let timer: ReturnType<typeof setTimeout> | undefined
  let busy = false

  async function refresh(): Promise<void> {
    if (busy) return
    busy = true
    const asked = version()
    try {
      preview.result.value = await ask(settings())
      preview.failure.value = []
    } catch (error) {
      preview.failure.value = diagnosticsOf(error)
    }
    busy = false
    if (asked === version()) preview.stale.value = false
    else await refresh()
  }

  watch(version, () => {
    preview.stale.value = true
    clearTimeout(timer)
    timer = setTimeout(refresh, PAUSE)
  })
  onScopeDispose(() => clearTimeout(timer))
  void refresh()
  return preview
}
