<script setup lang="ts">
import { ChevronDown, ChevronUp, CircleCheck } from '@lucide/vue'
import { computed, ref } from 'vue'
import { isError, type Diagnostic } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import DiagnosticList from '../ui/DiagnosticList.vue'

const { diagnostics } = defineProps<{ diagnostics: Diagnostic[] }>()
const emit = defineEmits<{ select: [diagnostic: Diagnostic] }>()

const open = ref(true)
const errors = computed(() => diagnostics.filter(isError))
const warnings = computed(() => diagnostics.filter((diagnostic) => !isError(diagnostic)))
</script>

<template>
  <section class="problems" aria-label="Problems">
    <p v-if="diagnostics.length === 0" class="heading toolbar muted">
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
