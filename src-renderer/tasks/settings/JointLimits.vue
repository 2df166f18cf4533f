<script setup lang="ts">
import { NInputNumber } from 'naive-ui'
import { computed } from 'vue'
import { dimensionOf, setDimension } from '@shared/task/edits/costs'
import { useDocument } from '../open-document'

const LIMITS = [
  { key: 'trapezoidSpeed', title: 'Speed', per: '/s' },
  { key: 'trapezoidAcceleration', title: 'Acceleration', per: '/s²' },
] as const

const document = useDocument()
const joints = computed(() => dimensionOf(document.task))

function set(key: (typeof LIMITS)[number]['key'], joint: number, value: number | null): void {
  if (value === null) return
  const whole = setDimension(document.task, joints.value)
  document.edit('set joint limit', () => ({ ...whole, [key]: whole[key].with(joint, value) }), {
    typing: true,
  })
}
</script>

<template>
  <table aria-label="Joint limits">
    <thead>
      <tr>
        <td />
        <th v-for="{ key, title, per } in LIMITS" :key scope="col">
          {{ title }}<br /><span class="muted"
            >{{ document.task.annotations.Units ?? 'units' }}{{ per }}</span
          >
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="joint in joints" :key="joint">
        <th scope="row">J{{ joint }}</th>
        <td v-for="{ key, title } in LIMITS" :key :data-key="key">
          <NInputNumber
            size="small"
            placeholder=""
            :show-button="false"
            :input-props="{ 'aria-label': `${title} of joint ${joint}` }"
            :value="document.task[key][joint - 1] ?? null"
            @update:value="set(key, joint - 1, $event)"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
th {
  font-size: 12px;
  font-weight: 500;
  text-align: left;
}
</style>
