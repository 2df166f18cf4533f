<script setup lang="ts">
import { CircleCheck, CircleX, Plus } from '@lucide/vue'
import { entriesOf, renameEntry } from '@shared/cell/edits/entries'
import { plural } from '@shared/display'
import { computed } from 'vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import { additionsOf } from '../editor/additions'
import { useEditor } from '../editor/editor'
import { isList, NOUNS } from '../editor/entry-actions'
import { TITLES } from '../tree/tree-rows'
import TextField from './fields/TextField.vue'
import ObstacleFields from './ObstacleFields.vue'
import OperationFields from './OperationFields.vue'
import OperationsFields from './OperationsFields.vue'
import PrecedenceFields from './PrecedenceFields.vue'
import RecipeFields from './RecipeFields.vue'
import RobotFields from './RobotFields.vue'
import SettingsFields from './SettingsFields.vue'
import ToolFields from './ToolFields.vue'
import WorkFrameFields from './WorkFrameFields.vue'

const SINGLES = { settings: SettingsFields, robot: RobotFields, workFrame: WorkFrameFields }
const ENTRIES = {
  tools: ToolFields,
  obstacles: ObstacleFields,
  recipes: RecipeFields,
  operations: OperationFields,
  precedences: PrecedenceFields,
}
const ABOUT = {
  tools: 'A tool has a centre point, and a body that must not hit anything.',
  obstacles: 'Obstacles are the table, the part, its fixture and all else that the arm must keep clear of.',
  recipes: 'A recipe says how work is done: with which tool, how fast, and with which signals.',
  operations:
    'An operation is a point, a path, or a pick with its place. Choose Add points and click a surface, or add them from a file.',
  precedences: 'A precedence makes one operation or group come before another.',
}

const editor = useEditor()
const { document, reach } = editor
const additions = additionsOf(editor)
const key = computed(() => document.selection.key)
const rows = computed(() => document.selection.rows)
const row = computed(() => (rows.value.length === 1 ? rows.value[0] : undefined))

const title = computed(() => {
  if (!isList(key.value) || rows.value.length === 0) return TITLES[key.value]
  return row.value === undefined
    ? plural(rows.value.length, NOUNS[key.value])
    : TITLES[key.value].slice(0, -1)
})
const named = computed(() => {
  const [list, at] = [key.value, row.value]
  if (!isList(list) || list === 'precedences' || at === undefined) return undefined
  return {
    name: entriesOf(document.cell, list)[at].name,
    rename: (name: string) => name && document.edit('rename', (cell) => renameEntry(cell, list, at, name)),
  }
})
const reached = computed(() =>
  key.value === 'operations' ? reach.operations.value.get(named.value?.name ?? '') : undefined,
)
</script>

<template>
  <aside class="inspector" aria-label="Properties">
    <h2>{{ title }}</h2>
    <div :key="`${key} ${row}`" class="fields">
      <p v-if="reached" class="verdict" :class="{ failed: reached.reason }">
        <component :is="reached.reason ? CircleX : CircleCheck" :size="14" />
        {{ reached.reason ? `Cannot be done: ${reached.reason}` : 'Within reach, and free of collisions' }}
      </p>
      <component :is="SINGLES[key]" v-if="!isList(key)" />
      <template v-else>
        <TextField v-if="named" label="Name" class="name" :value="named.name" :commit="named.rename" />
        <OperationsFields v-if="key === 'operations' && rows.length > 0" />
        <component :is="ENTRIES[key]" v-if="row !== undefined" :row />
        <FieldGroup v-else title="Add">
          <p class="wide muted">{{ ABOUT[key] }}</p>
          <div class="wide">
            <button
              v-for="action in additions[key]"
              :key="action.title"
              class="list-row plain-button"
              @click="action.run"
            >
              <Plus :size="14" color="var(--accent)" /> {{ action.title }}
            </button>
          </div>
        </FieldGroup>
      </template>
    </div>
  </aside>
</template>

<style scoped>
.inspector {
  display: flex;
  flex-direction: column;
}
h2 {
  flex: none;
  padding: 0 12px;
  border-bottom: 1px solid var(--border);
  line-height: 37px;
}
.fields {
  padding: 10px 12px 16px;
  overflow: hidden auto;
  overflow-wrap: anywhere;
}
.fields :deep(.field-group) {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
.fields :deep(p.wide) {
  font-size: 12px;
}
.name {
  margin-bottom: 12px;
}
.verdict {
  --tone: var(--success);
  display: flex;
  gap: 6px;
  margin-bottom: 10px;
  padding: 6px 8px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--tone) 10%, transparent);
  color: var(--tone);
  font-size: 12px;
}
.verdict svg {
  flex: none;
  margin-top: 2px;
}
.failed {
  --tone: var(--error);
}
</style>
