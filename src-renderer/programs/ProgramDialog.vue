<script setup lang="ts">
import { ShieldAlert } from '@lucide/vue'
import { NButton } from 'naive-ui'
import AppDialog from '../ui/AppDialog.vue'
import FindingList from '../ui/FindingList.vue'
import PreviewLayout from '../ui/PreviewLayout.vue'
import type { ProgramDraft } from './use-program'

/** The default slot shows the program, once there is one. */
defineProps<{ runId: number; program: ProgramDraft; notice: string[]; width: number }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <AppDialog :title="`Export run ${runId}`" :width @close="$emit('close')">
    <PreviewLayout :stale="program.stale">
      <template #settings><slot name="settings" /></template>
      <div v-if="program.diagnostics.length > 0" role="status">
        <FindingList :diagnostics="program.diagnostics" />
      </div>
      <template v-if="program.preview">
        <slot :preview="program.preview" />
        <p class="muted truncate summary">{{ program.summary }}</p>
      </template>
    </PreviewLayout>
    <template #actions>
      <p class="notice toolbar"><ShieldAlert :size="16" aria-hidden="true" />{{ notice.join(' ') }}</p>
      <NButton @click="$emit('close')">Cancel</NButton>
      <NButton type="primary" :disabled="!program.preview" :loading="program.busy" @click="program.save"
        >Save</NButton
      >
    </template>
  </AppDialog>
</template>

<style scoped>
.summary {
  flex: none;
}
.notice {
  margin-right: auto;
  color: var(--warning);
}
</style>
