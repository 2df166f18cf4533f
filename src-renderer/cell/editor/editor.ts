import { recipeOf } from '@shared/cell/defaults'
import { entriesOf } from '@shared/cell/edits/entries'
import type { CellOperation } from '@shared/cell/model'
import type { Joints } from '@shared/robot/arm'
import { computed, inject, shallowRef, watch, type ComputedRef, type InjectionKey, type Ref } from 'vue'
import { call } from '../../app/api'
import { diagnosticsOf } from '../../app/feedback'
import type { CellDocument } from '../cell-document'
import { useScene, type LoadedScene } from '../view/use-scene'
import { useReach, type Reach } from './use-reach'

/** What the parts of the editor share. */
export interface Editor {
  document: CellDocument
  loaded: LoadedScene
  reach: Reach
  /** Where the sliders have put the arm, if it is not at home. It is no part of the cell. */
  jog: Ref<Joints | null>
  /** How the arm is shown, which follows the selection. `part` is the recipe whose part it holds. */
  arm: ComputedRef<{ joints: Joints; tool: number; part: number | null }>
  /** For new operations: the recipe that was last selected, itself or through an operation. */
  recipe: ComputedRef<string | undefined>
  /** What a click in the 3D view does, and which gizmo is shown. */
  mode: Ref<'move' | 'turn' | 'add'>
}

export function createEditor(document: CellDocument): Editor {
  const loaded = useScene(() => document.spec)
  const reach = useReach(
    () => document.history.present,
    (problem) =>
      call('cells/reach', { problem }).catch((error) => ({
        operations: [],
        diagnostics: diagnosticsOf(error),
      })),
  )
  const jog = shallowRef<Joints | null>(null)
  watch([() => document.cell.robot.model, () => document.cell.robot.urdf], () => (jog.value = null))

  /** The selected operation, or a stand-in for one with the selected recipe. */
  const operation = computed((): CellOperation | undefined => {
    const { cell, selection } = document
    if (selection.rows.length === 0) return undefined
    if (selection.key === 'operations') return cell.operations[selection.rows[0]]
    return selection.key === 'recipes'
      ? { name: '', recipe: cell.recipes![selection.rows[0]].name }
      : undefined
  })

  const arm = computed(() => {
    const { cell, selection } = document
    const resting = jog.value ?? cell.robot.home
    if (selection.key === 'settings') return { joints: cell.toolChange?.at ?? resting, tool: 0, part: null }
    if (!operation.value) {
      return { joints: resting, tool: selection.key === 'tools' ? (selection.rows[0] ?? 0) : 0, part: null }
    }
    const { tool, index } = recipeOf(cell, operation.value)
    const { name, joints, pick } = operation.value
    const holds = index >= 0 && (pick || selection.key === 'recipes')
    return {
      joints: joints ?? reach.operations.value.get(name)?.joints ?? resting,
      tool,
      part: holds ? index : null,
    }
  })

  const lastRecipe = shallowRef<string>()
  watch(operation, (now) => now && (lastRecipe.value = now.recipe), { immediate: true })
  const recipe = computed(() => {
    const recipes = entriesOf(document.cell, 'recipes')
    return (recipes.find(({ name }) => name === lastRecipe.value) ?? recipes.at(0))?.name
  })

  return { document, loaded, reach, jog, arm, recipe, mode: shallowRef('move') }
}

export const EDITOR: InjectionKey<Editor> = Symbol('cell editor')

export const useEditor = (): Editor => inject(EDITOR)!
