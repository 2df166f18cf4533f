<script setup lang="ts">
import type { ProblemData } from '@shared/problems/schema'
import { KIND_TITLES } from '@shared/search/problem-spec'
import { computed, type Component } from 'vue'
import { useThrottled } from '../app/throttled'
import EditorActions from '../tasks/EditorActions.vue'
import DiagnosticList from '../ui/DiagnosticList.vue'
import PageLayout from '../ui/PageLayout.vue'
import AssignmentEditor from './editors/AssignmentEditor.vue'
import BenchmarkEditor from './editors/BenchmarkEditor.vue'
import './editors/editors.css'
import FormulaEditor from './editors/FormulaEditor.vue'
import OrderingEditor from './editors/OrderingEditor.vue'
import { problemActions } from './problem-actions'
import RecentRuns from './RecentRuns.vue'
import SliceView from './SliceView.vue'
import { useProblem } from './use-problem'

const EDITORS: Record<ProblemData['kind'], Component> = {
  formula: FormulaEditor,
  assignment: AssignmentEditor,
  ordering: OrderingEditor,
  bbob: BenchmarkEditor,
  pbo: BenchmarkEditor,
}
/** Faults under these keys show beside their formula. */
const FORMULA_KEYS = ['minimize', 'maximize', 'constraints']
const PICTURE_MILLISECONDS = 400

const props = defineProps<{ id: number; name: string; stored: ProblemData }>()
const { kind } = props.stored
const editor = useProblem(props.id, () => props.name, props.stored)
const { history, diagnostics, edit } = editor
const actions = computed(() => problemActions({ id: props.id, name: props.name, kind }))

const listed = computed(() => diagnostics.value.filter(({ at }) => !FORMULA_KEYS.includes(at!.key)))
// While a formula is being typed, the picture stays on the last version that could be read.
const lastValid = computed<ProblemData | undefined>((last) =>
  diagnostics.value.length === 0 ? history.present : last,
)
const pictured = useThrottled(() => lastValid.value, PICTURE_MILLISECONDS)
</script>

<template>
  <PageLayout
    :title="name"
    :subtitle="KIND_TITLES[kind]"
    :parent="{ title: 'Problems', to: '/problems' }"
    flush
  >
    <template #actions>
      <EditorActions :task-id="id" :editor menu-label="Problem actions" :actions />
    </template>
    <div class="problem">
      <div class="problem-form">
        <component :is="EDITORS[kind]" :problem="history.present" :diagnostics @edit="edit" />
      </div>
      <aside>
        <DiagnosticList v-if="listed.length > 0" aria-label="Errors" :diagnostics="listed" />
        <SliceView
          v-if="pictured && (kind === 'formula' || kind === 'bbob')"
          :problem="pictured"
          :height="340"
        />
        <RecentRuns :task-id="id" />
      </aside>
    </div>
  </PageLayout>
</template>

<style scoped>
.problem {
  display: grid;
  grid-template: 100% / minmax(0, 1fr) clamp(300px, 33%, 480px);
  height: 100%;
}
aside {
  overflow: hidden auto;
  border-left: 1px solid var(--border);
}
aside > :not(:last-child) {
  border-bottom: 1px solid var(--border);
}
aside > ul {
  padding: 8px 12px;
}
</style>
