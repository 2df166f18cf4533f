<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, reactive, ref } from 'vue'
import { plural } from '@shared/display'
import { motionsUnder, type NodePath } from '@shared/task/edits/hierarchy'
import type { Task } from '@shared/task/model'
import AppDialog from '../../ui/AppDialog.vue'
import FormField from '../../ui/FormField.vue'
import NumberField from '../../ui/NumberField.vue'
import SelectInput from '../../ui/SelectInput.vue'
import { LEVEL_NAMES } from './tree-rows'

const { task } = defineProps<{ task: Task; count: number }>()
const emit = defineEmits<{ close: [parent?: NodePath] }>()

const ROLES = [
  { value: 2, label: 'The next task of an alternative' },
  { value: 1, label: 'Another alternative of a process' },
  { value: 3, label: 'Another motion for a task' },
  { value: 0, label: 'A process of its own' },
]

const depth = ref(2)
const typed = reactive<(number | null)[]>([null, null, null])
/** An alternative or task that is left empty is the first one. */
const parent = computed(() => {
  const path: number[] = []
  for (const level of (['process', 'alternative', 'task'] as const).slice(0, depth.value)) {
    path.push(typed[path.length] ?? (path.length > 0 ? motionsUnder(task, path)[0]?.[level] : NaN))
  }
  return motionsUnder(task, path).length > 0 ? path : undefined
})
</script>

<template>
  <AppDialog :title="`Move ${plural(count, 'motion')}`" :width="440" @close="emit('close')">
    <FormField v-slot="{ id }" label="To become"
      ><SelectInput :id v-model="depth" :options="ROLES"
    /></FormField>
    <div class="target" @keydown.enter.prevent="parent && emit('close', parent)">
      <NumberField
        v-for="(name, level) in LEVEL_NAMES.slice(0, depth)"
        :key="name"
        v-model="typed[level]"
        :label="`${name} ID`"
        :placeholder="level > 0 ? 'the first' : ''"
      />
    </div>
    <p v-if="!parent && typed[0] !== null" class="muted" role="status">The hierarchy has no such place.</p>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="!parent" @click="emit('close', parent)">Move</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.target {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 12px;
  margin: 12px 0 6px;
}
</style>
