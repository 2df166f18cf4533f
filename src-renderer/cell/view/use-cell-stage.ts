import { recipeOf } from '@shared/cell/defaults'
import { framesOf } from '@shared/cell/edits/operations'
import type { Cell, CellOperation } from '@shared/cell/model'
import type { Joints } from '@shared/robot/arm'
import { xyzwprOf } from '@shared/robot/orientation'
import { AxesHelper, Box3, GridHelper, Vector3, type Color, type Object3D } from 'three'
import { computed, watch, watchEffect, type Ref } from 'vue'
import { useTheme } from '../../app/theme'
import { cornersOf } from '../../geometry/space/stage'
import { useStage, type MountedStage } from '../../geometry/space/use-stage'
import { Bodies, type Owner } from './bodies'
import { Marks, type Mark } from './marks'
import { setPose, toolPose } from './poses'
import type { LoadedScene } from './use-scene'

/** The view is fitted to the arm and its work, and to the obstacles within this share of their size around them. */
const NEARBY = 0.25

/** What to draw. Each is read reactively. */
export interface Showing {
  cell: () => Cell
  joints: () => Joints
  tool: () => number
  part: () => number | null
  colorOf: () => (operation: number) => Color
  isArmFaded?: () => boolean
  isMarked?: (owner: Owner) => boolean
}

export interface CellStage extends MountedStage {
  bodies: Bodies
  marks: Marks[]
  fit: () => void
}

export const markOf = (operation: CellOperation, row: number): Mark => ({
  row,
  frames: framesOf(operation),
  line: operation.path && (operation.closed ? 'closed' : 'open'),
})

/** Draws a cell in an element, and redraws only what an edit or a move of the arm changes. */
export function useCellStage(
  host: Readonly<Ref<HTMLElement | null>>,
  { scene, meshes, loading }: LoadedScene,
  showing: Showing,
): CellStage {
  const mounted = useStage(host)
  const { stage, show } = mounted
  const { colors } = useTheme()
  const bodies = new Bodies()
  const [onWork, inJoints] = [new Marks(), new Marks()]
  const [workAxes, toolAxes] = [new AxesHelper(80), new AxesHelper(40)]
  Object.assign(workAxes.material, { depthTest: false })
  workAxes.renderOrder = 1
  watch(stage, () => stage.value?.scene.add(bodies, onWork, inJoints, workAxes, toolAxes))

  // Each of these gives a new object whenever it has built something, for the effects that must follow it.
  const built = computed(() => {
    const isMarked = showing.isMarked ?? (() => false)
    if (scene.value) bodies.build(scene.value, showing.cell(), meshes.value, colors.value, isMarked)
    return { scene: scene.value }
  })
  const operations = computed(() => showing.cell().operations)
  const marked = computed(() => (onWork.build(operations.value.map(markOf)), {}))
  const jointRows = computed(() => [...operations.value.keys()].filter((row) => operations.value[row].joints))
  const markedInJoints = computed(() => {
    const shown = jointRows.value.length > 0 && scene.value
    const mark = (row: number): Mark[] => {
      const operation = operations.value[row]
      const { tool } = recipeOf(showing.cell(), operation)
      return shown ? [{ row, frames: [xyzwprOf(toolPose(shown, operation.joints!, tool))] }] : []
    }
    inJoints.build(jointRows.value.flatMap(mark))
    return {}
  })

  watchEffect(() => {
    const { scene } = built.value
    toolAxes.visible = workAxes.visible = scene !== null
    if (!scene) return
    bodies.pose(showing.joints(), showing.tool(), showing.part())
    bodies.fadeArm(showing.isArmFaded?.() ?? false)
    setPose(toolAxes, toolPose(scene, showing.joints(), showing.tool()))
    setPose(workAxes, scene.work)
    setPose(onWork, scene.work)
    stage.value?.render()
  })
  watchEffect(() => {
    void [marked.value, markedInJoints.value]
    const colorOf = showing.colorOf()
    for (const marks of [onWork, inJoints]) marks.paint(colorOf)
    stage.value?.render()
  })

  function fit(): void {
    const boxesOf = (objects: Object3D[]): Box3[] =>
      objects.map((object) => new Box3().setFromObject(object)).filter((box) => !box.isEmpty())
    const unionOf = (boxes: Box3[]): Box3 => boxes.reduce((all, box) => all.union(box), new Box3())
    bodies.updateMatrixWorld()
    const parts = bodies.obstacles.children.filter((_, row) => showing.cell().obstacles?.[row]?.on === 'work')
    const core = boxesOf([...bodies.arm.children, ...parts, onWork, inJoints, workAxes])
    const around = unionOf(core)
    around.expandByScalar(NEARBY * around.getSize(new Vector3()).length())
    const boxes = [...core, ...boxesOf(bodies.obstacles.children).filter((box) => around.containsBox(box))]
    stage.value?.fit(unionOf(boxes), boxes.flatMap(cornersOf))
  }
  // The view is fitted again when a new arm or mesh has been read, and for no other edit.
  const subject = computed<string | undefined>((previous) =>
    stage.value && scene.value && !loading.value
      ? `${scene.value.linkage.name} ${meshes.value.size}`
      : previous,
  )
  watch(subject, fit, { flush: 'post' })

  // Without obstacles nothing would show where the ground is.
  const isBare = computed(() => scene.value?.obstacles.length === 0)
  show(() =>
    isBare.value
      ? new GridHelper(3000, 30, colors.value.border, colors.value.border).rotateX(Math.PI / 2)
      : null,
  )
  return { ...mounted, bodies, marks: [onWork, inJoints], fit }
}
