<script setup lang="ts">
import { Search } from '@lucide/vue'
import { NConfigProvider } from 'naive-ui'
import { watchEffect } from 'vue'
import FileNotice from '../project/FileNotice.vue'
import { useProjectStore } from '../project/project-store'
import ActivityBadge from '../runs/ActivityBadge.vue'
import { runCommand } from './commands'
import { dialogs } from './dialogs'
import FileDrop from './FileDrop.vue'
import MenuBar from './MenuBar.vue'
import SectionRail from './SectionRail.vue'
import { shortcutLabel } from './shortcuts'
import { naiveConfig } from './theme'
import { connected, desktop } from './transport'

const store = useProjectStore()
watchEffect(() => (document.title = store.info ? `${store.info.project.name} – Seqwright` : 'Seqwright'))
</script>

<template>
  <NConfigProvider v-bind="naiveConfig" class="app" preflight-style-disabled>
    <header class="top toolbar">
      <img src="./logo.svg" alt="Seqwright" width="20" height="20" />
      <MenuBar v-if="!desktop" />
      <span class="project muted truncate" :title="store.info?.project.path">{{
        store.info?.project.name
      }}</span>
      <span v-if="!connected" class="offline" role="alert"
        >Seqwright has stopped. Edits cannot be saved.</span
      >
      <ActivityBadge v-else />
      <button class="find plain-button toolbar muted" @click="runCommand('app.palette')">
        <Search :size="13" /> Find a command <kbd>{{ shortcutLabel('Mod+K') }}</kbd>
      </button>
    </header>
    <div class="notices"><FileNotice /></div>
    <SectionRail />
    <main>
      <RouterView v-slot="{ Component, route }">
        <component :is="Component" :key="route.path" />
      </RouterView>
    </main>
    <component
      :is="dialog.component"
      v-for="dialog in dialogs"
      :key="dialog.key"
      v-bind="dialog.props"
      @close="dialog.close"
    />
    <FileDrop />
  </NConfigProvider>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: 36px auto minmax(0, 1fr) / 80px minmax(0, 1fr);
  height: 100%;
}
.top,
.notices {
  grid-column: 1 / -1;
}
.top {
  padding-right: 10px;
}
img {
  margin: 0 14px 0 30px;
}
.project {
  flex: 1;
  text-align: center;
}
.offline {
  color: var(--error);
  font-weight: 500;
}
.find {
  flex: none;
  padding: 2px 8px;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--surface);
  font-size: 12px;
}
.find kbd {
  margin-left: 16px;
}
main {
  overflow: hidden;
  border: solid var(--border);
  border-width: 1px 0 0 1px;
  border-top-left-radius: 8px;
  background: var(--surface);
}
</style>
