/** Up to four points, and the point of their hull that is nearest to the origin. */
export class Simplex {
  readonly nearest = new Float64Array(3)
  /** The squared length of `nearest`. */
  square = Infinity
  private readonly points = new Float64Array(12)
  private count = 0
  /** A bit for each older point that `nearest` depends on, or −1 while the newest has brought nothing. */
  private needed = 0

  clear(): void {
    this.count = 0
    this.square = Infinity
  }

  /** Adds a point and drops those that are no longer needed. False if the hull came no nearer, or holds the origin. */
  add(point: Float64Array): boolean {
    const { points, count } = this
    for (let i = 0; i < 3; i++) points[3 * count + i] = point[i]
    if (count === 3 && this.holdsOrigin()) return false

    // Anything nearer than before lies on a corner, edge or face that has the new point.
    this.needed = -1
    this.offer(point[0], point[1], point[2], 0)
    for (let i = 0; i < count; i++) {
      this.offerEdge(point, i)
      for (let j = 0; j < i; j++) this.offerFace(point, i, j)
    }
    if (this.needed < 0) return false

    let kept = 0
    for (let i = 0; i <= count; i++) {
      if (i < count && !(this.needed & (1 << i))) continue
      for (let k = 0; k < 3; k++) points[3 * kept + k] = points[3 * i + k]
      kept++
    }
    this.count = kept
    return true
  }

  private offer(x: number, y: number, z: number, needed: number): void {
    const square = x * x + y * y + z * z
    if (!(square < this.square)) return
    this.square = square
    this.needed = needed
    this.nearest[0] = x
    this.nearest[1] = y
    this.nearest[2] = z
  }

  private offerEdge(a: Float64Array, i: number): void {
    const x = this.points[3 * i] - a[0]
    const y = this.points[3 * i + 1] - a[1]
    const z = this.points[3 * i + 2] - a[2]
    const share = -(a[0] * x + a[1] * y + a[2] * z) / (x * x + y * y + z * z)
    if (share > 0 && share < 1) this.offer(a[0] + share * x, a[1] + share * y, a[2] + share * z, 1 << i)
  }

  private offerFace(a: Float64Array, i: number, j: number): void {
    const { points } = this
    const ux = points[3 * i] - a[0]
    const uy = points[3 * i + 1] - a[1]
    const uz = points[3 * i + 2] - a[2]
    const vx = points[3 * j] - a[0]
    const vy = points[3 * j + 1] - a[1]
    const vz = points[3 * j + 2] - a[2]
    const nx = uy * vz - uz * vy
    const ny = uz * vx - ux * vz
    const nz = ux * vy - uy * vx
    const square = nx * nx + ny * ny + nz * nz
    // The origin falls on the plane at a + (alongU u + alongV v) ÷ square.
    const mx = ny * a[2] - nz * a[1]
    const my = nz * a[0] - nx * a[2]
    const mz = nx * a[1] - ny * a[0]
    const alongU = -(mx * vx + my * vy + mz * vz)
    const alongV = mx * ux + my * uy + mz * uz
    if (!(alongU > 0 && alongV > 0 && alongU + alongV < square)) return
    const height = (nx * a[0] + ny * a[1] + nz * a[2]) / square
    this.offer(nx * height, ny * height, nz * height, (1 << i) | (1 << j))
  }

  private holdsOrigin(): boolean {
    const first = this.volume(3, 6, 9)
    const second = -this.volume(0, 6, 9)
    const third = this.volume(0, 3, 9)
    const fourth = -this.volume(0, 3, 6)
    return first * second > 0 && first * third > 0 && first * fourth > 0
  }

  /** Signed, between the origin and three of the points. */
  private volume(a: number, b: number, c: number): number {
    const p = this.points
    return (
      p[a] * (p[b + 1] * p[c + 2] - p[b + 2] * p[c + 1]) +
      p[a + 1] * (p[b + 2] * p[c] - p[b] * p[c + 2]) +
      p[a + 2] * (p[b] * p[c + 1] - p[b + 1] * p[c])
    )
  }
}
