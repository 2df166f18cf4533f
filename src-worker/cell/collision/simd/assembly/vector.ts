import { all, dot } from './lanes'

/** Three numbers in single precision, the same for all lanes. */
@unmanaged
export class Triple {
  x: f32
  y: f32
  z: f32

  @inline dot(x: v128, y: v128, z: v128): v128 {
    return dot(all(this.x), all(this.y), all(this.z), x, y, z)
  }
}

/** A vector in each lane. */
@unmanaged
export class Vectors {
  x: v128
  y: v128
  z: v128

  @inline set(x: v128, y: v128, z: v128): void {
    this.x = x
    this.y = y
    this.z = z
  }

  @inline dot(x: v128, y: v128, z: v128): v128 {
    return dot(this.x, this.y, this.z, x, y, z)
  }
}

/** One vector in double precision, for what is worked out a lane at a time. */
@unmanaged
export class Vector {
  x: f64
  y: f64
  z: f64

  @inline set(x: f64, y: f64, z: f64): Vector {
    this.x = x
    this.y = y
    this.z = z
    return this
  }

  @inline copy(a: Vector): Vector {
    return this.set(a.x, a.y, a.z)
  }

  @inline read(a: Triple): Vector {
    return this.set(a.x, a.y, a.z)
  }

  @inline readLane(a: Vectors, lane: i32): Vector {
    const at = changetype<usize>(a) + 4 * lane
    return this.set(load<f32>(at), load<f32>(at, 16), load<f32>(at, 32))
  }

  /** Becomes a + times × b. */
  @inline sum(a: Vector, times: f64, b: Vector): Vector {
    return this.set(a.x + times * b.x, a.y + times * b.y, a.z + times * b.z)
  }

  @inline scale(times: f64, a: Vector): Vector {
    return this.set(times * a.x, times * a.y, times * a.z)
  }

  @inline cross(a: Vector, b: Vector): Vector {
    return this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)
  }

  @inline dot(a: Vector): f64 {
    return this.x * a.x + this.y * a.y + this.z * a.z
  }

  @inline get length(): f64 {
    return sqrt(this.dot(this))
  }
}

export const VECTOR = 24

export function vectorAt(memory: usize, place: i32): Vector {
  return changetype<Vector>(memory + VECTOR * place)
}

export function tripleAt(memory: usize, place: i32): Triple {
  return changetype<Triple>(memory + 12 * place)
}
