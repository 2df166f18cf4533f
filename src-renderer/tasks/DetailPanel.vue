<script setup lang="ts">
import { Maximize2, Minimize2 } from '@lucide/vue'
import { NButton } from 'naive-ui'
import { computed, defineAsyncComponent, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { Diagnostic } from '@shared/input/diagnostic'
import IconButton from '../ui/IconButton.vue'
import TabList from '../ui/TabList.vue'
import { useDocument } from './open-document'
import PrecedencePanel from './precedences/PrecedencePanel.vue'
import ProblemsPanel from './ProblemsPanel.vue'
import SettingsPanel from './settings/SettingsPanel.vue'
import TablePanel from './tables/TablePanel.vue'
import { TAB_TITLES, tabOf, tabsFor, type Revealer, type Tab } from './tabs'

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

const TextPanel = defineAsyncComponent(async () => {
  const loaded = await import('./text/TextPanel.vue')
  const { warmUp } = await import('./text/extensions')
  // Loading CodeMirror, its first start and a long text each take several frames; let input in between.
  await nextTask()
  warmUp()
  await nextTask()
  void document.text
  await nextTask()
  return loaded
})

const enlarged = defineModel<boolean>('enlarged', { required: true })
const document = useDocument()

const tabs = computed(() => tabsFor(document.task))
const isBlank = computed(
  () => !document.draft && document.task.configs.length + document.task.motions.length === 0,
)
const chosen = ref<Tab>(document.draft ? 'text' : 'configs')
const tab = computed(() => (tabs.value.includes(chosen.value) ? chosen.value : 'configs'))

const view = useTemplateRef<Revealer>('view')
/** A problem to go to, as soon as its view has loaded. */
const sought = shallowRef<Diagnostic>()

function goTo(diagnostic: Diagnostic): void {
  chosen.value = tab.value === 'text' || document.draft ? 'text' : tabOf(diagnostic)
  sought.value = diagnostic
}

watch(
  [sought, view],
  () => {
    if (!sought.value || !view.value) return
    view.value.reveal(sought.value)
    sought.value = undefined
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="details">
    <div class="tabs toolbar">
      <TabList
        :model-value="tab"
        :tabs
        :titles="TAB_TITLES"
        label="Views of the task"
        @update:model-value="chosen = $event"
      />
      <IconButton
        :label="enlarged ? 'Show the geometry' : 'Enlarge this panel'"
        :icon="enlarged ? Minimize2 : Maximize2"
        @click="enlarged = !enlarged"
      />
    </div>
    <div class="view" role="tabpanel" :aria-label="TAB_TITLES[tab]">
      <TextPanel v-if="tab === 'text'" ref="view" />
      <PrecedencePanel v-else-if="tab === 'precedences'" ref="view" />
      <SettingsPanel v-else-if="tab === 'settings'" ref="view" :inert="document.draft" />
      <TablePanel v-else :key="tab" ref="view" :name="tab" :label="TAB_TITLES[tab]" />
    </div>
    <p v-if="document.draft" class="draft toolbar" role="status">
      <span
        >The text is saved as a draft. Until it parses, the other views show the last version that did.</span
      >
      <NButton size="tiny" @click="document.discardDraft()">Discard draft</NButton>
    </p>
    <ProblemsPanel v-if="!isBlank" :diagnostics="document.diagnostics" @select="goTo" />
  </div>
</template>

<style scoped>
.details {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.tabs {
  flex: none;
  justify-content: space-between;
  padding: 0 8px 0 2px;
  border-bottom: 1px solid var(--border);
}
.view {
  flex: 1;
  min-height: 0;
}
.draft {
  justify-content: space-between;
  padding: 4px 10px;
  background: color-mix(in srgb, var(--warning) 14%, transparent);
  font-size: 12px;
}
</style>
