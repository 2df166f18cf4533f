import { lengthOf, placeAt, spansOf } from '@shared/charts/sequence'
import type { PricedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { computed, reactive, shallowRef, watch, type Ref } from 'vue'
import { NO_SELECTION, selectionOf, type Selection } from '../../geometry/selection'
import { useClock, type Clock } from './clock'

/** At normal speed a sequence takes about this long for each step, within these limits. */
const MILLISECONDS = { perStep: 400, least: 4000, most: 60_000 }

export interface Playback {
  /** Along the timeline, in the unit of the cost. */
  readonly clock: Clock
  /** In steps; null while the whole path is shown. */
  readonly place: number | null
  readonly step: number | null
  readonly selection: Selection
  goToStep(step: number): void
  select(selection: Selection): void
}

export function usePlayback(
  sequence: Readonly<Ref<{ task: Task; priced: PricedSequence } | null>>,
): Playback {
  const steps = computed(() => sequence.value?.priced.steps ?? [])
  const spans = computed(() => (sequence.value ? spansOf(sequence.value.task, sequence.value.priced) : []))
  const { perStep, least, most } = MILLISECONDS
  const clock = useClock(
    () => lengthOf(spans.value),
    () => Math.max(least, Math.min(most, perStep * steps.value.length)),
  )
  /** Steps that take no time share a moment, so the time alone cannot tell which one was chosen. */
  const chosen = shallowRef<{ move: number; place: number }>()
  const place = computed(() => {
    if (!clock.started) return null
    return chosen.value?.move === clock.moves ? chosen.value.place : placeAt(spans.value, clock.time)
  })
  // The end of a step's motion still belongs to that step.
  const step = computed(() => (place.value === null ? null : Math.max(0, Math.ceil(place.value) - 1)))
  const selection = computed(() => {
    const motion = clock.playing || step.value === null ? undefined : steps.value[step.value]?.motion
    return motion ? selectionOf({ motions: [motion.id] }) : NO_SELECTION
  })

  function goToStep(index: number): void {
    const span = spans.value.findLast(({ step }) => step === index)
    if (!span) return
    clock.stopAt(span.end)
    chosen.value = { move: clock.moves, place: index + span.phase[1] }
  }

  function select({ motions, configs }: Selection): void {
    const index = steps.value.findIndex(
      (known) => motions.has(known.motion.id) || known.configs.some((id) => configs.has(id)),
    )
    if (index < 0) clock.reset()
    else goToStep(index)
  }

  watch(sequence, clock.reset)
  return reactive({ clock, place, step, selection, goToStep, select })
}
