<script setup lang="ts">
import { NInput } from 'naive-ui'
import { ref, watch } from 'vue'
import { attempt } from '../../../app/feedback'
import { useHolder } from '../../../app/unsaved'
import FormField from '../../../ui/FormField.vue'

/** Text that counts once it is complete, since half a name might be that of something else. */
const {
  value = '',
  commit,
  placeholder = undefined,
  help = undefined,
  longest = 200,
} = defineProps<{
  label: string
  value?: string
  /** May refuse the text by throwing. */
  commit: (text: string) => void
  placeholder?: string
  help?: string
  longest?: number
  multiline?: boolean
}>()

const typed = ref(value)
watch(
  () => value,
  () => (typed.value = value),
)

function finish(): void {
  const text = typed.value
  // What is accepted comes back as `value`.
  typed.value = value
  if (text !== value) void attempt(() => commit(text.trim()))
}
useHolder({ flush: finish })
</script>

<template>
  <FormField v-slot="{ id }" :label :help>
    <NInput
      v-model:value="typed"
      :type="multiline ? 'textarea' : 'text'"
      :input-props="{ id }"
      :maxlength="longest"
      :placeholder="placeholder ?? ''"
      @blur="finish"
      @keydown.enter="multiline || finish()"
    />
  </FormField>
</template>
