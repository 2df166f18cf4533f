<script setup lang="ts">
import type { FileData } from '@shared/api/contract'
import { stemOf } from '@shared/formats/lines'
import type { ImportChoices } from '@shared/import/settings'
import { NButton, NInput, NSpin } from 'naive-ui'
import { computed, ref } from 'vue'
import { call } from '../app/api'
import { attempt } from '../app/feedback'
import { router } from '../app/router'
import GeometryView from '../geometry/GeometryView.vue'
import AppDialog from '../ui/AppDialog.vue'
import { filledIn, type Draft } from '../ui/fields/draft'
import PreviewLayout from '../ui/PreviewLayout.vue'
import { usePreview } from '../ui/use-preview'
import ColumnMapper from './ColumnMapper.vue'
import ContourFields from './ContourFields.vue'
import GroupFields from './GroupFields.vue'
import ImportSummary from './ImportSummary.vue'
import RobotFields from './RobotFields.vue'
import SourceFields from './SourceFields.vue'
import StartFields from './StartFields.vue'

const { file } = defineProps<{ file: FileData }>()
const emit = defineEmits<{ close: [] }>()

const name = ref(stemOf(file.name))
const draft = ref<Draft<ImportChoices>>({})
const choices = (): ImportChoices => filledIn(draft.value)
const { result, failure, stale } = usePreview(choices, (settings) =>
  call('import/preview', { file, settings }),
)
const report = computed(() => result.value?.report)
const ready = computed(() => Boolean(result.value?.sketch && failure.value.length === 0 && name.value.trim()))
const busy = ref(false)

async function create(): Promise<void> {
  if (busy.value || !ready.value) return
  busy.value = true
  await attempt(async () => {
    const { id } = await call('import/create', { file, settings: choices(), name: name.value })
    emit('close')
    await router.push(`/tasks/${id}`)
  }, `${file.name} could not be imported`)
  busy.value = false
}
</script>

<template>
  <AppDialog :title="`Import ${file.name}`" :width="1120" @close="emit('close')">
    <PreviewLayout :stale>
      <template #settings>
        <SourceFields v-model="draft" :report />
        <template v-if="report">
          <ContourFields v-model="draft" :report />
          <GroupFields v-model="draft" :report />
          <RobotFields v-model="draft" :report />
          <StartFields v-model="draft" :report />
        </template>
      </template>
      <ColumnMapper v-if="report?.table" v-model="draft.columns" :table="report.table" />
      <div class="picture panel">
        <GeometryView v-if="result?.sketch" :key="String(report?.made?.size)" :task="result.sketch" />
        <NSpin v-else-if="stale" size="small" description="Reading the file" />
        <p v-else class="muted">There is nothing to show until the error below is mended.</p>
      </div>
      <ImportSummary :report :failure />
    </PreviewLayout>
    <template #actions>
      <label for="import-name">Task name</label>
      <NInput
        v-model:value="name"
        class="name"
        :maxlength="200"
        :input-props="{ id: 'import-name' }"
        @keyup.enter="create"
      />
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="!ready" :loading="busy" @click="create">Import</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.picture {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  place-items: center;
  min-height: 160px;
  overflow: hidden;
}
.name {
  width: 243px;
  margin-right: auto;
}
</style>
