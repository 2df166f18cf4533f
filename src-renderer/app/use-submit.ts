import type { Diagnostic } from '@shared/input/diagnostic'
import { ref, shallowRef, type Ref } from 'vue'
import { diagnosticsOf } from './feedback'

interface Submission {
  submit: () => Promise<void>
  busy: Ref<boolean>
  refusal: Ref<Diagnostic[]>
}

/** A form's action, done once at a time, whose refusal is shown in the form. */
export function useSubmit(action: () => Promise<void>): Submission {
  const busy = ref(false)
  const refusal = shallowRef<Diagnostic[]>([])

  async function submit(): Promise<void> {
    if (busy.value) return
    busy.value = true
    refusal.value = []
    await action().catch((error) => (refusal.value = diagnosticsOf(error)))
    busy.value = false
  }

  return { submit, busy, refusal }
}
