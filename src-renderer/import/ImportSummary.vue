<script setup lang="ts">
import type { Diagnostic } from '@shared/input/diagnostic'
import { describeUnreached } from '@shared/import/cell-report'
import { describeReport, describeSkipped, type ImportReport } from '@shared/import/report'
import { computed } from 'vue'
import FindingList from '../ui/FindingList.vue'

const SHOWN_ELSEWHERE = ['Groups', 'Columns', 'Unused']

const { report = undefined, failure } = defineProps<{ report?: ImportReport; failure: Diagnostic[] }>()

const diagnostics = computed(() => [...failure, ...(report?.diagnostics ?? [])])
const facts = computed(() =>
  report?.made ? describeReport(report).filter(([label]) => !SHOWN_ELSEWHERE.includes(label)) : [],
)
const unreached = computed(() => (report?.cell ? describeUnreached(report.cell) : []))
</script>

<template>
  <div class="summary" role="status" aria-label="What was read" tabindex="0">
    <FindingList :diagnostics />
    <dl v-if="report" class="numeric">
      <template v-for="[label, text] in facts" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd :class="{ long: text.length > 38 }">{{ text }}</dd>
      </template>
      <dt v-if="unreached.length > 0" class="muted skipped">Not done</dt>
      <dd v-for="line in unreached" :key="line" class="long left-out">{{ line }}</dd>
      <dt v-if="report.made || report.skipped.length > 0" class="muted skipped">Skipped</dt>
      <dd v-for="(skipped, i) in report.skipped" :key="i" class="long left-out">
        {{ describeSkipped(skipped, report.format) }}
      </dd>
      <dd v-if="report.made && report.skipped.length === 0">Nothing</dd>
    </dl>
  </div>
</template>

<style scoped>
.summary {
  flex: none;
  max-height: 40%;
  overflow-y: auto;
}
dl {
  display: grid;
  grid-template-columns: 60px 1fr 60px 1fr;
  gap: 2px 8px;
  margin: 2px 6px;
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
.skipped,
dt:has(+ .long) {
  grid-column: 1;
}
.long {
  grid-column: 2 / -1;
}
.left-out {
  color: var(--warning);
}
</style>
