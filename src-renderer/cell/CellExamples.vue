<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import type { CellExample } from '@shared/api/tasks'
import { call } from '../app/api'
import { useQuery } from '../app/query'
import { router } from '../app/router'
import { useTheme } from '../app/theme'
import { pageOf } from '../tasks/task-actions'
import { sketchOf } from './sketch'

const { colors } = useTheme()
const { data: examples } = useQuery(() => call('tasks/cell-examples', {}))

const pictureOf = ({ problem }: CellExample): string =>
  `data:image/svg+xml,${encodeURIComponent(sketchOf(problem.cell, colors.value))}`

async function open({ id }: CellExample): Promise<void> {
  await router.push(pageOf(await call('tasks/add-example', { example: id })))
}
</script>

<template>
  <section class="cell-examples" aria-label="Example cells">
    <button
      v-for="example in examples"
      :key="example.id"
      class="example panel plain-button"
      :aria-label="`Open the example cell ${example.title}`"
      @click="open(example)"
    >
      <img :src="pictureOf(example)" alt="" />
      <strong>{{ example.title }}</strong>
      <span class="summary muted">{{ example.summary }}</span>
      <span class="open toolbar">Open the cell <ArrowRight :size="12" /></span>
    </button>
  </section>
</template>

<style scoped>
.cell-examples {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
  gap: 14px;
  min-height: 132px;
}
.example {
  display: grid;
  grid-template: auto 1fr auto / 42% minmax(0, 1fr);
  gap: 4px 12px;
  padding-right: 10px;
  overflow: hidden;
}
.example:hover {
  border-color: var(--accent);
}
img {
  grid-row: 1 / -1;
  width: 100%;
  height: 0;
  min-height: 100%;
  background: var(--background);
}
strong {
  margin-top: 10px;
  font-weight: 600;
}
.summary {
  font-size: 12px;
}
.open {
  gap: 5px;
  margin-bottom: 10px;
  color: var(--accent);
  font-weight: 500;
}
</style>
