<script setup lang="ts">
/** Settings at the left, and what they give at the right. */
defineProps<{ stale: boolean }>()
</script>

<template>
  <div class="preview-layout">
    <div class="settings"><slot name="settings" /></div>
    <section class="outcome" aria-label="Preview" :aria-busy="stale"><slot /></section>
  </div>
</template>

<style scoped>
.preview-layout {
  display: grid;
  grid-template: minmax(0, 1fr) / 320px minmax(0, 1fr);
  gap: 12px;
  height: min(620px, 94vh - 140px);
}
.settings {
  padding: 0 10px 2px 2px;
  overflow-y: auto;
}
.outcome {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
.outcome[aria-busy='true'] {
  opacity: 0.6;
  transition: opacity 0.2s 0.3s;
}
</style>
