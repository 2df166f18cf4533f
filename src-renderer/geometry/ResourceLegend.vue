<script setup lang="ts">
import type { ResourceKey } from '@shared/charts/resources'

const MOST_LISTED = 24

defineProps<{ resources: ResourceKey[] }>()
</script>

<template>
  <ul class="muted" aria-label="Resources">
    <li v-for="({ name, color }, i) in resources.slice(0, MOST_LISTED)" :key="i" class="truncate">
      <i :style="{ background: color }" />{{ name }}
    </li>
    <li v-if="resources.length > MOST_LISTED">and {{ resources.length - MOST_LISTED }} more</li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  margin: 0;
  padding: 3px 12px;
  border-top: 1px solid var(--border);
  font-size: 11.5px;
  list-style: none;
}
li {
  max-width: 140px;
}
i {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-right: 5px;
  border-radius: 50%;
}
</style>
