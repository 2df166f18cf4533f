<script setup lang="ts">
import { changeRobot } from '@shared/cell/edits/robot'
import { POSTURE_PARTS, type PosturePart } from '@shared/cell/model'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import CheckField from '../../ui/fields/CheckField.vue'
import FieldGroup from '../../ui/fields/FieldGroup.vue'
import SelectField from '../../ui/fields/SelectField.vue'
import { useEditor } from '../editor/editor'
import { changeArm, changeTip, chooseSrdf } from '../files/arm-actions'
import ControllerFields from './ControllerFields.vue'
import JointSliders from './fields/JointSliders.vue'
import TextField from './fields/TextField.vue'
import VectorField from './fields/VectorField.vue'
import JointTable from './JointTable.vue'
import { namesAsOptions } from './use-entry'

const { document, loaded, jog } = useEditor()
const { scene } = loaded
const robot = computed(() => document.cell.robot)

const set = (label: string, changes: Parameters<typeof changeRobot>[1]): void =>
  document.edit(label, (cell) => changeRobot(cell, changes), { typing: true })

function setHome(): void {
  set('set home', { home: [...jog.value!] })
  jog.value = null
}

function lock(part: PosturePart, locked: boolean): void {
  const locks = POSTURE_PARTS.filter((own) => (own === part ? locked : robot.value.locks?.includes(own)))
  set('change locks', { locks: locks.length > 0 ? locks : null })
}

function setPackages(text: string): void {
  const packages = text.split(';').flatMap((folder) => folder.trim() || [])
  set('change packages', { packages: packages.length > 0 ? packages : null })
}
</script>

<template>
  <FieldGroup title="Arm">
    <div class="wide toolbar">
      <span class="truncate" style="flex: 1" :title="robot.urdf">{{
        scene?.linkage.name ?? robot.urdf ?? robot.model
      }}</span>
      <NButton size="small" @click="changeArm(document)">Change arm…</NButton>
    </div>
    <VectorField
      label="Base"
      :model-value="robot.base"
      @update:model-value="set('move robot', { base: $event })"
    />
  </FieldGroup>
  <FieldGroup :title="jog ? 'Joints' : 'Joints, at home'">
    <JointSliders :model-value="jog ?? robot.home" @update:model-value="jog = $event" />
    <NButton size="small" :disabled="!jog" @click="setHome">Set as home</NButton>
    <NButton size="small" :disabled="!jog" @click="jog = null">Go home</NButton>
  </FieldGroup>
  <JointTable v-if="scene" :scene />
  <FieldGroup title="Keep as at home">
    <CheckField
      v-for="part in POSTURE_PARTS"
      :key="part"
      :label="`The ${part}`"
      :model-value="robot.locks?.includes(part) ?? false"
      @update:model-value="lock(part, !!$event)"
    />
  </FieldGroup>
  <FieldGroup v-if="robot.urdf" title="URDF">
    <SelectField
      label="Tip"
      class="wide"
      unset="tool0, or else the deepest link"
      :options="namesAsOptions(scene?.linkage.links)"
      :model-value="robot.tip"
      @update:model-value="changeTip(document, $event ?? null)"
    />
    <div class="wide toolbar">
      <span class="truncate" style="flex: 1" :title="robot.srdf">{{ robot.srdf ?? 'No SRDF' }}</span>
      <NButton v-if="robot.srdf" size="small" @click="set('remove SRDF', { srdf: null })">Remove</NButton>
      <NButton v-else size="small" @click="chooseSrdf(document)">Choose…</NButton>
    </div>
    <TextField
      label="Package folders"
      class="wide"
      placeholder="The folders above the URDF"
      help="Among the cell’s files, with semicolons between them."
      :longest="1000"
      :value="robot.packages?.join('; ')"
      :commit="setPackages"
    />
  </FieldGroup>
  <ControllerFields v-if="scene && !scene.linkage.arm?.maker" :linkage="scene.linkage" />
</template>
