<script setup lang="ts">
import type { RunRecord } from '@shared/api/runs'
import type { Cycle } from '@shared/cell/cycle'
import type { CellSpec } from '@shared/cell/model'
import { makerOf } from '@shared/programs/cell/controller'
import { CELL_NOTICE, formatOfMaker, PROGRAM_FORMATS, type ExportChoices } from '@shared/programs/settings'
import { Pause, Play } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { call } from '../app/api'
import { attempt } from '../app/feedback'
import CycleView from '../cell/run/CycleView.vue'
import { useClock } from '../runs/sequence/clock'
import CheckField from '../ui/fields/CheckField.vue'
import { filledIn, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import IconButton from '../ui/IconButton.vue'
import NumberField from '../ui/NumberField.vue'
import HabitFields from './HabitFields.vue'
import ProgramDialog from './ProgramDialog.vue'
import ProgramListing from './ProgramListing.vue'
import { useProgram } from './use-program'

const { run, problem } = defineProps<{ run: RunRecord; problem: CellSpec }>()
const emit = defineEmits<{ close: [] }>()

const cycle = shallowRef<Cycle | null>(null)
/** Without a maker, any language gets the refusal that says what to state. */
const format = ref(formatOfMaker(problem.cell.robot.controller?.maker) ?? 'urscript')
const isKnown = ref(false)
void attempt(async () => {
  const [{ inventory }, found] = await Promise.all([
    call('cells/inventory', { problem }),
    call('cells/cycle', { id: run.id }),
  ])
  const own = inventory && formatOfMaker(makerOf(problem.cell, inventory.linkage))
  format.value = own ?? format.value
  isKnown.value = Boolean(own)
  cycle.value = found
}, 'The cycle could not be worked out')

const draft = ref<Draft<ExportChoices>>({})
const program = useProgram(
  run,
  () => format.value,
  () => filledIn<ExportChoices>(draft.value),
  () => emit('close'),
)
const length = (): number => cycle.value?.time ?? 0
const clock = useClock(length, () => 1000 * length())
const shown = computed(() =>
  cycle.value ? program : { ...program, preview: null, diagnostics: [], stale: true },
)
</script>

<template>
  <ProgramDialog :run-id="run.id" :program="shown" :notice="CELL_NOTICE" :width="1400" @close="emit('close')">
    <template #settings>
      <FieldGroup :title="isKnown ? PROGRAM_FORMATS[format].title : 'Program'">
        <NumberField
          v-model="draft.override"
          label="Override"
          unit="%"
          placeholder="100"
          integer
          :min="1"
          :max="100"
        />
        <p class="wide muted">Slows every move, for the first run.</p>
        <CheckField v-model="draft.arcs" label="Write curves as arcs" fallback />
        <CheckField
          v-if="cycle?.skipped.length"
          v-model="draft.allowSkipped"
          label="Leave out what cannot be done"
          :fallback="false"
        />
      </FieldGroup>
      <HabitFields v-model="draft" lines="5000" />
    </template>
    <template #default="{ preview }">
      <div class="beside">
        <ProgramListing
          :text="preview.text"
          :times="preview.times"
          :time="clock.started ? clock.time : null"
          @seek="clock.stopAt"
        />
        <div class="player panel">
          <div class="view"><CycleView :problem :cycle :time="clock.time" @seek="clock.stopAt" /></div>
          <div class="toolbar">
            <IconButton
              :label="clock.playing ? 'Pause' : 'Play'"
              :icon="clock.playing ? Pause : Play"
              @click="clock.toggle()"
            />
            <input
              type="range"
              aria-label="Moment of the cycle"
              min="0"
              :max="clock.length"
              step="any"
              :value="clock.time"
              @input="clock.seek(($event.target as HTMLInputElement).valueAsNumber)"
            />
            <span class="muted numeric">{{ clock.time.toFixed(2) }} s</span>
          </div>
        </div>
      </div>
    </template>
  </ProgramDialog>
</template>

<style scoped>
.beside {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  gap: 8px;
  min-height: 0;
}
.player {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.view {
  position: relative;
  flex: 1;
}
.toolbar {
  padding: 4px 10px 4px 4px;
}
input {
  flex: 1;
  accent-color: var(--accent);
}
</style>
