<script setup lang="ts">
import { withWorkInReach } from '@shared/cell/edits/robot'
import type { CellSpec } from '@shared/cell/model'
import { plural } from '@shared/display'
import { stemOf } from '@shared/formats/lines'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { ARMS } from '@shared/robot/arms'
import { NButton } from 'naive-ui'
import { computed, shallowRef, watch } from 'vue'
import { call } from '../../app/api'
import { diagnosticsOf } from '../../app/feedback'
import { pickFiles } from '../../app/files'
import AppDialog from '../../ui/AppDialog.vue'
import DiagnosticList from '../../ui/DiagnosticList.vue'
import FormField from '../../ui/FormField.vue'
import SelectInput from '../../ui/SelectInput.vue'
import CellView from '../view/CellView.vue'
import { CELL_EXTENSIONS, hasExtension } from './kinds'
import { checkFiles, pickFolder, storeFiles, type Hashes } from './upload'

/** Closes with a cell of just the chosen arm, standing at a sensible home, and with the arm's name. */
const props = defineProps<{ title: string; action: string; files?: File[] }>()
const emit = defineEmits<{ close: [arm?: { spec: CellSpec; name: string }] }>()

const hashes = shallowRef<Hashes>({})
/** A built-in arm, or the path of a file. */
const choice = shallowRef<string | null>(props.files ? null : 'ur5e')
const arm = shallowRef<{ spec: CellSpec; name: string; joints: number }>()
const diagnostics = shallowRef<Diagnostic[]>([])
const working = shallowRef(0)

function ownArms(files: Hashes): string[] {
  const withEnding = (extension: string): string[] =>
    Object.keys(files).filter((path) => hasExtension(path, extension))
  return (
    ['urdf', 'xacro', 'json']
      .map(withEnding)
      .find((paths) => paths.length > 0)
      ?.sort() ?? []
  )
}

const options = computed(() => [
  ...ownArms(hashes.value).map((path) => ({ value: path, label: path, group: 'Your files' })),
  ...Object.entries(ARMS).map(([value, { name }]) => ({ value, label: name, group: 'Built in' })),
])

async function work(action: () => Promise<void>, isStale = () => false): Promise<void> {
  working.value++
  await action().catch((error) => isStale() || (diagnostics.value = diagnosticsOf(error)))
  working.value--
}

/** Files add up, so that meshes that were forgotten can follow. */
async function add(files: File[]): Promise<void> {
  if (files.length === 0) return
  await work(async () => {
    const added = await storeFiles(files)
    const [first] = ownArms(added)
    if (!first && ownArms(hashes.value).length === 0) {
      throw new InputError('None of these files is a URDF.', {
        hint: 'Choose the URDF together with its collision meshes.',
      })
    }
    hashes.value = { ...hashes.value, ...added }
    if (first) choice.value = first
  })
}

function robotOf(path: string): { model?: string; urdf?: string; srdf?: string } {
  if (!hasExtension(path, 'urdf', 'xacro')) return { model: path }
  const srdfs = Object.keys(hashes.value).filter((own) => hasExtension(own, 'srdf'))
  const isOnly = srdfs.length === 1 && ownArms(hashes.value).length === 1
  return { urdf: path, srdf: srdfs.find((own) => isOnly || stemOf(own) === stemOf(path)) }
}

watch(
  [choice, hashes],
  ([chosen, files], _, onCleanup) => {
    let stale = false
    onCleanup(() => (stale = true))
    if (chosen === null) return
    arm.value = undefined
    diagnostics.value = []
    const load = async (): Promise<void> => {
      const cell = await call('import/new-cell', { robot: robotOf(chosen), files })
      const { spec, inventory, warnings } = await checkFiles({ kind: 'cell', cell, files })
      if (stale) return
      arm.value = {
        spec: { ...spec, cell: withWorkInReach(cell, inventory) },
        name: inventory.linkage.name,
        joints: inventory.linkage.joints.length,
      }
      diagnostics.value = warnings
    }
    void work(load, () => stale)
  },
  { immediate: true },
)
void add(props.files ?? [])
</script>

<template>
  <AppDialog :title :width="780" @close="emit('close')">
    <div class="arm-dialog">
      <div class="choices">
        <FormField
          v-slot="{ id }"
          label="Arm"
          :help="arm && `${arm.name}, with ${plural(arm.joints, 'joint')}`"
        >
          <SelectInput :id v-model="choice" :options />
        </FormField>
        <div>
          <h3>Your own arm</h3>
          <p class="muted">
            A URDF with its collision meshes, a zip of them, or a JSON file of an arm’s parameters.
          </p>
        </div>
        <div class="toolbar">
          <NButton @click="pickFiles(CELL_EXTENSIONS, { multiple: true }).then(add)">Add files…</NButton>
          <NButton @click="pickFolder().then(add)">Add a folder…</NButton>
        </div>
        <DiagnosticList v-if="arm" :diagnostics />
      </div>
      <div class="preview panel">
        <CellView v-if="arm" :problem="arm.spec" />
        <p v-else-if="working > 0" class="muted">Finding a home for the arm…</p>
        <DiagnosticList v-else :diagnostics />
      </div>
    </div>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="!arm || working > 0" @click="emit('close', arm)">{{
        action
      }}</NButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.arm-dialog {
  display: grid;
  grid-template: 360px / 320px minmax(0, 1fr);
  gap: 16px;
}
.choices {
  display: flex;
  flex-direction: column;
  gap: 12px;
  overflow: auto;
}
.preview {
  position: relative;
  display: grid;
  place-items: safe center;
  overflow: auto;
}
</style>
