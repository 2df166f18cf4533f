<script setup lang="ts">
import type { Diagnostic } from '@shared/input/diagnostic'
import { PROBLEM_LIMITS } from '@shared/problems/limits'
import { NInput } from 'naive-ui'
import { computed, useId, useTemplateRef } from 'vue'

/** Characters shown on each side of a fault. */
const CONTEXT = 24

const { fault = undefined } = defineProps<{ label: string; placeholder: string; fault?: Diagnostic }>()
const text = defineModel<string>({ required: true })
const id = useId()
const input = useTemplateRef('input')

const excerpt = computed(() => {
  if (fault?.column === undefined || text.value.trim() === '') return null
  const at = fault.column - 1
  const word = /^[\p{L}\p{N}_.]+|^./u.exec(text.value.slice(at))?.[0] ?? ' '
  const end = at + word.length
  return {
    before: text.value.slice(Math.max(0, at - CONTEXT), at),
    word,
    after: text.value.slice(end, end + CONTEXT),
  }
})

defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <div class="formula">
    <NInput
      ref="input"
      v-model:value="text"
      type="textarea"
      :autosize="{ minRows: 1, maxRows: 6 }"
      :maxlength="PROBLEM_LIMITS.formulaLength"
      :placeholder
      :status="fault && 'error'"
      :input-props="{
        'aria-label': label,
        'aria-invalid': !!fault,
        'aria-describedby': id,
        spellcheck: false,
      }"
    />
    <p v-if="fault" :id class="fault">
      {{ fault.message }} <span class="muted">{{ fault.hint }}</span>
      <code v-if="excerpt"
        >{{ excerpt.before }}<mark>{{ excerpt.word }}</mark
        >{{ excerpt.after }}</code
      >
    </p>
  </div>
</template>

<style scoped>
.formula {
  flex: 1;
  min-width: 0;
}
.n-input {
  font-family: var(--mono);
}
.fault {
  margin-top: 3px;
  color: var(--error);
  font-size: 12px;
}
code {
  display: block;
  color: var(--muted);
  white-space: pre-wrap;
}
mark {
  background: color-mix(in srgb, var(--error) 20%, transparent);
  color: var(--error);
}
</style>
