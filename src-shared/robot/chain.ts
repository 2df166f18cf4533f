import type { Drive, Link, Linkage } from './linkage'
import { compose, frameAlong, IDENTITY, invert, radians, type Pose } from './pose'

const flat = ({ x, y, z, origin }: Pose): number[] => [...x, ...y, ...z, ...origin]

/** The links that lead from the root to the tip, as indices. */
export function wayToTip({ links, tip }: Linkage): number[] {
  const way: number[] = []
  for (let link = tip; link >= 0; link = links[link].parent) way.unshift(link)
  return way
}

/** The fixed frames before, between and after the drives, turned so that every drive acts along z. */
function stagesOf(links: Link[]): { frames: Pose[]; drives: Drive[] } {
  const frames = [IDENTITY]
  const drives: Drive[] = []
  for (const { origin, drive } of links) {
    const pose = compose(frames.pop()!, origin)
    if (!drive) frames.push(pose)
    else {
      const along = frameAlong(drive.axis)
      frames.push(compose(pose, along), invert(along))
      drives.push(drive)
    }
  }
  return { frames, drives }
}

/**
 * A linkage from root to tip, compiled for the solvers. Joint values are degrees and millimetres. Derivatives are by
 * radians and in units of `size`, so that turning and sliding weigh alike on an arm of any scale.
 */
export class Chain {
  readonly count: number
  /** The arm's length in millimetres, from its first joint to the tip, with every slide at 0. */
  readonly size: number
  /** For each joint, the degrees or millimetres in one unit of a derivative. */
  readonly units: Float64Array
  /** Whether a full turn of the joint changes nothing. */
  readonly periodic: boolean[]
  /** After `move`: the tip's x, y and z axes and its origin. */
  readonly tip = new Float64Array(12)
  /** After `differentiate`: for each joint, three rates of the tip's position and three of its rotation. */
  readonly jacobian: Float64Array

  private readonly frames: Float64Array
  private readonly joints: Int32Array
  private readonly slides: Uint8Array
  /** A drive moves by gain × value + bias, in radians or millimetres. */
  private readonly gains: Float64Array
  private readonly biases: Float64Array
  /** Of each drive, its direction and a point on it. */
  private readonly axes: Float64Array

  constructor(linkage: Linkage) {
    const { frames, drives } = stagesOf(wayToTip(linkage).map((link) => linkage.links[link]))
    const inUnits = ({ kind }: Drive, value: number): number => (kind === 'sliding' ? value : radians(value))
    // What lies before the first turning joint, such as a pedestal on a rail, is no lever.
    const levers = frames.slice(drives.findIndex(({ kind }) => kind === 'turning') + 1)
    const length = levers.reduce((sum, { origin }) => sum + Math.hypot(...origin), 0)
    this.count = linkage.joints.length
    this.size = Math.max(100, length)
    this.units = Float64Array.from(linkage.joints, ({ kind }) =>
      kind === 'sliding' ? this.size : 180 / Math.PI,
    )
    this.periodic = linkage.joints.map(
      ({ kind }, joint) =>
        kind === 'turning' &&
        drives.every(
          (drive) => drive.joint !== joint || (drive.kind === kind && Number.isInteger(drive.multiplier)),
        ),
    )
    this.jacobian = new Float64Array(6 * this.count)
    this.frames = Float64Array.from(frames.flatMap(flat))
    this.joints = Int32Array.from(drives, ({ joint }) => joint)
    this.slides = Uint8Array.from(drives, ({ kind }) => Number(kind === 'sliding'))
    this.gains = Float64Array.from(drives, (drive) => inUnits(drive, drive.multiplier))
    this.biases = Float64Array.from(drives, (drive) => inUnits(drive, drive.offset))
    this.axes = new Float64Array(6 * drives.length)
  }

  move(values: Float64Array): void {
    const { frames, joints, slides, gains, biases, axes, tip } = this
    // Each row of the tip's matrix is kept in four variables: its parts of x, y, z and the origin.
    let x0 = frames[0]
    let y0 = frames[3]
    let z0 = frames[6]
    let p0 = frames[9]
    let x1 = frames[1]
    let y1 = frames[4]
    let z1 = frames[7]
    let p1 = frames[10]
    let x2 = frames[2]
    let y2 = frames[5]
    let z2 = frames[8]
    let p2 = frames[11]
    for (let drive = 0, at = 12; drive < joints.length; drive++, at += 12) {
      axes[6 * drive] = z0
      axes[6 * drive + 1] = z1
      axes[6 * drive + 2] = z2
      axes[6 * drive + 3] = p0
      axes[6 * drive + 4] = p1
      axes[6 * drive + 5] = p2
      const value = gains[drive] * values[joints[drive]] + biases[drive]
      const cos = slides[drive] ? 1 : Math.cos(value)
      const sin = slides[drive] ? 0 : Math.sin(value)
      const u0 = cos * x0 + sin * y0
      const v0 = cos * y0 - sin * x0
      const w0 = z0
      const u1 = cos * x1 + sin * y1
      const v1 = cos * y1 - sin * x1
      const w1 = z1
      const u2 = cos * x2 + sin * y2
      const v2 = cos * y2 - sin * x2
      const w2 = z2
      const rise = frames[at + 11] + (slides[drive] ? value : 0)
      x0 = u0 * frames[at] + v0 * frames[at + 1] + w0 * frames[at + 2]
      x1 = u1 * frames[at] + v1 * frames[at + 1] + w1 * frames[at + 2]
      x2 = u2 * frames[at] + v2 * frames[at + 1] + w2 * frames[at + 2]
      y0 = u0 * frames[at + 3] + v0 * frames[at + 4] + w0 * frames[at + 5]
      y1 = u1 * frames[at + 3] + v1 * frames[at + 4] + w1 * frames[at + 5]
      y2 = u2 * frames[at + 3] + v2 * frames[at + 4] + w2 * frames[at + 5]
      z0 = u0 * frames[at + 6] + v0 * frames[at + 7] + w0 * frames[at + 8]
      z1 = u1 * frames[at + 6] + v1 * frames[at + 7] + w1 * frames[at + 8]
      z2 = u2 * frames[at + 6] + v2 * frames[at + 7] + w2 * frames[at + 8]
      p0 += u0 * frames[at + 9] + v0 * frames[at + 10] + w0 * rise
      p1 += u1 * frames[at + 9] + v1 * frames[at + 10] + w1 * rise
      p2 += u2 * frames[at + 9] + v2 * frames[at + 10] + w2 * rise
    }
    tip[0] = x0
    tip[3] = y0
    tip[6] = z0
    tip[9] = p0
    tip[1] = x1
    tip[4] = y1
    tip[7] = z1
    tip[10] = p1
    tip[2] = x2
    tip[5] = y2
    tip[8] = z2
    tip[11] = p2
  }

  /** At the values of the last `move`. The rates of rotation are multiplied by `weight`. */
  differentiate(weight = 1): void {
    const { jacobian, joints, slides, gains, units, axes, tip, size } = this
    for (let i = 0; i < jacobian.length; i++) jacobian[i] = 0
    for (let drive = 0; drive < joints.length; drive++) {
      const column = 6 * joints[drive]
      const rate = gains[drive] * units[joints[drive]]
      const x = rate * axes[6 * drive]
      const y = rate * axes[6 * drive + 1]
      const z = rate * axes[6 * drive + 2]
      if (slides[drive]) {
        jacobian[column] += x / size
        jacobian[column + 1] += y / size
        jacobian[column + 2] += z / size
        continue
      }
      const leverX = (tip[9] - axes[6 * drive + 3]) / size
      const leverY = (tip[10] - axes[6 * drive + 4]) / size
      const leverZ = (tip[11] - axes[6 * drive + 5]) / size
      jacobian[column] += y * leverZ - z * leverY
      jacobian[column + 1] += z * leverX - x * leverZ
      jacobian[column + 2] += x * leverY - y * leverX
      jacobian[column + 3] += x * weight
      jacobian[column + 4] += y * weight
      jacobian[column + 5] += z * weight
    }
  }

  /** The tip after the last `move`. */
  pose(): Pose {
    const { tip } = this
    return {
      x: [tip[0], tip[1], tip[2]],
      y: [tip[3], tip[4], tip[5]],
      z: [tip[6], tip[7], tip[8]],
      origin: [tip[9], tip[10], tip[11]],
    }
  }
}
