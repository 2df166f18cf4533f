import type { Mesh } from '@shared/robot/solid'
import type { Scene } from '@shared/cell/scene'
import type { Joints } from '@shared/robot/arm'
import { kinematicsOf, type Kinematics } from '@shared/robot/kinematics'
import { linkPoses } from '@shared/robot/linkage'
import { poseOf } from '@shared/robot/orientation'
import { compose, degrees, IDENTITY, invert, rotate, type Vector } from '@shared/robot/pose'
import { World } from '../cell/collision/world'
import { middleOf, spreadOf, type Envelope } from './envelope'

/** Where the tool may wait, outwards and upwards from the shoulder, in shares of the reach. The usual places come first. */
const PLACES = [0.15, 0.3, 0, 0.5, -0.3, -0.5].flatMap((up) => [0.55, 0.45, 0.7, 0.3].map((out) => [out, up]))
const HEADINGS = [0, 90, 180, 270]
/** Degrees, or millimetres, that a home keeps from limits and singularities. */
const MARGIN = 10
/** A penalty that outweighs all matters of taste. */
const FLAW = 100
/** Of each place, the best so many candidates are checked for links that touch. */
const CHECKED = 12

interface Candidate {
  joints: Joints
  penalty: number
}

const byPenalty = (a: Candidate, b: Candidate): number => a.penalty - b.penalty
const tenths = (value: number): number => Math.round(value * 10) / 10 + 0

/** Chooses a home for an arm whose base is the world's origin. The scene's own home and obstacles are ignored. */
export class HomeFinder {
  private readonly kinematics: Kinematics
  private readonly middle: Joints

  constructor(
    private readonly scene: Scene,
    private readonly meshes: Map<string, Mesh>,
    private readonly envelope: Envelope,
  ) {
    this.kinematics = kinematicsOf(scene.linkage, scene.limits)
    this.middle = middleOf(scene.linkage)
  }

  /**
   * The posture is chosen at the arm's front and then swung
   * towards the work, so that the arm never reaches backwards over its head.
   */
  find(work?: Vector): Joints {
    const found: Candidate[] = []
    for (const place of PLACES) {
      found.push(...this.rated(this.solutionsAt(place)))
      if (found.some(({ penalty }) => penalty < FLAW)) break
    }
    // An arm with few joints, or one that hangs, may have no way to point down at those places.
    if (found.length === 0) found.push(...this.rated(spreadOf(this.scene.linkage)))
    const best = found.sort(byPenalty)[0]?.joints ?? this.middle
    return (work && this.rated([this.swung(best, work)])[0]?.joints) ?? best
  }

  private solutionsAt([out, up]: number[]): Joints[] {
    const { centre, reach } = this.envelope
    const fromTool = invert(this.scene.tools[0].tcp)
    return HEADINGS.flatMap((heading) => {
      const tool = poseOf([centre[0] + out * reach, centre[1], centre[2] + up * reach, 180, 0, heading])
      return this.kinematics.branches(compose(tool, fromTool), this.middle)
    })
  }

  /** The best of those that are within limits. */
  private rated(solutions: Joints[]): Candidate[] {
    const { scene, meshes } = this
    return solutions
      .map((joints) => joints.map((value, i) => tenths(this.nearMiddle(value, i))))
      .filter((joints) =>
        joints.every((value, i) => value >= scene.limits[i][0] && value <= scene.limits[i][1]),
      )
      .map((joints) => ({ joints, penalty: this.penaltyOf(joints) }))
      .sort(byPenalty)
      .slice(0, CHECKED)
      .map(({ joints, penalty }) => {
        // Links that touch at home are never checked against each other again.
        const { touchingAtHome } = new World({ ...scene, home: joints }, meshes)
        return { joints, penalty: penalty + 5 * touchingAtHome.length }
      })
  }

  private nearMiddle(value: number, joint: number): number {
    if (this.scene.linkage.joints[joint].kind === 'sliding') return value
    return value + 360 * Math.round((this.middle[joint] - value) / 360)
  }

  private penaltyOf(joints: Joints): number {
    const { linkage, limits, tools } = this.scene
    const nudged = joints.flatMap((value, i) =>
      [-1, -0.5, 0.5, 1].map((by) => joints.with(i, value + by * MARGIN)),
    )
    const isSingular = [joints, ...nudged].some((near) => this.kinematics.singularity(near) !== null)
    const isCramped = joints.some(
      (value, i) => value < limits[i][0] + MARGIN || value > limits[i][1] - MARGIN,
    )
    const offMiddle = joints.reduce(
      (sum, value, i) =>
        sum + Math.abs(value - this.middle[i]) / Math.min(360, limits[i][1] - limits[i][0] || 1),
      0,
    )

    const poses = linkPoses(linkage, joints, IDENTITY)
    const tool = compose(poses[linkage.tip], tools[0].tcp)
    const { centre, reach } = this.envelope
    // A high elbow, and a wrist that is not folded back under the forearm.
    const moving = poses.filter((_, link) => linkage.links[link].drive && !this.isSpare(link))
    const height = moving.reduce((sum, { origin }) => sum + origin[2], 0) / reach
    const spread = moving.reduce((sum, { origin }) => sum + Math.abs(origin[0] - centre[0]), 0) / reach
    const tilt = 1 + tool.z[2]
    return (
      FLAW * (2 * Number(isSingular) + 2 * Number(isCramped)) +
      30 * tilt +
      offMiddle -
      4 * height +
      2 * spread
    )
  }

  /** A link off the way to the tip, such as a balancer. */
  private isSpare(link: number): boolean {
    const { links, tip } = this.scene.linkage
    for (let at = tip; at >= 0; at = links[at].parent) if (at === link) return false
    return true
  }

  /** With the first upright joint turned as far towards a point as its limits allow. */
  private swung(joints: Joints, [x, y]: Vector): Joints {
    const { linkage, limits } = this.scene
    const poses = linkPoses(linkage, joints, IDENTITY)
    const link = linkage.links.findIndex(({ drive }) => drive?.kind === 'turning')
    const drive = linkage.links[link]?.drive
    const up = drive ? rotate(poses[link], drive.axis)[2] : 0
    if (!drive || Math.abs(up) < 0.99) return joints
    const [[ownX, ownY], [tipX, tipY]] = [poses[link].origin, poses[linkage.tip].origin]
    const turn = degrees(Math.atan2(y - ownY, x - ownX) - Math.atan2(tipY - ownY, tipX - ownX))
    const wanted = this.nearMiddle(joints[drive.joint] + Math.sign(up) * turn, drive.joint)
    const [low, high] = limits[drive.joint]
    return joints.with(drive.joint, Math.max(low + MARGIN, Math.min(high - MARGIN, wanted)))
  }
}
