import { formatNumber } from '@shared/display'
import type { Joints } from '@shared/robot/arm'
import type { Kinematics } from '@shared/robot/kinematics'
import type { Pose } from '@shared/robot/pose'

/** From the least to the most telling: a configuration that only collides has got further than one that is out of reach. */
const KINDS = ['far', 'limit', 'posture', 'straying', 'singular', 'contact', 'cramped'] as const

/** Why the arm cannot do some work in one configuration. */
export class Hindrance {
  constructor(
    private readonly kind: (typeof KINDS)[number],
    /** Most hindrances are never shown, and some are dear to put into words. */
    readonly explain: () => { reason: string; joints: Joints | null },
    /** Of two of a kind, the smaller says more. */
    private readonly size = 0,
  ) {}

  saysMoreThan(other: Hindrance): boolean {
    const ahead = KINDS.indexOf(this.kind) - KINDS.indexOf(other.kind)
    return ahead > 0 || (ahead === 0 && this.size < other.size)
  }
}

/** `where` is empty, or a phrase such as " on the way in". */
export function outOfReach(
  kinematics: Kinematics,
  tip: Pose,
  where: string,
  kind: 'far' | 'straying',
): Hindrance {
  return new Hindrance(kind, () => {
    const { millimetres, joints } = kinematics.shortfall(tip)
    if (millimetres >= 0.05)
      return {
        reason: `too far by ${formatNumber(millimetres, millimetres < 100 ? 2 : 4)} mm${where}`,
        joints,
      }
    const what = kind === 'far' ? "no configuration within the joints' limits" : 'the arm cannot follow'
    return { reason: what + where, joints }
  })
}
