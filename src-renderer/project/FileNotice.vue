<script setup lang="ts">
import { NButton } from 'naive-ui'
import { computed, ref } from 'vue'
import { runCommand } from '../app/commands'
import { attempt } from '../app/feedback'
import { recoverProject } from './project-actions'
import { useProjectStore } from './project-store'

const store = useProjectStore()
const notice = computed(() => store.info?.notice)
const dismissedPath = ref<string>()
const knowsOfShare = ref(false)
</script>

<template>
  <div v-if="notice?.kind === 'lost'" class="notice lost toolbar" role="alert">
    <p>
      <strong>The project’s file has been deleted, replaced or moved away.</strong>
      Your work is still here, but is no longer saved to {{ notice.path }}.
    </p>
    <NButton size="small" @click="runCommand('project.open')">Open project…</NButton>
    <NButton size="small" type="primary" @click="attempt(recoverProject)">Continue in a new file</NButton>
  </div>
  <div v-else-if="store.info?.locked" class="notice toolbar" role="status">
    <p>
      <strong>Waiting for another program to unlock the project.</strong>
      Runs go on, and changes are saved as soon as it does.
    </p>
  </div>
  <div v-else-if="notice && notice.path !== dismissedPath" class="notice toolbar" role="alert">
    <p>
      <strong>The project’s file has moved.</strong>
      Your work is now saved to {{ notice.path }}.
    </p>
    <NButton size="small" @click="runCommand('project.copy')">Save a copy…</NButton>
    <NButton size="small" @click="dismissedPath = notice.path">Dismiss</NButton>
  </div>
  <div v-else-if="store.info?.onShare && !knowsOfShare" class="notice toolbar" role="status">
    <p>
      <strong>This project is on a network share.</strong>
      Saving is slower there, and only as safe as the server’s locks. Open it on one computer at a time.
    </p>
    <NButton size="small" @click="knowsOfShare = true">Dismiss</NButton>
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--warning);
  margin: 0 10px 8px;
  padding: 6px 8px 6px 12px;
  border: 1px solid var(--tone);
  border-radius: 8px;
  background: color-mix(in srgb, var(--tone) 10%, var(--surface));
}
.lost {
  --tone: var(--error);
}
p {
  flex: 1;
  margin: 0;
  overflow-wrap: anywhere;
}
</style>
