import { shallowReactive, type Ref } from 'vue'
import type { Spot } from '@shared/task/edits/drawing'
import { selectedRows, type Picture } from '../picture'
import { isEmpty, toggle, type Selection } from '../selection'
import type { Projection } from './projection'
import { panned, snapped, toWorld, type Point, type Viewport } from './viewport'

/** What a click does. `edit` selects, and lets points be dragged; `point` reports one spot a click. */
export type Tool = 'inspect' | 'edit' | 'point' | 'stroke'

export interface PlaneEvents {
  select: [selection: Selection]
  /** The spots of one finished click or stroke. */
  draw: [spots: Spot[]]
  move: [configs: number[], offset: number[]]
}

interface Surface {
  view: Ref<Viewport>
  picture: () => Picture
  projection: () => Projection
  axes: () => readonly number[]
  tool: () => Tool
  on: { [Name in keyof PlaneEvents]: (...args: PlaneEvents[Name]) => void }
}

/** A press that moves less than this many pixels is a click. */
const SLACK = 4

const pixelOf = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY })
const adds = (event: MouseEvent): boolean => event.ctrlKey || event.metaKey || event.shiftKey

/** Turns pointer events into panning, selecting, dragging and drawing. */
export class Gestures {
  /** What is under way, for the view to show. */
  readonly state = shallowReactive({
    pointer: null as Point | null,
    box: null as [Point, Point] | null,
    stroke: [] as Spot[],
    drag: null as { configs: number[]; offset: number[] } | null,
  })
  private press: {
    at: Point
    view: Viewport
    hit: Selection
    kind: 'click' | 'pan' | 'box' | 'drag'
  } | null = null

  constructor(private readonly surface: Surface) {}

  down(event: PointerEvent): void {
    if (event.button > 1) return
    ;(event.target as Element).setPointerCapture(event.pointerId)
    const at = pixelOf(event)
    const { view, projection } = this.surface
    this.press = { at, view: view.value, hit: projection().pick(at), kind: event.button ? 'pan' : 'click' }
  }

  move(event: PointerEvent): void {
    const { press, state, surface } = this
    const pixel = (state.pointer = pixelOf(event))
    if (!press) return
    const [dx, dy] = [pixel.x - press.at.x, pixel.y - press.at.y]
    if (press.kind === 'click' && Math.hypot(dx, dy) >= SLACK) {
      const grabs = surface.tool() === 'edit' && !isEmpty(press.hit)
      press.kind = event.shiftKey ? 'box' : grabs ? 'drag' : 'pan'
      if (press.kind === 'drag') state.drag = { configs: this.grab(press.hit), offset: [] }
    }
    if (press.kind === 'pan') surface.view.value = panned(press.view, dx, dy)
    if (press.kind === 'box') state.box = [press.at, pixel]
    if (state.drag) state.drag = { ...state.drag, offset: this.offset(dx, dy) }
  }

  up(event: PointerEvent): void {
    const { press, state, surface } = this
    if (state.box) surface.on.select(surface.projection().within(...state.box))
    if (state.drag) surface.on.move(state.drag.configs, state.drag.offset)
    if (press?.kind === 'click') this.click(press.at, press.hit, adds(event))
    this.press = state.box = state.drag = null
  }

  /** Moves the selection by so many pixels. */
  nudge(dx: number, dy: number): void {
    this.surface.on.move(this.grab(this.surface.picture().selection), this.offset(dx, dy))
  }

  finishStroke(): void {
    if (this.state.stroke.length > 1) this.surface.on.draw(this.state.stroke)
    this.cancel()
  }

  cancel(): void {
    this.press = this.state.box = this.state.drag = null
    this.state.stroke = []
  }

  private click(pixel: Point, hit: Selection, adding: boolean): void {
    const { state, surface } = this
    const tool = surface.tool()
    if (tool === 'inspect' || tool === 'edit') {
      return surface.on.select(adding ? toggle(surface.picture().selection, hit) : hit)
    }
    const spot = this.spotAt(pixel)
    if (tool === 'point') return surface.on.draw([spot])
    // The second click of a double click lands on the same spot.
    if (String(state.stroke.at(-1)?.position) === String(spot.position)) return this.finishStroke()
    state.stroke = [...state.stroke, spot]
  }

  private spotAt(pixel: Point): Spot {
    const { projection, picture, view } = this.surface
    const row = projection().rowAt(pixel)
    if (row !== null) return picture().shapes.task.configs[row]
    const { x, y } = toWorld(view.value, pixel)
    return { position: this.vector(x, y) }
  }

  /** The ConfigIDs that move with a hit: the whole selection, if the hit is part of it. */
  private grab(hit: Selection): number[] {
    const { shapes, selection } = this.surface.picture()
    const selected = new Set(selectedRows(shapes, selection))
    const rows = selectedRows(shapes, hit)
    const isPart = rows.every((row) => selected.has(row))
    if (!isPart) this.surface.on.select(hit)
    return (isPart ? [...selected] : rows).map((row) => shapes.task.configs[row].id)
  }

  private offset(dx: number, dy: number): number[] {
    const { scale } = this.surface.view.value
    return this.vector(dx / scale, -dy / scale)
  }

  /** A vector of the task's dimension, with the given values on the two axes shown. */
  private vector(x: number, y: number): number[] {
    const { axes, picture, view } = this.surface
    return Array.from({ length: picture().shapes.dimension || 2 }, (_, axis) =>
      snapped(view.value, axis === axes()[0] ? x : axis === axes()[1] ? y : 0),
    )
  }
}
