import type { Colors } from '@shared/charts/palette'
import type { Joints } from '@shared/robot/arm'
import type { Robot } from '@shared/robot/robot'
import {
  ConeGeometry,
  CylinderGeometry,
  Group,
  Mesh,
  MeshStandardMaterial,
  SphereGeometry,
  Vector3,
} from 'three'

/** Cylinders and cones are made along y. */
const ALONG = new Vector3(0, 1, 0)
/** The radius of the first link, as a share of the arm's length. Each link is a little thinner than the last. */
const THICKNESS = 0.032
const TAPER = 0.88

/** An arm as rods between its joints, with a cone that ends at the tool's point. */
export class ArmModel extends Group {
  /** All its links end to end, in millimetres. */
  readonly length: number
  private readonly rods: Mesh[] = []
  private readonly balls: Mesh[] = []
  private readonly tip: Mesh

  constructor(
    private readonly robot: Robot,
    colors: Colors,
  ) {
    super()
    const corners = this.cornersAt([0, 0, 0, 0, 0, 0])
    this.length = corners.slice(1).reduce((sum, corner, i) => sum + corner.distanceTo(corners[i]), 0)
    const paint = (color: string): MeshStandardMaterial =>
      new MeshStandardMaterial({ color, roughness: 0.55 })
    const [body, joint] = [paint(colors.idlePenalty), paint(colors.accent)]
    const thickest = THICKNESS * this.length

    for (let i = 0; i + 1 < corners.length; i++) {
      const isTool = i + 2 === corners.length
      const radius = thickest * (isTool ? 0.15 : TAPER ** i)
      this.rods.push(new Mesh(new CylinderGeometry(radius, radius, 1, 24), body))
      if (i > 0 && !isTool) this.balls[i] = new Mesh(new SphereGeometry(1.3 * radius, 24, 16), joint)
    }
    const foot = new CylinderGeometry(1.5 * thickest, 1.9 * thickest, thickest, 32)
      .rotateX(Math.PI / 2)
      .translate(0, 0, thickest / 2)
    this.tip = new Mesh(
      new ConeGeometry(0.5 * thickest, thickest, 24).translate(0, -thickest / 2, 0),
      paint(colors.selection),
    )
    this.add(new Mesh(foot, body), this.tip, ...this.rods, ...this.balls.filter(Boolean))
  }

  cornersAt(joints: Joints): Vector3[] {
    return this.robot.chain(joints).map(({ origin }) => new Vector3(...origin))
  }

  pose(joints: Joints): void {
    const corners = this.cornersAt(joints)
    const axis = new Vector3(...this.robot.chain(joints).at(-1)!.z)
    const point = corners.at(-1)!.clone()
    this.tip.position.copy(point)
    this.tip.quaternion.setFromUnitVectors(ALONG, axis)
    // The rods stop where the cone begins.
    for (const corner of corners)
      if (corner.distanceTo(point) < 1e-6) corner.addScaledVector(axis, -THICKNESS * this.length)

    this.rods.forEach((rod, i) => {
      const span = corners[i + 1].clone().sub(corners[i])
      rod.visible = span.length() > 0
      rod.scale.y = span.length() || 1
      rod.position.copy(corners[i]).addScaledVector(span, 0.5)
      rod.quaternion.setFromUnitVectors(ALONG, span.normalize())
      this.balls[i]?.position.copy(corners[i])
    })
  }
}
