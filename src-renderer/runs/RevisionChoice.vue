<script setup lang="ts">
import type { ProblemKind } from '@shared/search/problem-spec'
import { nounOf } from '../tasks/task-actions'

export interface Revision {
  number: number
  /** Since the run. */
  edited: boolean
  /** A solution belongs to its revision, so a continued run cannot. */
  canChange: boolean
}

const { kind } = defineProps<{ revision: Revision; kind: ProblemKind }>()
const current = defineModel<boolean>({ required: true })
const noun = nounOf(kind)
</script>

<template>
  <p v-if="!revision.edited" class="revision muted">
    Solves revision {{ revision.number }}, which is the {{ noun }} as it is now.
  </p>
  <div v-else class="revision edited" role="group" aria-label="Revision">
    <p>The {{ noun }} has been edited since this run.</p>
    <template v-if="revision.canChange">
      <label class="toolbar"
        ><input v-model="current" type="radio" name="revision" :value="false" />Solve revision
        {{ revision.number }}, as this run saw it</label
      >
      <label class="toolbar"
        ><input v-model="current" type="radio" name="revision" :value="true" />Solve the {{ noun }} as it is
        now</label
      >
    </template>
    <p v-else>This continues on revision {{ revision.number }}, without the edits.</p>
  </div>
</template>

<style scoped>
.revision {
  margin-bottom: 12px;
}
.edited {
  display: grid;
  gap: 4px;
  padding: 8px 12px;
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--warning) 14%, transparent);
}
</style>
