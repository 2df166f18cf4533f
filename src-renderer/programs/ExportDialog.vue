<script setup lang="ts">
import { ShieldAlert } from '@lucide/vue'
import type { RunRecord } from '@shared/api/runs'
import { plural } from '@shared/display'
import { krlName } from '@shared/programs/krl'
import { PROGRAM_FORMATS, SAFETY_NOTICE } from '@shared/programs/settings'
import type { ExportChoices, ProgramFormat } from '@shared/programs/settings'
import type { Task } from '@shared/task/model'
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { call } from '../app/api'
import { attempt } from '../app/feedback'
import { saveFile } from '../app/files'
import AppDialog from '../ui/AppDialog.vue'
import FindingList from '../ui/FindingList.vue'
import { filledIn, type Draft } from '../ui/fields/draft'
import PreviewLayout from '../ui/PreviewLayout.vue'
import { usePreview } from '../ui/use-preview'
import { applicable, machineOf, usualFormat } from './machine'
import ProgramFields from './ProgramFields.vue'

const { run, task } = defineProps<{ run: RunRecord; task: Task }>()
const emit = defineEmits<{ close: [] }>()

const draft = ref<Draft<ExportChoices>>({})
const machine = computed(() => machineOf(task, draft.value.units))
const format = ref<ProgramFormat>(usualFormat(machine.value))
const fields = computed(() => applicable(format.value, machine.value))
const request = computed(() => {
  const stem = format.value === 'krl' ? krlName(run.problem) : run.problem
  const shown = Object.entries(draft.value).filter(([key]) => fields.value.has(key as keyof ExportChoices))
  const settings = filledIn<ExportChoices>(Object.fromEntries(shown))
  return { runId: run.id, name: `${stem}.${PROGRAM_FORMATS[format.value].extensions[0]}`, settings }
})
const { result, failure, stale } = usePreview(
  () => request.value,
  (args) => call('programs/preview', args),
)
const text = computed(() => (failure.value.length === 0 && result.value?.text) || null)
const diagnostics = computed(() =>
  failure.value.length > 0 ? failure.value : (result.value?.diagnostics ?? []),
)
const busy = ref(false)

async function save(): Promise<void> {
  busy.value = true
  await attempt(async () => {
    await saveFile(await call('programs/export', request.value))
    emit('close')
  }, 'The program could not be saved')
  busy.value = false
}
</script>

<template>
  <AppDialog :title="`Export run ${run.id}`" :width="1040" @close="emit('close')">
    <PreviewLayout :stale>
      <template #settings
        ><ProgramFields v-model="draft" v-model:format="format" :fields :machine
      /></template>
      <div v-if="diagnostics.length > 0" role="status"><FindingList :diagnostics /></div>
      <template v-if="text">
        <pre class="panel" tabindex="0" aria-label="The start of the program">{{ text }}</pre>
        <p class="muted truncate">{{ request.name }} · {{ plural(result!.lines, 'line') }}</p>
      </template>
    </PreviewLayout>
    <template #actions>
      <p class="notice toolbar"><ShieldAlert :size="16" aria-hidden="true" />{{ SAFETY_NOTICE.join(' ') }}</p>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="!text" :loading="busy" @click="save">Save</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
pre {
  flex: 1;
  margin: 0;
  padding: 8px 10px;
  overflow: auto;
  font: 12px/1.5 var(--mono);
}
.notice {
  margin-right: auto;
  color: var(--warning);
}
</style>
