<script setup lang="ts">
import { ChevronDown, ChevronUp, CircleCheck } from '@lucide/vue'
import { computed, ref } from 'vue'
import { isError, type Diagnostic } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import DiagnosticList from '../ui/DiagnosticList.vue'
import { useDocument } from './open-document'

const emit = defineEmits<{ select: [diagnostic: Diagnostic] }>()
const document = useDocument()

const open = ref(true)
const isBlank = computed(
  () => !document.draft && document.task.configs.length + document.task.motions.length === 0,
)
const errors = computed(() => document.diagnostics.filter(isError))
const warnings = computed(() => document.diagnostics.filter((diagnostic) => !isError(diagnostic)))
</script>

<template>
  <section v-if="!isBlank" class="problems" aria-label="Problems">
    <p v-if="document.diagnostics.length === 0" class="heading toolbar muted">
      <CircleCheck :size="13" color="var(--success)" /> No problems
    </p>
    <template v-else>
      <button class="heading toolbar plain-button" :aria-expanded="open" @click="open = !open">
        <component :is="open ? ChevronDown : ChevronUp" :size="13" />
        <span v-if="errors.length > 0" class="errors">{{ plural(errors.length, 'error') }}</span>
        <span v-if="warnings.length > 0" class="warnings">{{ plural(warnings.length, 'warning') }}</span>
      </button>
      <DiagnosticList
        v-if="open"
        class="list"
        :diagnostics="[...errors, ...warnings]"
        @select="emit('select', $event)"
      />
    </template>
  </section>
</template>

<style scoped>
.problems {
  flex: none;
  border-top: 1px solid var(--border);
  font-size: 12px;
}
.heading {
  width: 100%;
  height: 24px;
  padding: 0 10px;
}
.errors {
  color: var(--error);
  font-weight: 600;
}
.warnings {
  color: var(--warning);
  font-weight: 600;
}
.list {
  max-height: 70px;
  padding: 0 4px;
  overflow: auto;
}
</style>
