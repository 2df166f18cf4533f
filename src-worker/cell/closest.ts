import type { ClosestApproach, Segment, Trajectory } from '@shared/cell/cycle'
import { Playback } from '@shared/cell/playback'
import type { Contact, Load } from './collision/contact'
import { touchedBy } from './course/stage'
import type { Workplace } from './workplace'

/** Millimetres. Only what is nearer by this much takes the place of the closest so far, so a row of equal holes is quick. */
const PRECISION = 0.1
/** Seconds. Shorter stretches are not halved. */
const BRIEFEST = 2e-4

function loadOf(workplace: Workplace, { tool, part, operation, activity }: Segment): Load {
  const atWork = operation !== null && activity !== 'travel'
  return { tool, part, touches: atWork ? touchedBy(workplace.scene, workplace.recipes[operation]) : [] }
}

/** Halves each move for as long as the kernel cannot rule out that it comes nearer than the closest so far. */
export function closestApproach(workplace: Workplace, trajectory: Trajectory): ClosestApproach | null {
  const { world } = workplace
  const playback = new Playback(trajectory)
  let best = null as { contact: Contact; time: number; load: Load } | null
  const nearer = (): number => (best ? best.contact.distance - PRECISION : Infinity)

  const measure = (time: number, load: Load): void => {
    const joints = playback.jointsAt(time)
    if (best && world.spaceFor(load).keepsAway(joints, joints, nearer())) return
    const contact = world.closest(joints, load, best?.contact.distance)
    if (contact) best = { contact, time, load }
  }
  const search = (start: number, end: number, load: Load): void => {
    if (!best || nearer() <= 0 || end - start < BRIEFEST) return
    if (world.spaceFor(load).keepsAway(playback.jointsAt(start), playback.jointsAt(end), nearer())) return
    const middle = (start + end) / 2
    measure(middle, load)
    search(start, middle, load)
    search(middle, end, load)
  }

  // The stops come first: the closest is usually among them, and then few moves need halving.
  const moves = trajectory.segments.flatMap((segment, i) => {
    const [start, load] = [playback.starts[i], loadOf(workplace, segment)]
    measure(start, load)
    measure(start + segment.duration, load)
    // A path is taken as so many straight lines in joint space.
    const lines = { pause: 0, joint: 1, path: segment.kind === 'path' ? 2 * segment.knots.length : 0 }[
      segment.kind
    ]
    return { start, step: segment.duration / lines, lines, load }
  })
  for (const { start, step, lines, load } of moves)
    for (let line = 0; line < lines; line++) search(start + line * step, start + (line + 1) * step, load)

  if (!best) return null
  const { contact, time, load } = best
  const { distance, clearance, body, other: obstacle } = contact
  return { time, distance, clearance, body, obstacle, points: world.locate(contact, load) }
}
