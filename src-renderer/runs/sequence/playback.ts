import { lengthOf, placeAt, spansOf } from '@shared/charts/sequence'
import type { PricedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { computed, onScopeDispose, reactive, ref, watch, type Ref } from 'vue'
import { NO_SELECTION, selectionOf, type Selection } from '../../geometry/selection'

/** At normal speed a sequence takes about this long for each step, within these limits. */
const MILLISECONDS = { perStep: 400, least: 4000, most: 60_000 }
const SPEEDS = [1, 2, 4, 0.25, 0.5]

export interface Playback {
  /** Along the timeline, in the unit of the cost. */
  readonly time: number
  readonly length: number
  /** In steps; null while the whole path is shown. */
  readonly place: number | null
  readonly step: number | null
  readonly selection: Selection
  readonly playing: boolean
  readonly speed: number
  changeSpeed(): void
  toggle(): void
  seek(time: number): void
  goToStep(step: number): void
  select(selection: Selection): void
  reset(): void
}

export function usePlayback(
  sequence: Readonly<Ref<{ task: Task; priced: PricedSequence } | null>>,
): Playback {
  const steps = computed(() => sequence.value?.priced.steps ?? [])
  const spans = computed(() => (sequence.value ? spansOf(sequence.value.task, sequence.value.priced) : []))
  const length = computed(() => lengthOf(spans.value))
  const time = ref(0)
  const speed = ref(1)
  const playing = ref(false)
  const place = ref<number | null>(null)
  // The end of a step's motion still belongs to that step.
  const step = computed(() => (place.value === null ? null : Math.max(0, Math.ceil(place.value) - 1)))
  const selection = computed(() => {
    const motion = playing.value || step.value === null ? undefined : steps.value[step.value]?.motion
    return motion ? selectionOf({ motions: [motion.id] }) : NO_SELECTION
  })
  let frame = 0

  function seek(to: number): void {
    time.value = Math.max(0, Math.min(length.value, to))
    place.value = placeAt(spans.value, time.value)
  }

  function pause(): void {
    cancelAnimationFrame(frame)
    playing.value = false
  }

  function play(): void {
    const { perStep, least, most } = MILLISECONDS
    const duration = Math.max(least, Math.min(most, perStep * steps.value.length))
    let before: number | undefined
    const advance = (now: number): void => {
      seek(time.value + (speed.value * length.value * (now - (before ?? now))) / duration)
      before = now
      if (time.value < length.value) frame = requestAnimationFrame(advance)
      else pause()
    }
    if (time.value >= length.value) seek(0)
    playing.value = true
    frame = requestAnimationFrame(advance)
  }

  function reset(): void {
    pause()
    time.value = 0
    place.value = null
  }

  function goToStep(index: number): void {
    const span = spans.value.findLast(({ step }) => step === index)
    if (!span) return
    pause()
    time.value = span.end
    place.value = index + span.phase[1]
  }

  function select({ motions, configs }: Selection): void {
    const index = steps.value.findIndex(
      (known) => motions.has(known.motion.id) || known.configs.some((id) => configs.has(id)),
    )
    if (index < 0) reset()
    else goToStep(index)
  }

  watch(sequence, reset)
  onScopeDispose(pause)
  const toggle = (): void => (playing.value ? pause() : play())
  const changeSpeed = (): void =>
    void (speed.value = SPEEDS[(SPEEDS.indexOf(speed.value) + 1) % SPEEDS.length])
  return reactive({
    changeSpeed,
    time,
    length,
    place,
    step,
    selection,
    playing,
    speed,
    toggle,
    seek,
    goToStep,
    select,
    reset,
  })
}
