<script setup lang="ts">
import { ArrowUp, X } from '@lucide/vue'
import { CELL_LIMITS } from '@shared/cell/limits'
import type { Action } from '@shared/cell/model'
import FieldGroup from '../../../ui/fields/FieldGroup.vue'
import SelectField from '../../../ui/fields/SelectField.vue'
import IconButton from '../../../ui/IconButton.vue'
import MenuButton from '../../../ui/MenuButton.vue'
import NumberField from '../../../ui/NumberField.vue'
import TextField from './TextField.vue'

const { magnitude } = CELL_LIMITS
const NEW_ACTIONS: [string, Action][] = [
  ['Switch an output', { output: 1, value: true }],
  ['Set an analogue output', { output: 1, value: 0 }],
  ['Wait for an input', { input: 1, value: true }],
  ['Wait a while', { wait: 0.5 }],
  ['Call a routine', { call: 'routine' }],
]
const STATES = [
  { value: 'on', label: 'On' },
  { value: 'off', label: 'Off' },
]

const { modelValue: actions = [] } = defineProps<{ title: string; modelValue?: Action[] }>()
const emit = defineEmits<{ 'update:modelValue': [actions: Action[]] }>()

const put = (next: Action[]): void => emit('update:modelValue', next)
const change = (i: number, changes: object): void => put(actions.with(i, { ...actions[i], ...changes }))
const additions = NEW_ACTIONS.map(([title, action]) => ({ title, run: () => put([...actions, action]) }))

/** A signal has a number, or a name on the controller. */
function setSignal(i: number, key: 'output' | 'input', text: string): void {
  if (text) change(i, { [key]: /^\d{1,9}$/.test(text) ? Number(text) : text })
}
</script>

<template>
  <FieldGroup :title>
    <div v-for="(action, i) in actions" :key="i" class="action wide">
      <NumberField
        v-if="'wait' in action"
        label="Wait"
        unit="s"
        :min="0"
        :max="magnitude"
        :model-value="action.wait"
        @update:model-value="$event === null || change(i, { wait: $event })"
      />
      <TextField
        v-else-if="'call' in action"
        label="Call"
        :value="action.call"
        :commit="(call) => call && change(i, { call })"
      />
      <template v-else>
        <TextField
          :label="'output' in action ? 'Set output' : 'Await input'"
          :value="String('output' in action ? action.output : action.input)"
          :commit="(text) => setSignal(i, 'output' in action ? 'output' : 'input', text)"
        />
        <NumberField
          v-if="typeof action.value === 'number'"
          label="Value"
          :min="-magnitude"
          :max="magnitude"
          :model-value="action.value"
          @update:model-value="$event === null || change(i, { value: $event })"
        />
        <SelectField
          v-else
          label="State"
          :options="STATES"
          :model-value="action.value ? 'on' : 'off'"
          @update:model-value="change(i, { value: $event === 'on' })"
        />
      </template>
      <IconButton
        label="Do it earlier"
        :icon="ArrowUp"
        :disabled="i === 0"
        @click="put(actions.toSpliced(i - 1, 2, action, actions[i - 1]))"
      />
      <IconButton label="Delete action" :icon="X" @click="put(actions.toSpliced(i, 1))" />
    </div>
    <MenuButton label="Add an action" :items="additions" />
  </FieldGroup>
</template>

<style scoped>
.action {
  display: flex;
  align-items: end;
}
.form-field {
  flex: 1;
  margin-right: 6px;
}
</style>
