import type { Scene } from '@shared/cell/scene'
import { formatNumber } from '@shared/display'
import type { Joints } from '@shared/robot/arm'
import { Hindrance } from './hindrance'

/** Degrees by which rounding may carry a joint past its limit. */
const SLACK = 1e-6

/**
 * For each joint, what can be added to it, in degrees of whole turns, so that all these knots lie within its limits:
 * nearest to home first. If `fixed`, only nothing can.
 */
export function turnsOf(
  { limits, linkage, home }: Scene,
  knots: Joints[],
  fixed: boolean,
): number[][] | Hindrance {
  const turns: number[][] = []
  let worst = { joint: 0, excess: 0, knot: knots[0] }
  let total = 0
  limits.forEach(([low, high], joint) => {
    let [lowest, highest] = [knots[0], knots[0]]
    for (const knot of knots) {
      if (knot[joint] < lowest[joint]) lowest = knot
      if (knot[joint] > highest[joint]) highest = knot
    }
    const excessAt = (turn: number): number =>
      Math.max(low - lowest[joint] - turn, highest[joint] + turn - high)
    const free = !fixed && linkage.joints[joint].kind === 'turning'
    const central = free ? 360 * Math.round((low + high - lowest[joint] - highest[joint]) / 720) : 0
    const own = [central]
    for (const step of free ? [-360, 360] : [])
      for (
        let turn = central + step;
        excessAt(turn) <= SLACK && Math.abs(turn - central) <= 720;
        turn += step
      )
        own.push(turn)
    const away = (turn: number): number => Math.abs(knots[0][joint] + turn - home[joint])
    turns.push(own.sort((a, b) => away(a) - away(b)))
    total += Math.max(0, excessAt(central))
    if (excessAt(central) > worst.excess)
      worst = { joint, excess: excessAt(central), knot: highest[joint] + central > high ? highest : lowest }
  })
  if (worst.excess <= SLACK) return turns
  const { joint, excess, knot } = worst
  const unit = linkage.joints[joint].kind === 'turning' ? '°' : ' mm'
  const reason = (): string =>
    `joint ${joint + 1} past its limit by ${formatNumber(excess, excess < 10 ? 2 : 3)}${unit}`
  return new Hindrance('limit', () => ({ reason: reason(), joints: knot }), total)
}

export const countOf = (turns: number[][]): number => turns.reduce((count, own) => count * own.length, 1)

/** Every combination, beginning with the one that is nearest to home in each joint. */
export const combinationsOf = (turns: number[][]): Joints[] =>
  turns.reduce<number[][]>((heads, own) => heads.flatMap((head) => own.map((turn) => [...head, turn])), [[]])
