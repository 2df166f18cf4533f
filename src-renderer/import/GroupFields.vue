<script setup lang="ts">
import { ArrowUp } from '@lucide/vue'
import type { ImportReport } from '@shared/import/report'
import type { ImportChoices } from '@shared/import/settings'
import { computed } from 'vue'
import IconButton from '../ui/IconButton.vue'
import NumberField from '../ui/NumberField.vue'
import CheckField from '../ui/fields/CheckField.vue'
import { optionsOf, type Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import SelectField from '../ui/fields/SelectField.vue'

const LISTED = 200

const { report } = defineProps<{ report: ImportReport; isCell: boolean }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })

const drills = computed(() => report.format === 'excellon')
const drawing = computed(() => report.format === 'dxf' || report.format === 'svg')
const included = computed(() => draft.value.groups ?? report.groups.map((group) => group.name))
const resources = computed(() => draft.value.resources ?? report.settled?.resources)

function toggle(name: string): void {
  const names = included.value
  draft.value.groups = names.includes(name) ? names.filter((own) => own !== name) : [...names, name]
}

function moveUp(name: string): void {
  const at = included.value.indexOf(name)
  draft.value.groups = included.value.toSpliced(at - 1, 2, name, included.value[at - 1])
}
</script>

<template>
  <FieldGroup v-if="drawing || report.groups.length > 1" :title="drills ? 'Tools' : 'Groups'">
    <SelectField
      v-if="drawing"
      v-model="draft.groupBy"
      label="Group by"
      fallback="layer"
      :options="optionsOf({ layer: 'Layer', colour: 'Colour' })"
      @update:model-value="draft.groups = null"
    />
    <template v-if="report.groups.length > 1">
      <ul class="wide panel">
        <li v-for="{ name, count } in report.groups.slice(0, LISTED)" :key="name" class="toolbar">
          <label class="toolbar truncate">
            <input type="checkbox" :checked="included.includes(name)" @change="toggle(name)" />
            <span class="truncate">{{ name || 'Unnamed' }}</span>
          </label>
          <span class="muted numeric">{{ count }}</span>
          <IconButton
            v-if="draft.ordered"
            :label="`Move ${name} up`"
            :icon="ArrowUp"
            :disabled="included.indexOf(name) < 1"
            @click="moveUp(name)"
          />
        </li>
      </ul>
      <CheckField
        v-model="draft.ordered"
        :label="
          drills && !draft.groups
            ? 'Use the tools by rising size'
            : 'Finish each before the next, in this order'
        "
      />
      <CheckField
        v-if="!draft.recipe"
        v-model="draft.resources"
        :label="isCell ? 'Each has a tool of its own' : 'Each is a resource of its own'"
        :fallback="resources"
      />
      <NumberField
        v-if="resources && !draft.recipe"
        v-model="draft.changeover"
        :label="isCell ? 'Time of a change' : 'Cost of a change'"
        :unit="isCell || draft.robot ? 's' : 'mm'"
        :placeholder="`${report.settled?.changeover ?? ''}`"
        :min="0"
        :max="1e9"
      />
    </template>
  </FieldGroup>
</template>

<style scoped>
ul {
  max-height: 128px;
  margin: 0;
  padding: 3px 8px;
  overflow-y: auto;
}
li {
  min-height: 22px;
}
label {
  flex: 1;
}
input {
  margin: 0;
}
</style>
