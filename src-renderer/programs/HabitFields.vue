<script setup lang="ts">
import type { ExportChoices } from '@shared/programs/settings'
import { readTemplate } from '@shared/programs/template'
import { NButton } from 'naive-ui'
import { ref } from 'vue'
import { attempt } from '../app/feedback'
import { pickFiles } from '../app/files'
import type { Draft } from '../ui/fields/draft'
import FieldGroup from '../ui/fields/FieldGroup.vue'
import NumberField from '../ui/NumberField.vue'

/** `lines` is the limit that holds unless one is typed. */
defineProps<{ lines: string }>()
const draft = defineModel<Draft<ExportChoices>>({ required: true })
const name = ref('')

const choose = (): Promise<unknown> =>
  attempt(async () => {
    const [file] = await pickFiles(['json'])
    if (!file) return
    draft.value.template = readTemplate(new Uint8Array(await file.arrayBuffer()), file.name)
    name.value = file.name
  }, 'The template could not be read')
</script>

<template>
  <FieldGroup title="Your shop">
    <NumberField
      v-model="draft.maxLines"
      label="Split after"
      unit="lines"
      :placeholder="lines"
      integer
      :min="30"
      :max="1e7"
    />
    <div class="wide toolbar">
      <span class="truncate" style="flex: 1">{{ draft.template ? name : 'No template' }}</span>
      <NButton v-if="draft.template" size="small" @click="draft.template = null">Remove</NButton>
      <NButton
        v-else
        size="small"
        title="A JSON file with your own header, footer and actions"
        @click="choose"
        >Choose a template…</NButton
      >
    </div>
  </FieldGroup>
</template>
