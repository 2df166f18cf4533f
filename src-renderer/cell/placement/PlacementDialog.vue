<script setup lang="ts">
import { MapPinned } from '@lucide/vue'
import type { Cell, CellSpec } from '@shared/cell/model'
import { bestOf, describeFrame, describePlacement, isAnswer, type Trial } from '@shared/cell/placement'
import { placedCell, placementWarnings } from '@shared/cell/placement-move'
import { placementChart, trialAt } from '@shared/charts/cell/placement-map'
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { useTheme } from '../../app/theme'
import ChartView from '../../charts/ChartView.vue'
import AppDialog from '../../ui/AppDialog.vue'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import EmptyState from '../../ui/EmptyState.vue'
import PreviewLayout from '../../ui/PreviewLayout.vue'
import { firstDraft, requestOf } from './draft'
import PlacementFields from './PlacementFields.vue'
import { usePlacementSearch } from './use-placement-search'

/** Closes with the changed cell, if a placement is applied. */
const { problem } = defineProps<{ problem: CellSpec }>()
const emit = defineEmits<{ close: [cell?: Cell] }>()

const { colors } = useTheme()
const { map, searching, refusal, start, stop } = usePlacementSearch()
const draft = ref(firstDraft(problem.cell, 'work'))
const diagnostics = computed(() => [...refusal.value, ...placementWarnings(problem.cell, draft.value)])

/** Its place among the trials. */
const clicked = ref<number>()
const trials = computed(() => map.value?.trials ?? [])
const best = computed(() => bestOf(trials.value))
const chosen = computed(() => (clicked.value === undefined ? undefined : trials.value[clicked.value]))
const rows = computed(() =>
  Object.entries({ Present: trials.value[0], Best: best.value, Chosen: chosen.value }).filter(
    (row): row is [string, Trial] => Boolean(row[1]),
  ),
)
const chart = computed(() => map.value?.trials[0] && placementChart(map.value, colors.value, chosen.value))
const status = computed(() => {
  if (searching.value) return `Tried ${trials.value.length} of ${map.value!.request.budget}…`
  if (trials.value.length === 0) return ''
  if (!best.value) return 'No placement that was tried reaches an operation. Try other ranges.'
  const verdict = best.value === trials.value[0] ? ' None is better than the present one.' : ''
  return `Tried ${trials.value.length} placements.${verdict}`
})

function search(): Promise<void> {
  clicked.value = undefined
  return start(problem, () => requestOf(draft.value))
}

const isChange = (trial?: Trial | null): boolean =>
  Boolean(trial && trial !== trials.value[0] && isAnswer(trial))
const apply = ({ frame }: Trial): void => emit('close', placedCell(problem.cell, map.value!.request, frame))
</script>

<template>
  <AppDialog title="Where should the part stand?" :width="1080" @close="emit('close')">
    <PreviewLayout :stale="false">
      <template #settings>
        <PlacementFields v-model="draft" :cell="problem.cell" />
        <DiagnosticList class="findings" :diagnostics />
      </template>
      <template v-if="chart">
        <div class="map panel"><ChartView :chart @select="clicked = trialAt($event.value)" /></div>
        <table class="value-table" aria-label="Placements">
          <tbody>
            <tr v-for="[title, trial] in rows" :key="title">
              <th scope="row">{{ title }}</th>
              <td>{{ describeFrame(trial.frame) }}</td>
              <td>{{ describePlacement(trial, map!.operations) }}</td>
            </tr>
            <tr v-if="!chosen">
              <th scope="row">Chosen</th>
              <td colspan="2" class="muted">Click the map to choose another placement.</td>
            </tr>
          </tbody>
        </table>
      </template>
      <EmptyState
        v-else
        :icon="MapPinned"
        :title="searching ? 'Trying the present placement…' : 'No map yet'"
        text="The search looks within your ranges for the placement that reaches the most operations, and then has the shortest cycle."
      />
    </PreviewLayout>
    <template #actions>
      <p class="status muted" role="status">{{ status }}</p>
      <NButton @click="emit('close')">Close</NButton>
      <NButton v-if="searching" @click="stop">Stop</NButton>
      <NButton v-else :type="isChange(best) ? 'default' : 'primary'" @click="search">Search</NButton>
      <NButton v-if="chosen" :disabled="!isChange(chosen)" @click="apply(chosen)">Apply the chosen</NButton>
      <NButton type="primary" :disabled="!isChange(best)" @click="apply(best!)">Apply the best</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.map {
  flex: 1;
  min-height: 0;
}
.findings {
  margin-top: 10px;
}
.status {
  margin-right: auto;
}
th {
  width: 64px;
}
</style>
