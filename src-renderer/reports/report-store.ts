import type { ReportRequest, ReportSubject, ReportText } from '@shared/api/reports'
import { defaultSections } from '@shared/reports/outline'
import { defineStore } from 'pinia'
import { computed, reactive, shallowRef, watch } from 'vue'
import { call } from '../app/api'
import { Autosave } from '../app/autosave'
import { attempt, showError } from '../app/feedback'

/** The report being made. The project keeps a title and notes for each subject. */
export const useReportStore = defineStore('reports', () => {
  const subject = shallowRef<ReportSubject>()
  const sections = reactive({ run: defaultSections('run'), comparison: defaultSections('comparison') })
  /** Undefined until the subject's own has been loaded. */
  const text = shallowRef<ReportText>()

  /** The texts that have been edited here, each with its own saving, so that a failure outlives the subject. */
  const edited = new Map<string, { text: ReportText; autosave: Autosave }>()

  async function load(wanted?: ReportSubject): Promise<void> {
    const own = edited.get(JSON.stringify(wanted))
    text.value = own?.autosave.status.value === 'saved' ? undefined : own?.text
    if (!wanted || text.value) return
    const stored = await attempt(() => call('reports/text', { subject: wanted }))
    if (subject.value === wanted) text.value ??= stored
  }
  watch(subject, load, { flush: 'sync' })

  function edit(change: Partial<ReportText>): void {
    const about = subject.value!
    const key = JSON.stringify(about)
    const autosave =
      edited.get(key)?.autosave ??
      new Autosave(
        () => 'the title or notes of a report',
        async () => void (await call('reports/save-text', { subject: about, ...edited.get(key)!.text })),
        (error) => showError(error, 'The report’s text could not be saved'),
      )
    text.value = { ...text.value!, ...change }
    edited.set(key, { text: text.value, autosave })
    autosave.request()
  }

  const request = computed(
    (): ReportRequest | undefined =>
      subject.value && { subject: subject.value, sections: sections[subject.value.kind], ...text.value },
  )
  return { subject, sections, text, request, edit }
})
