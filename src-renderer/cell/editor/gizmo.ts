import type { Handle } from '@shared/cell/edits/handles'
import type { Cell } from '@shared/cell/model'
import type { Colors } from '@shared/charts/palette'
import { radians } from '@shared/robot/pose'
import { Object3D } from 'three'
import { TransformControls } from 'three/examples/jsm/controls/TransformControls.js'
import type { Stage } from '../../geometry/space/stage'
import { CLICK_SLACK } from '../../geometry/space/use-stage'
import { poseOfObject, setPose } from '../view/poses'

/** A drag moves by whole millimetres and degrees, or with Shift by these. */
const COARSE = { millimetres: 10, degrees: 15 }

interface Listener {
  /** Null when the drag is given up. */
  onDrag(cell: Cell | null): void
  onDrop(cell: Cell): void
}

/** The arrows and rings by which the selection is dragged. */
export class Gizmo {
  /** The last press has moved far enough to be a drag. Until then it may be a click on what lies behind. */
  hasDragged = false
  private readonly controls: TransformControls
  private readonly grip = new Object3D()
  private handle: Handle | null = null
  private drag: { handle: Handle; cell: Cell | null } | null = null
  private coarse = false
  private readonly listening = new AbortController()

  constructor(
    private readonly stage: Stage,
    listener: Listener,
  ) {
    const canvas = stage.controls.domElement as HTMLElement
    const { signal } = this.listening
    let pressed = { x: 0, y: 0 }
    const onPress = ({ x, y }: PointerEvent): void => {
      pressed = { x, y }
      this.hasDragged = false
    }
    const onMove = ({ x, y, shiftKey }: PointerEvent): void => {
      this.setCoarse(shiftKey)
      this.hasDragged ||= this.drag !== null && Math.hypot(x - pressed.x, y - pressed.y) > CLICK_SLACK
    }
    canvas.addEventListener('pointerdown', onPress, { capture: true, signal })
    window.addEventListener('pointermove', onMove, { capture: true, signal })
    const giveUp = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape' || !this.drag) return
      this.drag = null
      this.controls.pointerUp(null)
      listener.onDrag(null)
    }
    window.addEventListener('keydown', giveUp, { signal })

    const controls = (this.controls = new TransformControls(stage.camera, canvas))
    controls.size = 0.85
    this.setCoarse(false)
    stage.scene.add(this.grip, controls.getHelper())
    controls.addEventListener('change', () => stage.render())
    controls.addEventListener('mouseDown', () => {
      stage.controls.enabled = false
      this.drag = this.handle && { handle: this.handle, cell: null }
    })
    controls.addEventListener('objectChange', () => {
      if (!this.drag) return
      const { handle } = this.drag
      if (!this.hasDragged) return void setPose(this.grip, handle.pose)
      // The distance is rounded and not the place, so that the other two coordinates stay as they were typed.
      const step = this.coarse ? COARSE.millimetres : 1
      const start = setPose(new Object3D(), handle.pose).position
      this.grip.position.sub(start).divideScalar(step).round().multiplyScalar(step).add(start)
      listener.onDrag((this.drag.cell = handle.moveTo(poseOfObject(this.grip))))
    })
    controls.addEventListener('mouseUp', () => {
      const cell = this.drag?.cell
      this.drag = null
      stage.controls.enabled = true
      if (cell) listener.onDrop(cell)
    })
  }

  hold(handle: Handle | null, mode: 'translate' | 'rotate'): void {
    if (this.drag) return
    this.handle = handle
    this.controls.mode = mode
    this.controls.space = mode === 'rotate' ? 'local' : 'world'
    if (handle) this.controls.attach(setPose(this.grip, handle.pose))
    else this.controls.detach()
    this.stage.render()
  }

  setColors({ error, success, work, selection }: Colors): void {
    this.controls.setColors(error, success, work, selection)
  }

  dispose(): void {
    this.listening.abort()
    this.controls.getHelper().removeFromParent()
    this.controls.dispose()
  }

  private setCoarse(coarse: boolean): void {
    this.coarse = coarse
    this.controls.rotationSnap = radians(coarse ? COARSE.degrees : 1)
  }
}
