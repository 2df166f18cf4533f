import { inventoryKey, meshesOf, withoutWork } from '@shared/cell/edits/files'
import type { CellSpec } from '@shared/cell/model'
import { sceneOf, type Inventory, type Scene } from '@shared/cell/scene'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { BufferAttribute, BufferGeometry } from 'three'
import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { call } from '../../app/api'
import { diagnosticsOf } from '../../app/feedback'

/** Base64 characters that are decoded between two frames. A multiple of four. */
const PIECE = 2 ** 22

export interface LoadedScene {
  /** Null until the files of the cell as it is now have been read, and if they cannot be. */
  inventory: ComputedRef<Inventory | null>
  /** The last one that could be made, so that the picture stays while files are read. */
  scene: ComputedRef<Scene | null>
  /** By hash. They arrive after the scene. */
  meshes: Ref<ReadonlyMap<string, BufferGeometry>>
  loading: Ref<boolean>
  diagnostics: Ref<Diagnostic[]>
}

async function decode(base64: string): Promise<ArrayBuffer> {
  const padding = base64.endsWith('==') ? 2 : base64.endsWith('=') ? 1 : 0
  const bytes = new Uint8Array((base64.length / 4) * 3 - padding)
  for (let start = 0; start < base64.length; start += PIECE) {
    if (start > 0) await new Promise((resolve) => setTimeout(resolve))
    const binary = atob(base64.slice(start, start + PIECE))
    for (let i = 0, at = (start / 4) * 3; i < binary.length; i++) bytes[at++] = binary.charCodeAt(i)
  }
  return bytes.buffer
}

async function loadMesh(problem: CellSpec, mesh: string): Promise<BufferGeometry> {
  const { positions, indices } = await call('cells/mesh', { problem, mesh })
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(await decode(positions)), 3))
    .setIndex(new BufferAttribute(new Uint32Array(await decode(indices)), 1))
}

/** Follows a cell, and asks for its files again only when it names others. */
export function useScene(problem: () => CellSpec): LoadedScene {
  const key = computed(() => inventoryKey(problem()))
  const read = shallowRef<{ key: string; inventory: Inventory | null }>()
  const meshes = shallowRef(new Map<string, BufferGeometry>())
  const loading = shallowRef(true)
  const diagnostics = shallowRef<Diagnostic[]>([])

  async function load(asked: string, isStale: () => boolean): Promise<void> {
    const spec = withoutWork(problem())
    const answer = await call('cells/inventory', { problem: spec })
    if (isStale()) return
    read.value = { key: asked, inventory: answer.inventory }
    diagnostics.value = answer.diagnostics
    if (!answer.inventory) return
    const wanted = new Map<string, BufferGeometry>()
    for (const hash of meshesOf(spec.cell, answer.inventory)) {
      wanted.set(hash, meshes.value.get(hash) ?? (await loadMesh(spec, hash)))
      if (isStale()) return
    }
    for (const [hash, geometry] of meshes.value) if (!wanted.has(hash)) geometry.dispose()
    meshes.value = wanted
  }

  watch(
    key,
    async (asked, _, onCleanup) => {
      let stale = false
      onCleanup(() => (stale = true))
      loading.value = true
      await load(asked, () => stale).catch((error) => stale || (diagnostics.value = diagnosticsOf(error)))
      if (!stale) loading.value = false
    },
    { immediate: true },
  )

  const inventory = computed(() => (read.value?.key === key.value ? read.value.inventory : null))
  const scene = computed<Scene | null>((previous = null) => {
    if (!inventory.value) return previous
    const { cell } = problem()
    // A URDF without speeds cannot be timed, but can be drawn.
    const speeds = cell.robot.speeds ?? inventory.value.linkage.joints.map(({ speed }) => speed ?? 0)
    try {
      return sceneOf({ ...cell, robot: { ...cell.robot, speeds } }, inventory.value)
    } catch (error) {
      if (error instanceof InputError) return previous
      throw error
    }
  })
  return { inventory, scene, meshes, loading, diagnostics }
}
