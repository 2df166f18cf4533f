import type { ExperimentSpec } from '@shared/experiments/spec'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useHolder } from '../app/unsaved'

const blank = (): ExperimentSpec => ({
  name: '',
  problems: [],
  algorithms: [],
  repetitions: 15,
  seed: 1,
  budget: {},
})

/** The description being edited, which outlives its page. */
export const useDraftStore = defineStore('experiment-draft', () => {
  const spec = ref(blank())
  /** Changes when another description is loaded, so that fields drop their half-typed text. */
  const edition = ref(0)

  /** Until the user or a file sets the budget, it follows the problems. */
  const budgetChosen = ref(false)

  const entered = (): string =>
    JSON.stringify({ ...spec.value, budget: budgetChosen.value ? spec.value.budget : undefined })
  let kept = entered()
  useHolder({ unsaved: () => (entered() === kept ? undefined : 'the new experiment') })

  /** Runs `save`, and if that succeeds, leaving no longer loses the description as it stood. */
  async function keep(save: () => Promise<boolean>): Promise<void> {
    const saving = entered()
    if (await save()) kept = saving
  }

  function load(loaded?: ExperimentSpec): void {
    spec.value = loaded ?? blank()
    budgetChosen.value = loaded !== undefined
    edition.value++
    kept = entered()
  }

  return { spec, edition, budgetChosen, keep, load }
})
