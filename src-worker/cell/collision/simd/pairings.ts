import type { Member } from '../member'
import type { Pair } from '../pairs'

/** The kernel moves the body on the later bone, and measures in the frame of the other. */
export const movingOf = ({ first, second }: Pair): Member => (first.bone < second.bone ? second : first)
export const viewedOf = ({ first, second }: Pair): Member => (first.bone < second.bone ? first : second)

/** The bodies of the pairs between one bone and another, or between one bone and the obstacles. */
export interface Pairing {
  bone: number
  viewer: number
  moving: Set<Member>
  viewed: Set<Member>
}

/** Those that hit most often come last: the obstacles, and the far end of the arm. */
export function pairingsOf(pairs: readonly Pair[], bones: number): Pairing[] {
  const pairings = new Map<number, Pairing>()
  for (const pair of pairs) {
    const moving = movingOf(pair)
    const viewed = viewedOf(pair)
    if (viewed.body.pieces.length === 0) continue
    const rank = (pair.obstacle < 0 ? viewed.bone : bones) * bones + moving.bone
    let pairing = pairings.get(rank)
    if (!pairing) {
      pairing = { bone: moving.bone, viewer: viewed.bone, moving: new Set(), viewed: new Set() }
      pairings.set(rank, pairing)
    }
    pairing.moving.add(moving)
    pairing.viewed.add(viewed)
  }
  return [...pairings].sort(([a], [b]) => a - b).map(([, pairing]) => pairing)
}
