import type { Joints } from '@shared/robot/arm'
import type { Contact, Load } from './contact'
import type { Pair } from './pairs'
import { PlainWorld } from './plain-world'
import { chartsOf } from './simd/chart'
import { Tenancy } from './simd/screen'
import { Space } from './simd/space'
import { MOVE_MARGIN } from './sweep'

/**
 * Answers what the arm hits in a scene; see docs/collisions.md. The kernel decides nearly everything, and the plain
 * checker measures the pairs that it names. Building it again for a moved scene is cheap.
 */
export class World extends PlainWorld {
  private readonly tenancy = new Tenancy(this.skeleton)
  private readonly charts = chartsOf(this.tenancy, this.scene.linkage, this.arm.withArm)
  private readonly spaces = new Map<readonly Pair[], Space>()

  spaceFor(load: Load): Space {
    const pairs = this.pairsOf(load)
    let space = this.spaces.get(pairs)
    if (!space) this.spaces.set(pairs, (space = new Space(this.tenancy, pairs, this.charts)))
    return space
  }

  override contactAt(joints: Joints, load: Load): Contact | null {
    this.requireFinite(joints)
    const suspects = this.spaceFor(load).suspects(joints, joints)
    return suspects.length === 0 ? null : this.amongAt(suspects, joints)
  }

  override obstructionAt(joints: Joints, load: Load): Contact | null {
    this.requireFinite(joints)
    const suspects = this.spaceFor(load).suspects(joints, joints, MOVE_MARGIN)
    return suspects.length === 0 ? null : this.amongAt(suspects, joints, MOVE_MARGIN)
  }

  override contactAlong(course: readonly Joints[], load: Load, stray?: Joints): Contact | null {
    for (const joints of course) this.requireFinite(joints)
    const space = this.spaceFor(load)
    for (let knot = course.length > 1 ? 1 : 0; knot < course.length; knot++) {
      const line = [course[Math.max(0, knot - 1)], course[knot]]
      const suspects = space.suspects(line[0], line[1], 0, stray)
      const contact = suspects.length === 0 ? null : this.amongAlong(suspects, line, load, stray)
      if (contact) return contact
    }
    return null
  }
}
