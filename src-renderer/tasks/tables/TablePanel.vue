<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, useTemplateRef } from 'vue'
import type { Diagnostic } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import { dimensionOf, setDimension } from '@shared/task/edits/costs'
import { addChildren } from '@shared/task/edits/hierarchy'
import { useDocument } from '../open-document'
import { configTable, motionTable, overrideTable } from './lists'
import { changeoverTable, costMatrixTable } from './matrices'
import TableGrid from './TableGrid.vue'

const TABLES = {
  configs: configTable,
  motions: motionTable,
  overrides: overrideTable,
  costMatrix: costMatrixTable,
  changeoverMatrix: changeoverTable,
}

const { name } = defineProps<{ name: keyof typeof TABLES; label: string }>()
const document = useDocument()
const grid = useTemplateRef('grid')
const table = computed(() => TABLES[name](document.task, (label, change) => document.edit(label, change)))

/** The configurations that nothing leads to, as after a paste. */
const unvisited = computed(() => {
  const { configs, motions, startDepot, finishDepot } = document.task
  const used = new Set([startDepot, finishDepot])
  for (const motion of motions) for (const id of motion.configs) used.add(id)
  return configs.filter(({ id }) => !used.has(id)).map(({ id }) => [id])
})

const visitAll = (): void => document.edit('add processes', (task) => addChildren(task, [], unvisited.value))
const addAxis = (): void => document.edit('add axis', (task) => setDimension(task, dimensionOf(task) + 1))

defineExpose({ reveal: (diagnostic: Diagnostic) => grid.value!.reveal(diagnostic) })
</script>

<template>
  <TableGrid ref="grid" :table :name :label>
    <template v-if="name === 'configs'">
      <NButton
        v-if="unvisited.length > 0"
        size="small"
        title="Adds a process for each configuration that no motion visits"
        @click="visitAll"
      >
        Visit {{ plural(unvisited.length, 'unused configuration') }}
      </NButton>
      <NButton size="small" quaternary :disabled="document.task.configs.length === 0" @click="addAxis"
        >Add axis</NButton
      >
    </template>
    <span v-else-if="name.endsWith('Matrix')" class="muted">From row to column</span>
  </TableGrid>
</template>
