import type { ExperimentPreview } from '@shared/api/experiments'
import type { Diagnostic } from '@shared/input/diagnostic'
import type { ExperimentSpec } from '@shared/experiments/spec'
import { computed, onScopeDispose, ref, watch, type ComputedRef, type Ref } from 'vue'
import { call } from '../../app/api'
import { useQuery } from '../../app/query'

/** A preview times trial runs, so it waits for a pause in typing. */
const SETTLE_MS = 350

interface Forecast {
  /** What the description still lacks, in a sentence. */
  lack: ComputedRef<string | undefined>
  preview: ComputedRef<ExperimentPreview | undefined>
  diagnostics: ComputedRef<Diagnostic[]>
}

function lackOf({ problems, algorithms }: ExperimentSpec): string | undefined {
  if (problems.length === 0) return 'Choose at least one problem.'
  const lists = problems.flatMap((entry) =>
    'suite' in entry ? [entry.functions, entry.instances, entry.dimensions] : [],
  )
  if (lists.some((list) => list.length === 0)) return 'Fill in the functions, instances and dimensions.'
  return algorithms.length === 0 ? 'Add at least one algorithm.' : undefined
}

export function useForecast(spec: Ref<ExperimentSpec>): Forecast {
  const text = computed(() => JSON.stringify({ ...spec.value, name: 'preview' }))
  const settled = ref(text.value)
  let timer: number | undefined
  watch(text, () => {
    clearTimeout(timer)
    timer = window.setTimeout(() => (settled.value = text.value), SETTLE_MS)
  })
  onScopeDispose(() => clearTimeout(timer))

  // Other processes change the project every second while they run, which is no reason for new trials.
  let last: { text: string; answer: Promise<ExperimentPreview | undefined> } | undefined
  const { data, error } = useQuery(() => {
    if (last?.text === settled.value) return last.answer
    const draft: ExperimentSpec = JSON.parse(settled.value)
    const answer = lackOf(draft) ? Promise.resolve(undefined) : call('experiments/preview', { spec: draft })
    last = { text: settled.value, answer }
    return answer
  })

  const lack = computed(() => lackOf(spec.value))
  return {
    lack,
    preview: computed(() => (lack.value || error.value ? undefined : data.value)),
    diagnostics: computed(() => (lack.value ? [] : (error.value ?? data.value?.warnings ?? []))),
  }
}
