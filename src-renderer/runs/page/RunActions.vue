<script setup lang="ts">
import { Ellipsis } from '@lucide/vue'
import { isActive } from '@shared/runs/status'
import { NButton } from 'naive-ui'
import { computed } from 'vue'
import { call } from '../../app/api'
import { runCommand, useCommands, type Command } from '../../app/commands'
import { openDialog } from '../../app/dialogs'
import { router } from '../../app/router'
import { nounOf } from '../../tasks/task-actions'
import MenuButton from '../../ui/MenuButton.vue'
import { deleteRuns, editTask, exportsOf, restoreRevision } from '../run-actions'
import { openRestart } from '../start'
import ChooseRunDialog from './ChooseRunDialog.vue'
import type { SolvedRun } from '@shared/runs/figures'

const { open } = defineProps<{ open: SolvedRun }>()
const noun = nounOf(open.run.kind)
const active = computed(() => isActive(open.run))
const canContinue = computed(() => !active.value && open.run.solution !== null)
const exports = computed(() => exportsOf(open.run, open.problem))
/** What a cell is solved for, so it gets a button of its own. */
const program = computed(() =>
  open.run.kind === 'cell' ? exports.value.find(({ isProgram }) => isProgram) : undefined,
)

async function pair(): Promise<void> {
  const other = await openDialog<number>(ChooseRunDialog, { run: open.run })
  if (other) await router.push(`/runs/${open.run.id}/beside/${other}`)
}

async function remove(): Promise<void> {
  const { id } = open.run
  await router.push('/runs')
  await deleteRuns([id])
}

const more: Command[] = [
  { id: 'run.pair', title: 'Show beside another run…', menu: 'Run', order: 60, run: pair },
  {
    id: 'run.restore',
    title: `Restore the ${noun} as this run saw it`,
    menu: 'Run',
    order: 61,
    run: () => restoreRevision(open.run),
  },
  { id: 'run.delete', title: 'Delete run', menu: 'Run', order: 62, run: remove },
]
useCommands([
  {
    id: 'run.again',
    title: 'Run again…',
    menu: 'Run',
    order: 10,
    shortcut: 'Mod+Enter',
    run: () => openRestart(open.run, 'again'),
  },
  {
    id: 'run.continue',
    title: 'Continue from this result…',
    menu: 'Run',
    order: 11,
    shortcut: 'Mod+Shift+Enter',
    enabled: () => canContinue.value,
    run: () => openRestart(open.run, 'continue'),
  },
  {
    id: 'run.cancel',
    title: 'Cancel run',
    menu: 'Run',
    order: 12,
    shortcut: 'Mod+.',
    enabled: () => active.value,
    run: () => call('runs/cancel', { ids: [open.run.id] }),
  },
  {
    id: 'run.task',
    title: `Edit the ${noun}`,
    menu: 'Run',
    order: 60,
    run: () => editTask(open.run),
  },
  {
    id: 'run.export',
    title: 'Export the result as JSON…',
    menu: 'File',
    order: 30,
    shortcut: 'Mod+E',
    enabled: () => canContinue.value,
    run: () => exports.value[0].run(),
  },
  {
    id: 'run.report',
    title: 'Report on this run…',
    menu: 'File',
    order: 31,
    run: () => router.push(`/reports?run=${open.run.id}`),
  },
  ...more,
])
</script>

<template>
  <NButton @click="runCommand('run.task')">Edit {{ noun }}</NButton>
  <NButton
    v-if="active"
    type="primary"
    title="Stops the run, and keeps its best so far"
    @click="runCommand('run.cancel')"
    >Cancel run</NButton
  >
  <template v-else>
    <NButton @click="runCommand('run.report')">Report…</NButton>
    <MenuButton label="Export" :items="exports" />
    <NButton :disabled="!canContinue" title="Searches on from this result" @click="runCommand('run.continue')"
      >Continue…</NButton
    >
    <NButton :type="program ? 'default' : 'primary'" @click="runCommand('run.again')">Run again…</NButton>
    <NButton v-if="program" type="primary" @click="program.run()">Program…</NButton>
  </template>
  <MenuButton label="More actions" :icon="Ellipsis" :items="more" />
</template>
