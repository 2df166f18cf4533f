import type { Cycle } from '@shared/cell/cycle'
import type { Cell } from '@shared/cell/model'
import { cycleSteps, type CycleStep } from '@shared/charts/cell/spans'
import { computed, reactive, shallowRef, watch, type Ref } from 'vue'
import { useClock, type Clock } from '../../runs/sequence/clock'

export interface CyclePlayback {
  /** In seconds, which at normal speed are real ones. */
  readonly clock: Clock
  readonly steps: CycleStep[]
  /** The step that the arm is at or on its way to; null while the whole path is shown. */
  readonly step: number | null
  goToStep(step: number): void
}

export function useCyclePlayback(played: Readonly<Ref<{ cell: Cell; cycle: Cycle } | null>>): CyclePlayback {
  const length = (): number => played.value?.cycle.time ?? 0
  const clock = useClock(length, () => 1000 * length())
  const steps = computed(() => (played.value ? cycleSteps(played.value.cell, played.value.cycle) : []))
  /** Operations that take no time share a moment, so the time alone cannot tell which one was chosen. */
  const chosen = shallowRef<{ move: number; step: number }>()
  const step = computed(() => {
    if (!clock.started || steps.value.length === 0) return null
    if (chosen.value?.move === clock.moves) return chosen.value.step
    const found = steps.value.findIndex(({ end }) => end >= clock.time)
    return found < 0 ? steps.value.length - 1 : found
  })

  function goToStep(index: number): void {
    if (!steps.value[index]) return
    clock.stopAt(steps.value[index].start)
    chosen.value = { move: clock.moves, step: index }
  }

  watch(() => played.value?.cycle, clock.reset)
  return reactive({ clock, steps, step, goToStep })
}
