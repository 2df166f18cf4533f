import type { ProgramPreview } from '@shared/api/programs'
import type { RunRecord } from '@shared/api/runs'
import { plural } from '@shared/display'
import type { Diagnostic } from '@shared/input/diagnostic'
import { krlName } from '@shared/programs/languages/krl'
import { lsName } from '@shared/programs/languages/ls'
import { PROGRAM_FORMATS, type ExportChoices, type ProgramFormat } from '@shared/programs/settings'
import { computed, reactive, ref } from 'vue'
import { call } from '../app/api'
import { attempt } from '../app/feedback'
import { saveFile } from '../app/files'
import { usePreview } from '../ui/use-preview'

export interface ProgramDraft {
  /** Null while there is none, as after a refusal. */
  readonly preview: (ProgramPreview & { text: string }) | null
  readonly diagnostics: Diagnostic[]
  /** Its name, its size and its time. */
  readonly summary: string
  readonly stale: boolean
  readonly busy: boolean
  save(): Promise<void>
}

/** Some controllers want a file named as its program. */
const STEMS: Partial<Record<ProgramFormat, (name: string) => string>> = { krl: krlName, ls: lsName }

/** The program of a run, written again whenever its format or its settings change. */
export function useProgram(
  run: RunRecord,
  format: () => ProgramFormat,
  settings: () => ExportChoices,
  saved: () => void,
): ProgramDraft {
  const request = computed(() => {
    const stem = STEMS[format()]?.(run.problem) ?? run.problem
    return { runId: run.id, name: `${stem}.${PROGRAM_FORMATS[format()].extensions[0]}`, settings: settings() }
  })
  const { result, failure, stale } = usePreview(
    () => request.value,
    (args) => call('programs/preview', args),
  )
  const preview = computed(() =>
    failure.value.length === 0 && result.value?.text ? { ...result.value, text: result.value.text } : null,
  )
  const diagnostics = computed(() =>
    failure.value.length > 0 ? failure.value : (result.value?.diagnostics ?? []),
  )
  const summary = computed(() => {
    if (!preview.value) return ''
    const { lines, files, seconds } = preview.value
    const size = plural(lines, 'line') + (files > 1 ? ` in ${files} files, saved as a zip` : '')
    return [request.value.name, size, ...(seconds === null ? [] : [`about ${seconds.toFixed(1)} s`])].join(
      ' · ',
    )
  })
  const busy = ref(false)

  async function save(): Promise<void> {
    busy.value = true
    await attempt(async () => {
      if (await saveFile(await call('programs/export', request.value))) saved()
    }, 'The program could not be saved')
    busy.value = false
  }
  return reactive({ preview, diagnostics, summary, stale, busy, save })
}
