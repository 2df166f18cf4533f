<script setup lang="ts">
import { openRecentProject } from './project-actions'
import { useProjectStore } from './project-store'

const store = useProjectStore()
</script>

<template>
  <ul v-if="store.info?.recent.length" aria-label="Recent projects">
    <li v-for="{ name, path } in store.info.recent" :key="path">
      <button class="list-row plain-button" :title="path" @click="openRecentProject(path)">
        <span class="truncate">{{ name }}</span>
        <span class="path muted truncate">{{ path }}</span>
      </button>
    </li>
  </ul>
  <p v-else class="muted">Other projects that you open will be listed here.</p>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
.path {
  flex: 1 1 0;
  font-size: 12px;
  text-align: right;
}
</style>
