<script setup lang="ts">
import { CircleX, TriangleAlert } from '@lucide/vue'
import { describeRepeats, isError, type Diagnostic } from '@shared/input/diagnostic'
import { formatNumber } from '@shared/display'

const SHOWN = 200

/** With a `select` listener, each entry is a button. */
defineProps<{ diagnostics: Diagnostic[]; onSelect?: (diagnostic: Diagnostic) => void }>()

const placeOf = ({ file, line }: Diagnostic): string =>
  [file, line && `line ${line}`].filter(Boolean).join(', ')
</script>

<template>
  <ul class="diagnostics">
    <li v-for="(diagnostic, i) in diagnostics.slice(0, SHOWN)" :key="i">
      <component
        :is="onSelect ? 'button' : 'div'"
        class="entry"
        :class="{ 'plain-button': onSelect }"
        @click="onSelect?.(diagnostic)"
      >
        <component
          :is="isError(diagnostic) ? CircleX : TriangleAlert"
          role="img"
          :aria-label="diagnostic.severity"
          :size="15"
          :style="{ color: `var(--${diagnostic.severity})` }"
        />
        <span class="text">
          {{ diagnostic.message }} <span class="muted">{{ diagnostic.hint }}</span>
          {{ describeRepeats(diagnostic) }}
        </span>
        <span class="place muted">{{ placeOf(diagnostic) }}</span>
      </component>
    </li>
    <li v-if="diagnostics.length > SHOWN" class="entry muted">
      and {{ formatNumber(diagnostics.length - SHOWN) }} more
    </li>
  </ul>
</template>

<style scoped>
.diagnostics {
  margin: 0;
  padding: 0;
  list-style: none;
  overflow-wrap: anywhere;
}
.entry {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 4px 6px;
  border-radius: 4px;
}
button.entry:hover {
  background: var(--raised);
}
svg {
  flex: none;
  margin-top: 2px;
}
.text {
  flex: 1;
}
.place {
  max-width: 35%;
  font-size: 12px;
}
</style>
