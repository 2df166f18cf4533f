<script setup lang="ts">
import { Pause, Play, Square } from '@lucide/vue'
import { jointsChart } from '@shared/charts/joints'
import { isTimed, unitOf } from '@shared/charts/sequence'
import { TIME_MARGINS, timelineChart } from '@shared/charts/timeline'
import { formatNumber } from '@shared/display'
import type { PricedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { computed, ref } from 'vue'
import { useCommands } from '../../app/commands'
import { useTheme } from '../../app/theme'
import ChartView from '../../charts/ChartView.vue'
import IconButton from '../../ui/IconButton.vue'
import SegmentedTabs from '../../ui/SegmentedTabs.vue'
import type { Playback } from './playback'

const VIEWS = ['Timeline', 'Joints'] as const

const { task, priced, playback } = defineProps<{ task: Task; priced: PricedSequence; playback: Playback }>()
const { colors } = useTheme()
const view = ref<(typeof VIEWS)[number]>('Timeline')
const chart = computed(() =>
  (view.value === 'Joints' ? jointsChart : timelineChart)(task, priced, colors.value),
)

const share = computed(() => playback.time / playback.length || 0)
const margins = {
  '--left': `${TIME_MARGINS.left}px`,
  '--right': `${TIME_MARGINS.right}px`,
  '--bottom': `${TIME_MARGINS.bottom}px`,
}
const readout = computed(() => {
  if (playback.step === null) return ''
  const where =
    playback.step < priced.steps.length
      ? `Step ${playback.step + 1} of ${priced.steps.length}`
      : 'Closing move'
  return `${where} · ${formatNumber(playback.time, 4)} ${unitOf(task)}`
})

const stepBy = (by: number): void => playback.goToStep((playback.step ?? -1) + by)
useCommands([
  {
    id: 'playback.toggle',
    title: 'Play or pause',
    menu: 'View',
    order: 40,
    shortcut: 'K',
    run: () => playback.toggle(),
  },
  {
    id: 'playback.back',
    title: 'Previous step',
    menu: 'View',
    order: 41,
    shortcut: 'J',
    run: () => stepBy(-1),
  },
  {
    id: 'playback.forward',
    title: 'Next step',
    menu: 'View',
    order: 42,
    shortcut: 'L',
    run: () => stepBy(1),
  },
])
</script>

<template>
  <section class="playback" aria-label="Playback" :style="margins">
    <div class="transport">
      <div class="buttons">
        <IconButton
          :label="playback.playing ? 'Pause' : 'Play'"
          :icon="playback.playing ? Pause : Play"
          @click="playback.toggle()"
        />
        <IconButton
          label="Show the whole path"
          :icon="Square"
          :disabled="playback.place === null"
          @click="playback.reset()"
        />
      </div>
      <input
        type="range"
        aria-label="Position in the sequence"
        :aria-valuetext="readout"
        min="0"
        max="1000"
        :value="1000 * share"
        @input="playback.seek((playback.length * ($event.target as HTMLInputElement).valueAsNumber) / 1000)"
      />
    </div>
    <ChartView :chart :height="view === 'Joints' ? 220 : 140">
      <template #controls>
        <span class="readout muted numeric">{{ readout }}</span>
        <button
          class="tag plain-button numeric"
          title="Playback speed"
          :aria-label="`Playback speed ${playback.speed}×`"
          @click="playback.changeSpeed()"
        >
          {{ playback.speed }}×
        </button>
        <SegmentedTabs v-if="isTimed(task)" v-model="view" label="Chart" :choices="VIEWS" />
      </template>
      <div v-if="playback.place !== null" class="track"><i :style="{ left: `${100 * share}%` }" /></div>
    </ChartView>
  </section>
</template>

<style scoped>
.playback {
  border-top: 1px solid var(--border);
}
/* The slider's thumb is 16 px wide, and its centre follows the chart's axis. */
.transport {
  display: grid;
  grid-template-columns: calc(var(--left) - 8px) 1fr;
  align-items: center;
  padding: 4px calc(var(--right) - 8px) 0 0;
}
.buttons {
  display: flex;
  padding-left: 8px;
}
input {
  margin: 0;
}
.readout {
  font-size: 12px;
  white-space: nowrap;
}
.track {
  position: absolute;
  inset: 0 var(--right) var(--bottom) var(--left);
  pointer-events: none;
}
.track i {
  position: absolute;
  height: 100%;
  border-left: 1.5px solid var(--text);
}
</style>
