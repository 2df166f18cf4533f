<script setup lang="ts">
import { Bot, Copy, FilePlus, FileUp, FolderOpen, FolderPlus } from '@lucide/vue'
import type { Example } from '@shared/api/tasks'
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import { call } from '../app/api'
import { runCommand } from '../app/commands'
import { useQuery } from '../app/query'
import CellExamples from '../cell/CellExamples.vue'
import { solve } from '../runs/start'
import ExampleCard from './ExampleCard.vue'
import LatestRuns from './LatestRuns.vue'
import RecentProjects from './RecentProjects.vue'

/**
 * Left to itself, the search would go on trying for a proof long after it has a good answer.
 * Counted in work, since on a busy machine a time limit can pass before there is any answer.
 */
const FIRST_LOOK = { evaluations: 10_000_000 }

const ACTIONS = [
  { command: 'cell.new', title: 'New cell…', icon: Bot },
  { command: 'task.new', title: 'New task', icon: FilePlus },
  { command: 'file.import', title: 'Import cells, tasks, drawings or logs…', icon: FileUp },
  { command: 'project.new', title: 'New project…', icon: FolderPlus },
  { command: 'project.open', title: 'Open project…', icon: FolderOpen },
  { command: 'project.copy', title: 'Save a copy of this project…', icon: Copy },
]

const { data: examples } = useQuery(() => call('tasks/examples', {}))
const busy = ref(false)

async function solveExample({ id }: Example): Promise<void> {
  busy.value = true
  try {
    const task = await call('tasks/add-example', { example: id })
    await solve({ taskId: task.id, budget: FIRST_LOOK })
  } finally {
    busy.value = false
  }
}
</script>

<template>
  <div class="start">
    <header>
      <div>
        <h1>From a drawing or poses to a robot program that hits nothing</h1>
        <p class="muted">
          Seqwright finds the fastest cycle around your fixtures, and writes its program and a report.
        </p>
      </div>
      <NButton
        type="primary"
        size="large"
        title="DXF, SVG, Excellon, CSV or Excel. You can also drop the file on this window."
        @click="runCommand('import.cell')"
      >
        <template #icon><FileUp :size="16" /></template>
        Start from a drawing or poses…
      </NButton>
    </header>
    <CellExamples />
    <div class="lists">
      <section>
        <h2>Your own work</h2>
        <button
          v-for="{ command, title, icon } in ACTIONS"
          :key="command"
          class="list-row plain-button"
          @click="runCommand(command)"
        >
          <component :is="icon" :size="15" class="action-icon" /> {{ title }}
        </button>
      </section>
      <section>
        <h2>Latest runs</h2>
        <LatestRuns />
      </section>
      <section>
        <h2>Recent projects</h2>
        <RecentProjects />
      </section>
    </div>
    <section aria-label="Examples">
      <h2>Tasks without a cell: only the order</h2>
      <div class="examples">
        <ExampleCard
          v-for="example in examples"
          :key="example.id"
          :example
          :disabled="busy"
          @click="solveExample(example)"
        />
      </div>
    </section>
  </div>
</template>

<style scoped>
.start {
  display: grid;
  align-content: start;
  gap: 16px;
  height: 100%;
  padding: 24px max(40px, (100% - 1240px) / 2) 24px;
  overflow: auto;
}
h1 {
  margin-bottom: 4px;
  font-size: 23px;
  font-weight: 600;
  letter-spacing: -0.01em;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 24px;
}
header p {
  font-size: 14px;
}
.examples {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
  gap: 14px;
  margin-top: 10px;
}
.lists {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.8fr) minmax(0, 1fr);
  gap: 32px;
}
h2 {
  margin-bottom: 6px;
  padding-bottom: 6px;
  border-bottom: 1px solid var(--border);
}
.action-icon {
  color: var(--accent);
}
</style>
