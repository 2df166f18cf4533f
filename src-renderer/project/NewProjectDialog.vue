<script setup lang="ts">
import { NButton, NInput } from 'naive-ui'
import { ref } from 'vue'
import { call } from '../app/api'
import { mayLeave } from '../app/leaving'
import AppDialog from '../ui/AppDialog.vue'
import FormField from '../ui/FormField.vue'

const emit = defineEmits<{ close: [] }>()
const name = ref('')

async function create(): Promise<void> {
  if (name.value.trim() && (await mayLeave())) await call('project/new', { name: name.value })
}
</script>

<template>
  <AppDialog title="New project" :width="420" @close="emit('close')">
    <form id="new-project" @submit.prevent="create">
      <FormField v-slot="{ id }" label="Name" help="A project is one file that holds tasks and their runs.">
        <NInput v-model:value="name" :input-props="{ id }" :maxlength="100" placeholder="" />
      </FormField>
    </form>
    <template #actions>
      <NButton @click="emit('close')">Cancel</NButton>
      <NButton type="primary" attr-type="submit" form="new-project" :disabled="!name.trim()">Create</NButton>
    </template>
  </AppDialog>
</template>
