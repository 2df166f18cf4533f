<script setup lang="ts">
import { Crosshair, Maximize, Move3d, Rotate3d } from '@lucide/vue'
import { handleOf } from '@shared/cell/edits/handles'
import { NButton } from 'naive-ui'
import { Color } from 'three'
import { computed, onBeforeUnmount, shallowRef, useTemplateRef, watch, watchEffect } from 'vue'
import { useCommands } from '../../app/commands'
import { useTheme } from '../../app/theme'
import IconButton from '../../ui/IconButton.vue'
import { tipPose } from '../view/poses'
import { useCellStage } from '../view/use-cell-stage'
import { useEditor } from './editor'
import { addOnSurface } from './entry-actions'
import { Gizmo } from './gizmo'
import ReachStatus from './ReachStatus.vue'
import { surfaceAt } from './surface'
import { NO_WEBGL } from '../../geometry/space/no-webgl'

const MODES = [
  { id: 'move', title: 'Move', shortcut: 'M', icon: Move3d },
  { id: 'turn', title: 'Turn', shortcut: 'R', icon: Rotate3d },
  { id: 'add', title: 'Add points', shortcut: 'P', icon: Crosshair },
] as const

const editor = useEditor()
const { document, loaded, reach, arm, mode, recipe } = editor
const { scene, loading } = loaded
const { colors } = useTheme()

const selected = computed(() => new Set(document.selection.rows))
const { stage, unavailable, bodies, marks, fit, onClick } = useCellStage(useTemplateRef('host'), loaded, {
  cell: () => document.cell,
  joints: () => arm.value.joints,
  tool: () => arm.value.tool,
  part: () => arm.value.part,
  isArmFaded: () => mode.value === 'add',
  isMarked: ({ key, row }) =>
    key === 'obstacles' && document.selection.key === key && selected.value.has(row),
  colorOf() {
    const [free, failed, unknown, marked] = (['success', 'error', 'muted', 'selection'] as const).map(
      (name) => new Color(colors.value[name]),
    )
    const { operations } = document.history.present.cell
    const known = reach.operations.value
    const picked = document.selection.key === 'operations' ? selected.value : undefined
    return (row) => {
      const reason = known.get(operations[row].name)?.reason
      return reason ? failed : picked?.has(row) ? marked : reason === null ? free : unknown
    }
  },
})

const gizmo = shallowRef<Gizmo>()
watch(stage, (ready) => {
  gizmo.value = new Gizmo(ready!, {
    onDrag: (cell) => (document.preview.value = cell),
    onDrop: (cell) => document.edit(mode.value, () => cell),
  })
})
onBeforeUnmount(() => {
  gizmo.value?.dispose()
  document.preview.value = null
})
watchEffect(() => gizmo.value?.setColors(colors.value))
watchEffect(() => {
  const tip = mode.value !== 'add' && scene.value && tipPose(scene.value, arm.value.joints)
  const handle = tip ? handleOf(document.cell, document.selection, tip) : null
  gizmo.value?.hold(handle, mode.value === 'turn' ? 'rotate' : 'translate')
})

onClick(({ offsetX: x, offsetY: y, button, ctrlKey, metaKey, shiftKey }, camera, size) => {
  if (button !== 0 || gizmo.value?.hasDragged) return
  if (mode.value === 'add') {
    // The arm goes to each new point, and must not stand in the way of the next.
    const surface = surfaceAt(bodies.obstacles, x, y, camera, size)
    if (surface) addOnSurface(editor, surface, shiftKey)
    return
  }
  const row = marks.map((own) => own.rowAt(x, y, camera, size)).find((found) => found !== null)
  const hit =
    row === undefined ? surfaceAt(bodies, x, y, camera, size)?.owner : { key: 'operations' as const, row }
  if (!hit) document.select('workFrame')
  else if (hit.key === 'robot') document.select('robot')
  else if (ctrlKey || metaKey) document.toggle(hit.key, hit.row)
  else document.select(hit.key, [hit.row])
})

useCommands([
  ...MODES.map(({ id, title, shortcut }) => ({
    id: `cell.${id}`,
    title,
    shortcut,
    run: () => (mode.value = id),
  })),
  { id: 'cell.fit', title: 'Fit the view', shortcut: 'F', run: fit },
])
</script>

<template>
  <div class="viewport" @keydown.esc="mode === 'add' && (mode = 'move')">
    <div class="tools toolbar">
      <NButton
        v-for="{ id, title, shortcut, icon } in MODES"
        :key="id"
        size="small"
        :quaternary="mode !== id"
        :secondary="mode === id"
        :type="mode === id ? 'primary' : 'default'"
        :aria-pressed="mode === id"
        :title="`${title} (${shortcut})`"
        @click="mode = id"
      >
        <template #icon><component :is="icon" :size="15" /></template>
        {{ title }}
      </NButton>
      <IconButton label="Fit the view" :icon="Maximize" @click="fit" />
      <ReachStatus />
    </div>
    <div class="picture">
      <div
        ref="host"
        class="stage"
        :class="mode"
        tabindex="0"
        role="img"
        aria-label="The cell. Arrow keys pan, and orbit with Shift."
        :aria-busy="loading"
      />
      <p v-if="unavailable" class="hint">{{ NO_WEBGL }} The tree and the fields work without it.</p>
      <p v-else-if="loading || document.reading.value > 0" class="hint">Reading the cell’s files…</p>
      <p v-else-if="mode === 'add'" class="hint">
        Click a surface to add a point{{ recipe && ` with the recipe ${recipe}` }}. Shift-click to go on as a
        path.
      </p>
    </div>
  </div>
</template>

<style scoped>
.viewport {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.tools {
  flex: 0 0 38px;
  gap: 2px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
}
.picture {
  position: relative;
  flex: 1;
}
.stage {
  position: absolute;
  inset: 0;
  outline: none;
}
.stage.add :deep(canvas) {
  cursor: crosshair !important;
}
.hint {
  position: absolute;
  inset: auto 0 10px;
  width: fit-content;
  max-width: 94%;
  margin: auto;
  padding: 3px 10px;
  border-radius: 12px;
  background: var(--raised);
  font-size: 12px;
  pointer-events: none;
}
</style>
