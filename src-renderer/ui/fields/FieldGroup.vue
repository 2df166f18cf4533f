<script setup lang="ts">
/** Lays fields out in two columns. One with the class `wide` takes both. */
defineProps<{ title: string }>()
</script>

<template>
  <section class="field-group" :aria-label="title">
    <h3 class="wide muted">{{ title }}</h3>
    <slot />
  </section>
</template>

<style scoped>
.field-group {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 7px 10px;
}
.field-group + .field-group {
  margin-top: 12px;
  padding-top: 9px;
  border-top: 1px solid var(--border);
}
.field-group :deep(.wide) {
  grid-column: 1 / -1;
}
h3 {
  font-size: 11px;
  letter-spacing: 0.04em;
  text-transform: uppercase;
}
</style>
