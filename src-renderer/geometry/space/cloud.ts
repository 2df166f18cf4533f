import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  ConeGeometry,
  GridHelper,
  InstancedMesh,
  LineBasicMaterial,
  LineDashedMaterial,
  LineSegments,
  MeshBasicMaterial,
  Object3D,
  Points,
  PointsMaterial,
  Vector3,
  type Camera,
} from 'three'
import type { Segments } from '../shapes'
import type { Size } from '../use-canvas'

const MOST_ARROWS = 400
const UP = new Vector3(0, 1, 0)
/** How near a click must be, in pixels. */
const REACH = 10

let disc: CanvasTexture | undefined

/** Makes a point round. */
export function discTexture(): CanvasTexture {
  if (disc) return disc
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 })
  const context = canvas.getContext('2d')!
  context.fillStyle = 'white'
  context.arc(16, 16, 15, 0, 2 * Math.PI)
  context.fill()
  return (disc = new CanvasTexture(canvas))
}

/** Points in space, by their rows, and the three.js objects that are made of them. */
export class Cloud {
  readonly box = new Box3()
  private readonly span: number

  /** Dashes and arrowheads are sized for a scene of the given span, or else for the points alone. */
  constructor(
    private readonly columns: ArrayLike<number>[],
    span?: number,
  ) {
    const point = new Vector3()
    for (let row = 0; row < columns[0].length; row++) this.box.expandByPoint(this.at(row, point))
    this.span = span ?? (this.box.getSize(point).length() || 1)
  }

  at(row: number, target = new Vector3()): Vector3 {
    const [xs, ys, zs] = this.columns
    return target.set(xs[row], ys[row], zs[row])
  }

  dots(rows: readonly number[], color: string, size: number, round = true): Points {
    const map = round ? discTexture() : null
    const material = new PointsMaterial({ color, size, map, alphaTest: 0.5, sizeAttenuation: false })
    return new Points(this.geometry(rows), material)
  }

  lines(segments: Segments, color: string, { dashed = false, opacity = 1 } = {}): LineSegments {
    const rows = Array.from({ length: 2 * segments.length }, (_, i) =>
      i % 2 ? segments.to[i >> 1] : segments.from[i >> 1],
    )
    const style = { color, opacity, transparent: opacity < 1 }
    if (!dashed) return new LineSegments(this.geometry(rows), new LineBasicMaterial(style))
    const dashes = { dashSize: this.span / 120, gapSize: this.span / 200 }
    const material = new LineDashedMaterial({ ...style, ...dashes })
    return new LineSegments(this.geometry(rows), material).computeLineDistances()
  }

  /** Cones halfway along the lines, or along an even sample of them. */
  arrows(segments: Segments, color: string): InstancedMesh {
    const stride = Math.ceil(segments.length / MOST_ARROWS) || 1
    const cone = new ConeGeometry(this.span / 260, this.span / 75, 8)
    const mesh = new InstancedMesh(
      cone,
      new MeshBasicMaterial({ color }),
      Math.ceil(segments.length / stride),
    )
    const pose = new Object3D()
    for (let i = 0; i < mesh.count; i++) {
      const from = this.at(segments.from[i * stride])
      const to = this.at(segments.to[i * stride])
      pose.position.lerpVectors(from, to, 0.5)
      pose.scale.setScalar(Math.min(1, (40 * from.distanceTo(to)) / this.span))
      pose.quaternion.setFromUnitVectors(UP, to.sub(from).normalize())
      pose.updateMatrix()
      mesh.setMatrixAt(i, pose.matrix)
    }
    return mesh
  }

  floor(color: string): GridHelper {
    const size = this.box.getSize(new Vector3())
    const grid = new GridHelper(1.1 * Math.max(size.x, size.y) || 1, 10, color, color).rotateX(Math.PI / 2)
    this.box.getCenter(grid.position).setZ(this.box.isEmpty() ? 0 : this.box.min.z - this.span / 500)
    return grid
  }

  /** The row of the point that appears nearest to a pixel, if one is within reach. */
  rowAt(x: number, y: number, camera: Camera, { width, height }: Size): number | null {
    const point = new Vector3()
    let nearest = null
    let least = REACH
    for (let row = 0; row < this.columns[0].length; row++) {
      this.at(row, point).project(camera)
      const distance = Math.hypot(((point.x + 1) * width) / 2 - x, ((1 - point.y) * height) / 2 - y)
      if (Math.abs(point.z) <= 1 && distance < least) [nearest, least] = [row, distance]
    }
    return nearest
  }

  private geometry(rows: readonly number[]): BufferGeometry {
    const positions = new Float32Array(3 * rows.length)
    const point = new Vector3()
    rows.forEach((row, i) => this.at(row, point).toArray(positions, 3 * i))
    return new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3))
  }
}
