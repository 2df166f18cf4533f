<script setup lang="ts">
import { decodeText } from '@shared/formats/decode'
import type { ImportReport } from '@shared/import/report'
import { type ImportChoices } from '@shared/import/settings'
import type { Arm } from '@shared/robot/arm'
import { ARMS, parseArm } from '@shared/robot/arms'
import { NButton } from 'naive-ui'
import { computed, shallowRef } from 'vue'
import { pickFiles } from '../app/files'
import NumberField from '../ui/NumberField.vue'
import type { Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumbersField from '../ui/fields/NumbersField.vue'
import SelectField from '../ui/fields/SelectField.vue'
import OriginField from './OriginField.vue'

defineProps<{ report: ImportReport }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })

const own = shallowRef<Arm>()
const options = computed(() =>
  Object.entries({ ...ARMS, ...(own.value && { own: own.value }) }).map(([value, { name }]) => ({
    value,
    label: name,
  })),
)
const model = computed({
  get: () => (draft.value.robot && typeof draft.value.robot === 'object' ? 'own' : draft.value.robot),
  // A start is a place without a robot, and joint values with one.
  set: (id) => Object.assign(draft.value, { robot: id === 'own' ? own.value : id, start: null }),
})

async function loadArm(): Promise<void> {
  const [file] = await pickFiles(['json'])
  if (!file) return
  own.value = parseArm(decodeText(new Uint8Array(await file.arrayBuffer()), file.name).text, file.name)
  model.value = 'own'
}
</script>

<template>
  <FieldGroup title="Robot">
    <div class="wide toolbar" style="align-items: end">
      <SelectField v-model="model" style="flex: 1" label="Arm" unset="None" :options />
      <NButton title="Loads an arm's parameters from a JSON file" @click="loadArm">Your own…</NButton>
    </div>
    <template v-if="draft.robot">
      <NumbersField v-model="draft.toolFrame" label="Tool frame (mm, °)" />
      <NumbersField v-model="draft.workFrame" label="Work frame (mm, °)" />
      <OriginField v-model="draft.origin" :report />
      <NumberField
        v-model="draft.acceleration"
        label="Acceleration"
        unit="°/s²"
        :placeholder="`${report.settled?.acceleration ?? ''}`"
        :min="0.01"
        :max="1e6"
      />
      <NumberField
        v-model="draft.spinSteps"
        label="Steps about tool axis"
        integer
        :placeholder="`${report.settled?.spinSteps ?? ''}`"
        :min="1"
        :max="72"
      />
      <NumberField
        v-model="draft.maxConfigurations"
        label="Configurations, at most"
        integer
        :placeholder="`${report.settled?.maxConfigurations ?? ''}`"
        :min="1"
        :max="10_000"
      />
    </template>
  </FieldGroup>
</template>
