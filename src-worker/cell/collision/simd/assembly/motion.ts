import { add, cross, dot, sub } from './lanes'
import { Triple, Vectors } from './vector'

/** Where a frame is at the middle of each lane's share of an edge, and how it moves there in half of that share. */
@unmanaged
export class Motion {
  /** A row of the rotation, which gives one coordinate of a point. */
  @inline row(place: i32): Vectors {
    return changetype<Vectors>(changetype<usize>(this) + 48 * place)
  }

  @inline get origin(): Vectors {
    return this.row(3)
  }

  /** A point at x moves by drift + spin × x. */
  @inline get spin(): Vectors {
    return this.row(4)
  }

  @inline get drift(): Vectors {
    return this.row(5)
  }

  @inline turn(row: i32, a: Triple): v128 {
    const values = this.row(row)
    return a.dot(values.x, values.y, values.z)
  }

  /** Writes a vector of the parent's as this frame sees it. */
  @inline look(x: v128, y: v128, z: v128, out: Vectors): void {
    const a = this.row(0)
    const b = this.row(1)
    const c = this.row(2)
    out.set(dot(a.x, b.x, c.x, x, y, z), dot(a.y, b.y, c.y, x, y, z), dot(a.z, b.z, c.z, x, y, z))
  }
}

export const MOTION = 6 * 48

const column = changetype<Vectors>(memory.data(48, 16))

/** Writes `moving` as `viewer` sees it. */
export function relate(moving: Motion, viewer: Motion, out: Motion): void {
  for (let offset: usize = 0; offset < 48; offset += 16) {
    const from = changetype<usize>(moving) + offset
    const to = changetype<usize>(out) + offset
    viewer.look(v128.load(from), v128.load(from, 48), v128.load(from, 96), column)
    v128.store(to, column.x)
    v128.store(to, column.y, 48)
    v128.store(to, column.z, 96)
  }
  const at = viewer.origin
  viewer.look(sub(moving.origin.x, at.x), sub(moving.origin.y, at.y), sub(moving.origin.z, at.z), out.origin)
  const x = sub(moving.spin.x, viewer.spin.x)
  const y = sub(moving.spin.y, viewer.spin.y)
  const z = sub(moving.spin.z, viewer.spin.z)
  viewer.look(x, y, z, out.spin)
  viewer.look(
    add(sub(moving.drift.x, viewer.drift.x), cross(y, at.z, z, at.y)),
    add(sub(moving.drift.y, viewer.drift.y), cross(z, at.x, x, at.z)),
    add(sub(moving.drift.z, viewer.drift.z), cross(x, at.y, y, at.x)),
    out.drift,
  )
}
