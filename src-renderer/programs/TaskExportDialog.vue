<script setup lang="ts">
import type { RunRecord } from '@shared/api/runs'
import { SAFETY_NOTICE, type ExportChoices, type ProgramFormat } from '@shared/programs/settings'
import type { Task } from '@shared/task/model'
import { computed, ref } from 'vue'
import { filledIn, type Draft } from '../ui/fields/draft'
import { applicable, machineOf, usualFormat } from './machine'
import ProgramDialog from './ProgramDialog.vue'
import ProgramFields from './ProgramFields.vue'
import { useProgram } from './use-program'

const { run, task } = defineProps<{ run: RunRecord; task: Task }>()
const emit = defineEmits<{ close: [] }>()

const draft = ref<Draft<ExportChoices>>({})
const machine = computed(() => machineOf(task, draft.value.units))
const format = ref<ProgramFormat>(usualFormat(machine.value))
const fields = computed(() => applicable(format.value, machine.value, draft.value.mode ?? 'spindle'))
const settings = (): ExportChoices =>
  filledIn<ExportChoices>(
    Object.fromEntries(
      Object.entries(draft.value).filter(([key]) => fields.value.has(key as keyof ExportChoices)),
    ),
  )
const program = useProgram(
  run,
  () => format.value,
  settings,
  () => emit('close'),
)
</script>

<template>
  <ProgramDialog :run-id="run.id" :program :notice="SAFETY_NOTICE" :width="1040" @close="emit('close')">
    <template #settings><ProgramFields v-model="draft" v-model:format="format" :fields :machine /></template>
    <template #default="{ preview }">
      <pre class="panel" tabindex="0" aria-label="The start of the program">{{ preview.text }}</pre>
    </template>
  </ProgramDialog>
</template>

<style scoped>
pre {
  flex: 1;
  margin: 0;
  padding: 8px 10px;
  overflow: auto;
  font: 12px/1.5 var(--mono);
}
</style>
