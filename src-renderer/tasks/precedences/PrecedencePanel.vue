<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import type { Diagnostic } from '@shared/input/diagnostic'
import { formatNumber, plural } from '@shared/display'
import { addRule, type RuleKey } from '@shared/task/edits/precedences'
import { findCycles } from '@shared/task/cycles'
import type { Precedence } from '@shared/task/model'
import SegmentedTabs from '../../ui/SegmentedTabs.vue'
import { useDocument } from '../open-document'
import TableGrid from '../tables/TableGrid.vue'
import { excerptOf } from './excerpt'
import PrecedenceGraph from './PrecedenceGraph.vue'
import { ruleTable, Subjects } from './rules'

const NOUNS = { processPrecedences: 'Process', motionPrecedences: 'Motion' }

const KEYS = Object.keys(NOUNS) as RuleKey[]

const document = useDocument()
const titleOf = (kind: RuleKey): string =>
  `${NOUNS[kind]} rules (${formatNumber(document.task[kind].length)})`
const { processPrecedences, motionPrecedences } = document.task
const key = ref<RuleKey>(
  processPrecedences.length === 0 && motionPrecedences.length > 0
    ? 'motionPrecedences'
    : 'processPrecedences',
)

const rules = computed(() => document.task[key.value])
const subjects = computed(() => new Subjects(document.task, key.value))
const table = computed(() =>
  ruleTable(document.task, key.value, subjects.value, (label, change) => document.edit(label, change)),
)
const isSelected = (id: number): boolean => subjects.value.isSelected(id, document.related)

const onCycle = computed(() => findCycles(rules.value).flatMap((rows) => rows.map((row) => rules.value[row])))
const excerpt = computed(() => {
  const { ids } = subjects.value
  // A cycle among motions is legal, as the choice of another motion can break it.
  const urgent = key.value === 'processPrecedences' ? onCycle.value : []
  return excerptOf({ nodes: ids, rules: rules.value }, ids.filter(isSelected), urgent)
})
const note = computed(() => {
  const shown = excerpt.value
  if (shown.rules.length < rules.value.length) {
    return `Shows ${formatNumber(shown.rules.length)} of ${plural(rules.value.length, 'rule')}, nearest to the selection.`
  }
  if (shown.nodes.length < subjects.value.ids.length)
    return 'Select others in any view to bring them into the graph.'
  if (key.value === 'motionPrecedences' && onCycle.value.length > 0) {
    return 'A cycle of motions is allowed, but they cannot all be chosen.'
  }
  return shown.nodes.length > 1 ? 'Drag from the earlier to the later one.' : 'Add two processes first.'
})

function remove({ before, after }: Precedence): void {
  const kept = rules.value.filter((rule) => rule.before !== before || rule.after !== after)
  document.edit('delete precedence', (task) => ({ ...task, [key.value]: kept }))
}

const grid = useTemplateRef('grid')

async function reveal(diagnostic: Diagnostic): Promise<void> {
  key.value = diagnostic.at!.key as RuleKey
  await nextTick()
  await grid.value!.reveal(diagnostic)
}

defineExpose({ reveal })
</script>

<template>
  <div class="precedences">
    <div class="drawing">
      <div class="bar toolbar">
        <SegmentedTabs
          label="Rules between"
          :choices="KEYS.map(titleOf)"
          :model-value="titleOf(key)"
          @update:model-value="(title) => (key = KEYS.find((it) => titleOf(it) === title)!)"
        />
        <span class="muted truncate" :title="note">{{ note }}</span>
      </div>
      <PrecedenceGraph
        v-bind="{ excerpt, rules, onCycle, isSelected }"
        :noun="NOUNS[key]"
        :style="{ '--cycle': key === 'processPrecedences' ? 'var(--error)' : 'var(--warning)' }"
        :name-of="(id) => subjects.nameOf(id)"
        @select="document.select(subjects.selectionOf($event))"
        @add="(rule) => document.edit('add precedence', (task) => addRule(task, key, rule))"
        @remove="remove"
      />
    </div>
    <TableGrid ref="grid" :key :table :name="key" :label="`${NOUNS[key]} precedences`" />
  </div>
</template>

<style scoped>
.precedences {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 270px;
  height: 100%;
}
.drawing {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--border);
}
.bar {
  flex: 0 0 37px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  font-size: 12px;
}
</style>
