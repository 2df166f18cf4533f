<script setup lang="ts">
import type { FileData } from '@shared/api/contract'
import type { Destination } from '@shared/api/import'
import type { Cell, CellSpec } from '@shared/cell/model'
import { stemOf } from '@shared/formats/lines'
import { ORIENTATIONS } from '@shared/formats/tables/roles'
import type { ImportReport } from '@shared/import/report'
import type { ImportChoices } from '@shared/import/settings'
import { InputError } from '@shared/input/diagnostic'
import type { Task } from '@shared/task/model'
import { NButton, NInput, NSpin } from 'naive-ui'
import { computed, defineAsyncComponent, ref, shallowRef, watch } from 'vue'
import { call } from '../app/api'
import { attempt } from '../app/feedback'
import { router } from '../app/router'
import GeometryView from '../geometry/GeometryView.vue'
import { pageOf } from '../tasks/task-actions'
import AppDialog from '../ui/AppDialog.vue'
import type { Draft } from '../ui/fields/draft'
import PreviewLayout from '../ui/PreviewLayout.vue'
import SegmentedTabs from '../ui/SegmentedTabs.vue'
import { usePreview } from '../ui/use-preview'
import ArmFields from './ArmFields.vue'
import { cellChoices, taskChoices, type ArmChoice } from './cell-draft'
import ColumnMapper from './ColumnMapper.vue'
import ContourFields from './ContourFields.vue'
import GroupFields from './GroupFields.vue'
import ImportSummary from './ImportSummary.vue'
import MarkLegend from './MarkLegend.vue'
import RecipeFields from './RecipeFields.vue'
import RobotFields from './RobotFields.vue'
import SourceFields from './SourceFields.vue'
import StartFields from './StartFields.vue'

const CellView = defineAsyncComponent(() => import('../cell/view/CellView.vue'))
const PICTURES = ['Findings', 'Cell'] as const
const PRODUCTS = ['A task', 'A cell'] as const

/** With `into`, the work is added to that cell, and the dialog closes with the outcome. `asCell` is only the first choice. */
const {
  file,
  into = undefined,
  asCell,
} = defineProps<{ file: FileData; into?: Pick<CellSpec, 'cell' | 'files'>; asCell?: boolean }>()
const emit = defineEmits<{ close: [cell?: Cell] }>()

const name = ref(stemOf(file.name))
const product = ref<(typeof PRODUCTS)[number]>(into || asCell ? 'A cell' : 'A task')
const isCell = computed(() => product.value === 'A cell')
const draft = ref<Draft<ImportChoices>>({})
const arm = shallowRef<ArmChoice>({ robot: { model: 'ur5e' }, files: {} })

watch(isCell, () => {
  const { robot } = draft.value
  if (isCell.value && typeof robot === 'string') arm.value = { ...arm.value, robot: { model: robot } }
  draft.value.start = null
})

const cellRequest = (): {
  file: FileData
  settings: ImportChoices
  destination: Destination
  files: CellSpec['files']
} => ({
  file,
  settings: cellChoices(draft.value),
  destination: into ? { cell: into.cell } : { robot: arm.value.robot },
  files: (into ?? arm.value).files,
})

async function preview(): Promise<{ report: ImportReport; sketch?: Task | null; problem?: CellSpec | null }> {
  if (!isCell.value) return call('import/preview', { file, settings: taskChoices(draft.value) })
  const request = cellRequest()
  const { report, cell } = await call('import/preview-cell', request)
  const settings = { ...taskChoices(draft.value), robot: undefined, start: undefined }
  const { sketch } =
    report.marks.length > 0 ? await call('import/preview', { file, settings }) : { sketch: null }
  return { report, sketch, problem: cell && { kind: 'cell', cell, files: request.files } }
}

const { result, failure, stale } = usePreview(() => [isCell.value, draft.value, arm.value], preview)
const report = computed(() => result.value?.report)
// Poses with an orientation are meant for an arm, and only a cell keeps that out of the table.
watch(
  report,
  (first) => {
    if (first?.table?.columns.some((role) => ORIENTATIONS.flat().includes(role))) product.value = 'A cell'
  },
  { once: true },
)
const made = computed(() => (isCell.value ? result.value?.problem : result.value?.sketch))
const ready = computed(() => Boolean(made.value && failure.value.length === 0 && name.value.trim()))
const shown = ref<(typeof PICTURES)[number]>('Findings')
const hasBoth = computed(() => Boolean(result.value?.sketch && result.value.problem))
const busy = ref(false)

async function add(): Promise<void> {
  const { report, problem } = stale.value ? await preview() : result.value!
  if (!problem) throw new InputError(report.diagnostics)
  emit('close', problem.cell)
}

async function create(): Promise<void> {
  const task = isCell.value
    ? await call('import/create-cell', { ...cellRequest(), name: name.value })
    : await call('import/create', { file, settings: taskChoices(draft.value), name: name.value })
  emit('close')
  await router.push(pageOf(task))
}

async function confirm(): Promise<void> {
  if (busy.value || !ready.value) return
  busy.value = true
  await attempt(into ? add : create, `${file.name} could not be imported`)
  busy.value = false
}
</script>

<template>
  <AppDialog
    :title="into ? `Add the work of ${file.name}` : `Import ${file.name}`"
    :width="1120"
    @close="emit('close')"
  >
    <PreviewLayout :stale>
      <template #settings>
        <div v-if="!into" class="product">
          <SegmentedTabs v-model="product" label="Import as" :choices="PRODUCTS" />
          <p class="muted">
            {{
              isCell
                ? 'An arm and its surroundings, with collisions and a true cycle time.'
                : 'Points or joint values to put in order. Nothing is checked for collisions.'
            }}
          </p>
        </div>
        <ArmFields v-if="report && isCell && !into" v-model="draft" v-model:arm="arm" :report />
        <RecipeFields v-if="report && isCell" v-model="draft" :recipes="into?.cell.recipes" />
        <SourceFields v-model="draft" :report />
        <template v-if="report">
          <ContourFields v-model="draft" :report />
          <GroupFields v-model="draft" :report :is-cell />
          <template v-if="!isCell">
            <RobotFields v-model="draft" :report />
            <StartFields v-model="draft" :report />
          </template>
        </template>
      </template>
      <ColumnMapper v-if="report?.table" v-model="draft.columns" :table="report.table" />
      <SegmentedTabs v-if="hasBoth" v-model="shown" class="pictures" label="Picture" :choices="PICTURES" />
      <div class="picture panel">
        <GeometryView
          v-if="result?.sketch && (!hasBoth || shown === 'Findings')"
          :key="String(report?.made?.size)"
          :task="result.sketch"
          :marks="result.report.marks"
        >
          <template #tools><MarkLegend :marks="result.report.marks" /></template>
        </GeometryView>
        <CellView
          v-else-if="result?.problem"
          :key="report?.cell?.robot"
          :problem="result.problem"
          :skipped="report?.cell?.unreached.map((skipped) => skipped.name)"
        />
        <NSpin v-else-if="stale" size="small" description="Reading the file" />
        <p v-else class="muted">There is nothing to show until the error below is mended.</p>
      </div>
      <ImportSummary :report :failure />
    </PreviewLayout>
    <template #actions>
      <template v-if="!into">
        <label for="import-name">{{ isCell ? 'Cell name' : 'Task name' }}</label>
        <NInput
          v-model:value="name"
          class="name"
          :maxlength="200"
          :input-props="{ id: 'import-name' }"
          @keyup.enter="confirm"
        />
      </template>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="!ready" :loading="busy" @click="confirm">{{
        into ? 'Add' : 'Import'
      }}</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.picture {
  position: relative;
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  place-items: center;
  min-height: 160px;
  overflow: hidden;
}
.pictures {
  align-self: start;
}
.product {
  margin-bottom: 12px;
}
.product p {
  margin-top: 4px;
  font-size: 12px;
}
.name {
  width: 243px;
  margin-right: auto;
}
</style>
