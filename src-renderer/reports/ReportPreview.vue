<script setup lang="ts">
import type { ReportRequest } from '@shared/api/reports'
import { ref, useTemplateRef, watch } from 'vue'
import { call, useEvent } from '../app/api'
import { usePreview } from '../ui/use-preview'
import DiagnosticList from '../ui/DiagnosticList.vue'

const { request } = defineProps<{ request: ReportRequest }>()
// A run's report follows it to its end. A comparison would take a core from the runs that it waits for.
const changes = ref(0)
useEvent(
  'runs/changed',
  ({ ids }) => request.subject.kind === 'run' && ids.includes(request.subject.id) && changes.value++,
)
const { result, failure, stale } = usePreview(
  () => [request, changes.value],
  () => call('reports/preview', request),
)

// Each answer loads the frame anew, which must not lose the reader's place.
const frame = useTemplateRef('frame')
let place = 0
watch(result, () => (place = frame.value?.contentWindow?.scrollY ?? 0))
const restore = (): void => frame.value?.contentWindow?.scrollTo(0, place)
</script>

<template>
  <div class="preview" :aria-busy="stale">
    <DiagnosticList v-if="failure.length > 0" class="panel" :diagnostics="failure" />
    <iframe
      v-else-if="result"
      ref="frame"
      title="Preview"
      sandbox="allow-same-origin"
      :srcdoc="result.html"
      :class="{ stale }"
      @load="restore"
    />
    <p v-else class="muted" role="status">Preparing the report…</p>
  </div>
</template>

<style scoped>
.preview {
  display: flex;
  align-items: flex-start;
  justify-content: center;
  min-height: 0;
  padding: 16px 16px 0;
  background: var(--raised);
}
iframe {
  width: min(100%, 860px);
  height: 100%;
  border: 1px solid var(--border);
  border-bottom: 0;
  color-scheme: light;
}
/* The delay keeps quick answers from flickering. */
.stale {
  opacity: 0.6;
  transition: opacity 0.15s 0.6s;
}
p {
  align-self: center;
}
</style>
