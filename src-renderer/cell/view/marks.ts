import { radians } from '@shared/robot/pose'
import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Points,
  PointsMaterial,
  Vector3,
  type Camera,
  type Color,
  type Material,
} from 'three'
import { discTexture } from '../../geometry/space/cloud'
import type { Size } from '../../geometry/use-canvas'

/** Of the stroke that shows where the tool comes from, in millimetres. */
const AXIS_LENGTH = 18
/** How near a click must be, in pixels. */
const REACH = 8

/** What is drawn of one operation. */
export interface Mark {
  row: number
  frames: number[][]
  /** A path is a line with a dot where it begins. Anything else has a dot on every frame. */
  line?: 'open' | 'closed'
}

/** Work lies on surfaces, which would hide half of it, so it is drawn a little nearer to the camera. */
export function lifted<T extends Material>(material: T): T {
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = shader.vertexShader.replace(
      '#include <project_vertex>',
      '#include <project_vertex>\ngl_Position = projectionMatrix * vec4(0.992 * mvPosition.xyz, 1.0);',
    )
  }
  return material
}

function behind([x, y, z, rx, ry, rz]: number[]): number[] {
  const [a, b, c] = [radians(rx), radians(ry), radians(rz)]
  const [along, across] = [Math.cos(a) * Math.sin(b), Math.sin(a)]
  return [
    x - AXIS_LENGTH * (Math.cos(c) * along + Math.sin(c) * across),
    y - AXIS_LENGTH * (Math.sin(c) * along - Math.cos(c) * across),
    z - AXIS_LENGTH * Math.cos(a) * Math.cos(b),
  ]
}

/** Vertices, each of which belongs to an operation. */
class Vertices {
  readonly positions: number[] = []
  readonly rows: number[] = []

  add(row: number, point: number[]): void {
    this.positions.push(point[0], point[1], point[2])
    this.rows.push(row)
  }

  geometry(): BufferGeometry {
    return new BufferGeometry()
      .setAttribute('position', new BufferAttribute(new Float32Array(this.positions), 3))
      .setAttribute('color', new BufferAttribute(new Float32Array(this.positions.length), 3))
  }
}

/** Any number of operations in three draw calls. What a body hides still shows faintly. */
export class Marks extends Group {
  private readonly dots: Points<BufferGeometry, PointsMaterial>
  private readonly hidden: Points<BufferGeometry, PointsMaterial>
  private readonly lines = new LineSegments(undefined, lifted(new LineBasicMaterial({ vertexColors: true })))
  private rows = { dots: [] as number[], lines: [] as number[] }

  constructor(private readonly dotSize?: number) {
    super()
    const style = { vertexColors: true, map: discTexture(), alphaTest: 0.2, sizeAttenuation: false }
    const faint = { transparent: true, opacity: 0.3, depthTest: false }
    this.dots = new Points(new BufferGeometry(), lifted(new PointsMaterial(style)))
    this.hidden = new Points(this.dots.geometry, new PointsMaterial({ ...style, ...faint }))
    this.add(this.dots, this.hidden, this.lines)
  }

  build(marks: Mark[]): void {
    const [dots, lines] = [new Vertices(), new Vertices()]
    for (const { row, frames, line } of marks) {
      for (const frame of line ? frames.slice(0, 1) : frames) {
        dots.add(row, frame)
        lines.add(row, frame)
        lines.add(row, behind(frame))
      }
      const count = line === 'closed' ? frames.length : line ? frames.length - 1 : 0
      for (let i = 0; i < count; i++) {
        lines.add(row, frames[i])
        lines.add(row, frames[(i + 1) % frames.length])
      }
    }
    this.dots.geometry.dispose()
    this.lines.geometry.dispose()
    this.hidden.geometry = this.dots.geometry = dots.geometry()
    this.lines.geometry = lines.geometry()
    this.rows = { dots: dots.rows, lines: lines.rows }
    this.hidden.material.size = this.dots.material.size =
      this.dotSize ?? (marks.length > 1000 ? 4 : marks.length > 100 ? 6 : 8)
    this.visible = marks.length > 0
  }

  paint(colorOf: (row: number) => Color): void {
    for (const kind of ['dots', 'lines'] as const) {
      const colors = this[kind].geometry.getAttribute('color')
      if (!colors) continue
      this.rows[kind].forEach((row, i) => colorOf(row).toArray(colors.array, 3 * i))
      colors.needsUpdate = true
    }
  }

  /** The operation that appears nearest to a pixel, if one is within reach. */
  rowAt(x: number, y: number, camera: Camera, { width, height }: Size): number | null {
    const positions = this.lines.geometry.getAttribute('position')
    const [from, to] = [new Vector3(), new Vector3()]
    const isSeen = (point: Vector3, i: number): boolean => {
      point.fromBufferAttribute(positions, i).applyMatrix4(this.matrixWorld).project(camera)
      const seen = Math.abs(point.z) <= 1
      point.set(((point.x + 1) * width) / 2 - x, ((1 - point.y) * height) / 2 - y, 0)
      return seen
    }
    let nearest = null
    let least = REACH
    for (let i = 0; i < this.rows.lines.length; i += 2) {
      if (!isSeen(from, i) || !isSeen(to, i + 1)) continue
      to.sub(from)
      const share = Math.min(1, Math.max(0, -from.dot(to) / (to.lengthSq() || 1)))
      // Where strokes overlap, the one whose dot is under the pointer wins.
      const distance = from.addScaledVector(to, share).length() + share
      if (distance < least) [nearest, least] = [this.rows.lines[i], distance]
    }
    return nearest
  }
}
