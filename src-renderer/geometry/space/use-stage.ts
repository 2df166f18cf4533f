import type { Camera, Object3D } from 'three'
import { onBeforeUnmount, onMounted, ref, shallowRef, watchEffect, type Ref } from 'vue'
import { useTheme } from '../../app/theme'
import type { Cloud } from './cloud'
import { release, Stage } from './stage'

/** A press that moves more than this many pixels orbits. */
export const CLICK_SLACK = 4

export interface MountedStage {
  stage: Ref<Stage | undefined>
  /** True where there is no WebGL, and while the graphics card has dropped the view. */
  unavailable: Ref<boolean>
  /** Keeps a model in the scene, and builds it anew when what it reads changes. */
  show(build: () => Object3D | null): void
  /** Reports a press that did not orbit. */
  onClick(listener: (event: PointerEvent, camera: Camera, size: DOMRect) => void): void
  /** Reports the point of a cloud that a click hits, if any, and whether the click adds to the selection. */
  onPick(cloud: () => Cloud, listener: (row: number | null, adding: boolean) => void): void
}

/** A stage in the theme's colours, for as long as the calling component is mounted. */
export function useStage(host: Readonly<Ref<HTMLElement | null>>): MountedStage {
  const { colors } = useTheme()
  const stage = shallowRef<Stage>()
  const unavailable = ref(false)
  onMounted(() => {
    try {
      stage.value = new Stage(host.value!, (lost) => (unavailable.value = lost))
    } catch {
      unavailable.value = true
    }
  })
  onBeforeUnmount(() => stage.value?.dispose())
  watchEffect(() => stage.value?.setColors(colors.value))

  function show(build: () => Object3D | null): void {
    watchEffect((onCleanup) => {
      const model = stage.value && build()
      stage.value?.render()
      if (!model) return
      stage.value!.scene.add(model)
      onCleanup(() => release(model))
    })
  }

  const onClick: MountedStage['onClick'] = (listener) => {
    let pressed = { x: 0, y: 0 }
    onMounted(() => {
      const element = host.value!
      element.addEventListener('pointerdown', ({ x, y }) => (pressed = { x, y }))
      element.addEventListener('pointerup', (event) => {
        if (!stage.value || Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_SLACK) return
        listener(event, stage.value.camera, element.getBoundingClientRect())
      })
    })
  }

  const onPick: MountedStage['onPick'] = (cloud, listener) =>
    onClick(({ offsetX, offsetY, ctrlKey, metaKey }, camera, size) =>
      listener(cloud().rowAt(offsetX, offsetY, camera, size), ctrlKey || metaKey),
    )
  return { stage, unavailable, show, onClick, onPick }
}
