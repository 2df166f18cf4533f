<script setup lang="ts">
import { NInputNumber } from 'naive-ui'
import { computed, useTemplateRef } from 'vue'
import type { Diagnostic } from '@shared/input/diagnostic'
import { usesTrapezoid } from '@shared/task/model'
import FormField from '../../ui/FormField.vue'
import SelectInput from '../../ui/SelectInput.vue'
import { useDocument } from '../open-document'
import JointLimits from './JointLimits.vue'
import { settingsOf, type Setting, type Value } from './settings'

const document = useDocument()
const groups = computed(() => settingsOf(document.task))
const form = useTemplateRef('form')

function change({ label, set, value: before }: Setting, value: Value): void {
  if (value !== before) document.edit(`set “${label}”`, (task) => set(task, value as never))
}

/** The window leaves undo to a focused field, but here each field's change is a step of the document. */
function onUndoKey(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) return
  event.preventDefault()
  // Leaving the field hands over a half-typed number, which is then what gets undone.
  const field = event.target as HTMLElement
  field.blur()
  document.travel(event.shiftKey ? 'redo' : 'undo')
  field.focus()
}

function reveal({ at }: Diagnostic): void {
  form.value!.querySelector<HTMLElement>(`[data-key="${at?.key}"] :is(input, select)`)?.focus()
}

defineExpose({ reveal })
</script>

<template>
  <div ref="form" class="settings" @keydown.z="onUndoKey">
    <section v-for="(settings, title) in groups" :key="title" :aria-label="title">
      <h2>{{ title }}</h2>
      <div v-for="setting in settings" :key="setting.key" :data-key="setting.key">
        <label v-if="typeof setting.value === 'boolean'" class="check">
          <input type="checkbox" :checked="setting.value" @change="change(setting, !setting.value)" />
          <span
            >{{ setting.label }}<small class="muted">{{ setting.help }}</small></span
          >
        </label>
        <FormField v-else v-slot="{ id }" :label="setting.label" :help="setting.help">
          <SelectInput
            v-if="setting.options"
            :id
            :options="setting.options"
            :model-value="setting.value"
            @update:model-value="change(setting, $event)"
          />
          <!-- Taken on Enter or on leaving: "1" on the way to "12" axes would throw coordinates away. -->
          <NInputNumber
            v-else
            :input-props="{ id }"
            :show-button="false"
            :update-value-on-input="false"
            :precision="setting.number?.integer ? 0 : undefined"
            :min="setting.number?.min"
            :max="setting.number?.max"
            :placeholder="setting.number?.placeholder"
            :value="setting.value === null ? null : Number(setting.value)"
            @update:value="change(setting, $event)"
          >
            <template #suffix
              ><span class="muted">{{ setting.number?.unit }}</span></template
            >
          </NInputNumber>
        </FormField>
      </div>
      <JointLimits v-if="title === 'Cost' && usesTrapezoid(document.task)" />
    </section>
  </div>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
  gap: 16px 24px;
  height: 100%;
  padding: 12px 16px;
  overflow: auto;
}
section {
  display: flex;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
}
.check {
  display: flex;
  align-items: start;
  gap: 4px;
  font-size: 12px;
  font-weight: 500;
}
.check input {
  margin-left: 0;
}
small {
  display: block;
  font-size: 11.5px;
  font-weight: 400;
}
</style>
