import type { RunSummary } from '@shared/api/runs'
import { onScopeDispose, ref, type Ref } from 'vue'
import { call } from '../../app/api'
import { Autosave } from '../../app/autosave'
import { showError } from '../../app/feedback'

interface Notes {
  notes: Ref<string>
  tags: Ref<string[]>
  autosave: Autosave
}

/** Notes that were left unsaved. Their page takes them up again, so that two texts never compete. */
const leftUnsaved = new Map<number, Notes>()

function notesOf(run: RunSummary): Notes {
  const left = leftUnsaved.get(run.id)
  leftUnsaved.delete(run.id)
  if (left && left.autosave.status.value !== 'saved') return left
  const notes = ref(run.notes)
  const tags = ref(run.tags)
  const autosave = new Autosave(
    () => `the notes of run ${run.id}`,
    async () => void (await call('runs/annotate', { id: run.id, notes: notes.value, tags: tags.value })),
    (error) => showError(error, 'The notes could not be saved'),
  )
  return { notes, tags, autosave }
}

export function useNotes(run: RunSummary): Notes {
  const own = notesOf(run)
  onScopeDispose(() => own.autosave.status.value !== 'saved' && leftUnsaved.set(run.id, own))
  return own
}
