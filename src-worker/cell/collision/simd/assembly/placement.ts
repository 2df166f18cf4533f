import { Motion } from './motion'
import { Triple, VECTOR, Vector, vectorAt } from './vector'

/** One lane of a motion. */
@unmanaged
export class Placement {
  @inline private row(place: i32): Vector {
    return vectorAt(changetype<usize>(this), place)
  }

  @inline get spin(): Vector {
    return this.row(4)
  }

  @inline get drift(): Vector {
    return this.row(5)
  }

  read(motion: Motion, lane: i32): void {
    for (let place = 0; place < 6; place++) this.row(place).readLane(motion.row(place), lane)
  }

  @inline turn(a: Triple, out: Vector): Vector {
    out.read(a)
    return out.set(this.row(0).dot(out), this.row(1).dot(out), this.row(2).dot(out))
  }

  @inline place(a: Triple, out: Vector): Vector {
    return out.sum(this.turn(a, out), 1, this.row(3))
  }

  /** The reverse of `place`. */
  unplace(a: Triple, out: Vector): Vector {
    out.sum(out.read(a), -1, this.row(3))
    const y = out.y
    const z = out.z
    return out.scale(out.x, this.row(0)).sum(out, y, this.row(1)).sum(out, z, this.row(2))
  }
}

export const placement = changetype<Placement>(memory.data(6 * VECTOR, 8))
