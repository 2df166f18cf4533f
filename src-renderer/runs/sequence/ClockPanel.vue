<script setup lang="ts">
import { Pause, Play, Square } from '@lucide/vue'
import type { Chart } from '@shared/charts/chart'
import { TIME_MARGINS } from '@shared/charts/timeline'
import { computed } from 'vue'
import { useCommands } from '../../app/commands'
import ChartView from '../../charts/ChartView.vue'
import IconButton from '../../ui/IconButton.vue'
import type { Clock } from './clock'

/** The chart's axis is the clock's. The slot holds further controls. */
const { clock } = defineProps<{ clock: Clock; chart: Chart; height: number; readout: string }>()
const emit = defineEmits<{ step: [by: number] }>()

const share = computed(() => clock.time / clock.length || 0)
const margins = {
  '--left': `${TIME_MARGINS.left}px`,
  '--right': `${TIME_MARGINS.right}px`,
  '--bottom': `${TIME_MARGINS.bottom}px`,
}

useCommands([
  {
    id: 'playback.toggle',
    title: 'Play or pause',
    menu: 'View',
    order: 40,
    shortcut: 'K',
    run: () => clock.toggle(),
  },
  {
    id: 'playback.back',
    title: 'Previous step',
    menu: 'View',
    order: 41,
    shortcut: 'J',
    run: () => emit('step', -1),
  },
  {
    id: 'playback.forward',
    title: 'Next step',
    menu: 'View',
    order: 42,
    shortcut: 'L',
    run: () => emit('step', 1),
  },
])
</script>

<template>
  <section class="playback" aria-label="Playback" :style="margins">
    <div class="transport">
      <div class="buttons">
        <IconButton
          :label="clock.playing ? 'Pause' : 'Play'"
          :icon="clock.playing ? Pause : Play"
          @click="clock.toggle()"
        />
        <IconButton
          label="Show the whole path"
          :icon="Square"
          :disabled="!clock.started"
          @click="clock.reset()"
        />
      </div>
      <input
        type="range"
        aria-label="Position in the sequence"
        :aria-valuetext="readout"
        min="0"
        max="1000"
        :value="1000 * share"
        @input="clock.seek((clock.length * ($event.target as HTMLInputElement).valueAsNumber) / 1000)"
      />
    </div>
    <ChartView :chart :height>
      <template #controls>
        <span class="readout muted numeric truncate">{{ readout }}</span>
        <button
          class="tag plain-button numeric"
          title="Playback speed"
          :aria-label="`Playback speed ${clock.speed}×`"
          @click="clock.changeSpeed()"
        >
          {{ clock.speed }}×
        </button>
        <slot />
      </template>
      <div v-if="clock.started" class="track"><i :style="{ left: `${100 * share}%` }" /></div>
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
