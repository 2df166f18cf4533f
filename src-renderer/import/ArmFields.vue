<script setup lang="ts">
import { isUrdf } from '@shared/import/formats'
import type { ImportReport } from '@shared/import/report'
import type { ImportChoices } from '@shared/import/settings'
import { InputError } from '@shared/input/diagnostic'
import { ARMS } from '@shared/robot/arms'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { call } from '../app/api'
import { pickFiles, toFileData } from '../app/files'
import NumberField from '../ui/NumberField.vue'
import CheckField from '../ui/fields/CheckField.vue'
import type { Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumbersField from '../ui/fields/NumbersField.vue'
import SelectField from '../ui/fields/SelectField.vue'
import OriginField from './OriginField.vue'
import type { ArmChoice } from './cell-draft'

const EXTENSIONS = ['urdf', 'xacro', 'zip', 'json', 'stl', 'obj', 'dae', 'glb']

const { report } = defineProps<{ report: ImportReport }>()
const draft = defineModel<Draft<ImportChoices>>({ required: true })
const arm = defineModel<ArmChoice>('arm', { required: true })

/** URDFs if there are any, since a maker's folder may also hold xacro and JSON files that are no arm. */
function armsAmong(paths: string[]): string[] {
  const kinds = [/\.urdf$/i, /\.(json|xacro)$/i].map((ending) => paths.filter((path) => ending.test(path)))
  return kinds.find(({ length }) => length > 0) ?? []
}

const options = computed(() => [
  ...Object.entries(ARMS).map(([value, { name }]) => ({ value, label: name })),
  ...armsAmong(Object.keys(arm.value.files)).map((value) => ({ value, label: value.split('/').at(-1)! })),
])
const links = computed(() => (report.cell?.links ?? []).map((value) => ({ value, label: value })))
const joints = computed(() => (report.cell?.home ?? draft.value.start ?? []).length)

/** A home belongs to one arm and one tip. */
function change(choice: ArmChoice): void {
  arm.value = choice
  draft.value.start = null
}

const choose = (name: string, files = arm.value.files): void =>
  change({ robot: isUrdf(name) ? { urdf: name } : { model: name }, files })

async function load(folder: boolean): Promise<void> {
  const picked = await pickFiles(EXTENSIONS, { multiple: true, folder })
  if (picked.length === 0) return
  const useful = picked.filter(({ name }) => EXTENSIONS.includes(name.split('.').at(-1)!.toLowerCase()))
  const data = await Promise.all(
    useful.map(async (file) => ({ ...(await toFileData(file)), name: file.webkitRelativePath || file.name })),
  )
  const added = data.length > 0 ? await call('cells/add-files', { files: data }) : {}
  const [first] = armsAmong(Object.keys(added))
  if (first !== undefined) return choose(first, added)
  // Meshes that were missing can follow their URDF.
  if (arm.value.robot.urdf)
    return void (arm.value = { ...arm.value, files: { ...arm.value.files, ...added } })
  throw new InputError('None of these files describes an arm.', {
    hint: 'Choose a URDF together with its meshes.',
  })
}
</script>

<template>
  <FieldGroup title="Robot">
    <SelectField
      class="wide"
      label="Arm"
      :model-value="arm.robot.urdf ?? arm.robot.model"
      :options
      @update:model-value="choose($event!)"
    />
    <NButton
      title="A URDF with its meshes, a zip of them, or an arm's parameters in JSON"
      @click="load(false)"
    >
      Your own files…
    </NButton>
    <NButton title="The folder that holds a URDF and its meshes" @click="load(true)"
      >Your own folder…</NButton
    >
    <SelectField
      v-if="arm.robot.urdf && (report.cell || arm.robot.tip)"
      class="wide"
      label="Link that carries the tool"
      unset="Automatic"
      :model-value="arm.robot.tip"
      :options="links"
      @update:model-value="change({ ...arm, robot: { ...arm.robot, tip: $event ?? undefined } })"
    />
    <NumbersField
      v-if="joints > 0"
      :key="`${JSON.stringify(arm.robot)} ${joints}`"
      v-model="draft.start as number[] | null"
      label="Home (°), or empty to have it chosen"
      :names="Array.from({ length: joints }, (_, i) => `J${i + 1}`)"
    />
    <OriginField v-model="draft.origin" :report />
    <NumberField
      v-model="draft.acceleration"
      label="Acceleration"
      unit="°/s²"
      :placeholder="`${report.settled?.acceleration ?? ''}`"
      :min="0.01"
      :max="1e6"
    />
    <CheckField v-model="draft.cyclic" label="Return home" fallback />
  </FieldGroup>
</template>
