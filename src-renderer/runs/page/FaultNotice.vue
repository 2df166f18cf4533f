<script setup lang="ts">
import type { RunRecord } from '@shared/api/runs'
import { describeFaults, faultReport } from '@shared/search/fault'
import { NButton } from 'naive-ui'
import { saveFile } from '../../app/files'

const { run } = defineProps<{ run: RunRecord }>()

function saveDetails(): Promise<boolean> {
  const { id, version, algorithm, parameters, seed, threads, budget, faults } = run
  const text = faultReport(
    { version, algorithm, parameters, seed, threads, budget },
    faults.map(({ details }) => details),
  )
  return saveFile(new File([text], `fault-in-run-${id}.txt`))
}
</script>

<template>
  <p class="fault" role="alert">
    <span>
      {{ describeFaults(run.faults, run.solution !== null) }} Please report it to the maintainers of
      Seqwright, with the task and the details.
    </span>
    <NButton size="small" @click="saveDetails">Save the details…</NButton>
  </p>
</template>

<style scoped>
.fault {
  display: flex;
  gap: 16px;
  align-items: center;
  justify-content: space-between;
}
</style>
