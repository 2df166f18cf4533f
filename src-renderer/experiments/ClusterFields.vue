<script setup lang="ts">
import { NInput } from 'naive-ui'
import FormField from '../ui/FormField.vue'
import SelectInput from '../ui/SelectInput.vue'
import type { ClusterChoice } from './cluster-choice'

const choice = defineModel<ClusterChoice>({ required: true })

const PLACES = [
  { value: false, label: 'This computer' },
  { value: true, label: 'A cluster, through Redis' },
]
</script>

<template>
  <FormField v-slot="{ id }" label="Run on">
    <SelectInput :id v-model="choice.remote" :options="PLACES" />
  </FormField>
  <template v-if="choice.remote">
    <FormField
      v-slot="{ id }"
      label="Cluster address"
      help="Start “seqwright worker --queue” with it on each machine."
    >
      <NInput
        v-model:value="choice.address"
        placeholder="redis://host:6379"
        :input-props="{ id, spellcheck: false }"
      />
    </FormField>
    <FormField v-slot="{ id }" label="Password" help="It is never stored.">
      <NInput
        v-model:value="choice.password"
        type="password"
        placeholder="none"
        :input-props="{ id, autocomplete: 'off' }"
      />
    </FormField>
  </template>
</template>
