<script setup lang="ts">
import { Activity, ChevronLeft, ChevronRight, SearchX } from '@lucide/vue'
import { formatNumber, plural } from '@shared/display'
import { isActive } from '@shared/runs/status'
import { NButton } from 'naive-ui'
import { computed, ref, shallowRef, watch } from 'vue'
import { call, useEvent } from '../../app/api'
import { runCommand, useCommands } from '../../app/commands'

import { historyCommands } from '../../app/history-commands'
import { useQuery } from '../../app/query'
import { router } from '../../app/router'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import EmptyState from '../../ui/EmptyState.vue'
import IconButton from '../../ui/IconButton.vue'
import PageLayout from '../../ui/PageLayout.vue'
import { advance } from '../live'
import { deleteRuns, deletions, undeleteRuns } from '../run-actions'

import { changeQuery, PAGE_SIZE, runQuery } from './run-query'
import RunFilters from './RunFilters.vue'
import RunTable from './RunTable.vue'

const { data, error } = useQuery(() => call('runs/list', runQuery()), ['runs/changed', 'tasks/changed'])
useEvent('runs/progress', (progress) => {
  if (!data.value?.runs.some(({ id }) => id === progress.id)) return
  const runs = data.value.runs.map((run) => (run.id === progress.id ? advance(run, progress) : run))
  data.value = { ...data.value, runs }
})

const isFiltered = computed(() => Object.keys(router.currentRoute.value.query).length > 0)
const filtersKey = ref(0)
async function clearFilters(): Promise<void> {
  await router.replace('/runs')
  filtersKey.value++
}

const page = computed(() => runQuery().offset / PAGE_SIZE + 1)
const pages = computed(() => Math.max(1, Math.ceil((data.value?.total ?? 0) / PAGE_SIZE)))
const turnTo = (number: number): void => changeQuery({ page: number > 1 ? String(number) : '' })
watch(data, () => page.value > pages.value && turnTo(pages.value))

/** Only runs that are in sight are acted on. */
const ticked = shallowRef<number[]>([])
const selected = computed(() =>
  ticked.value.flatMap((id) => data.value?.runs.find((run) => run.id === id) ?? []),
)
const ids = computed(() => selected.value.map(({ id }) => id))
const hasActive = computed(() => selected.value.some(isActive))

useCommands([
  {
    id: 'runs.cancel',
    title: 'Cancel selected runs',
    menu: 'Run',
    shortcut: 'Mod+.',
    enabled: () => hasActive.value,
    run: () => call('runs/cancel', { ids: ids.value }),
  },
  {
    id: 'runs.pair',
    title: 'Show two runs side by side',
    menu: 'Run',
    enabled: () => ids.value.length === 2,
    run: () => router.push(`/runs/${ids.value.join('/beside/')}`),
  },
  {
    id: 'runs.compare',
    title: 'Compare selected runs',
    menu: 'Run',
    enabled: () => ids.value.length > 1,
    run: () => router.push(`/compare?runs=${ids.value.join()}`),
  },
  {
    id: 'runs.delete',
    title: 'Delete selected runs',
    menu: 'Edit',
    shortcut: 'Delete',
    enabled: () => ids.value.length > 0,
    run: () => deleteRuns(ids.value),
  },
  ...historyCommands(
    (direction) => direction === 'undo' && deletions.length > 0 && undeleteRuns(deletions.at(-1)!),
  ),
])
</script>

<template>
  <PageLayout title="Runs" :subtitle="data?.total ? plural(data.total, 'run') : undefined" flush>
    <template #actions>
      <template v-if="ids.length > 0">
        <span class="muted">{{ ids.length }} selected</span>
        <NButton v-if="hasActive" @click="runCommand('runs.cancel')">Cancel</NButton>
        <NButton :disabled="ids.length !== 2" title="Select two runs" @click="runCommand('runs.pair')"
          >Side by side</NButton
        >
        <NButton
          :disabled="ids.length < 2"
          title="Statistics of the selected runs"
          @click="runCommand('runs.compare')"
          >Compare</NButton
        >
        <NButton @click="runCommand('runs.delete')">Delete</NButton>
      </template>
      <NButton type="primary" @click="runCommand('runs.new')">New run…</NButton>
    </template>
    <EmptyState
      v-if="data?.total === 0 && !isFiltered"
      :icon="Activity"
      title="No runs yet"
      text="Solve a task, and its run is kept here with its settings and its result."
    >
      <NButton @click="router.push('/')">Try an example</NButton>
    </EmptyState>
    <div v-else class="runs">
      <RunFilters :key="filtersKey" />
      <div class="rows">
        <DiagnosticList v-if="error" :diagnostics="error" />
        <RunTable v-else-if="data?.runs.length" v-model:selected="ticked" :runs="data.runs" />
        <EmptyState v-else-if="data" :icon="SearchX" title="No run matches these filters">
          <NButton @click="clearFilters">Show all runs</NButton>
        </EmptyState>
      </div>
      <footer v-if="pages > 1" class="toolbar muted">
        <IconButton
          label="Previous page"
          :icon="ChevronLeft"
          :disabled="page === 1"
          @click="turnTo(page - 1)"
        />
        Page {{ formatNumber(page) }} of {{ formatNumber(pages) }}
        <IconButton
          label="Next page"
          :icon="ChevronRight"
          :disabled="page === pages"
          @click="turnTo(page + 1)"
        />
      </footer>
    </div>
  </PageLayout>
</template>

<style scoped>
.runs {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.rows {
  flex: 1;
  overflow: auto;
}
footer {
  justify-content: center;
  padding: 4px;
  border-top: 1px solid var(--border);
}
</style>
