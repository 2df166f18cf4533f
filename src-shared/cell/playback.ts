import type { Joints } from '../robot/arm'
import type { Segment, Trajectory } from './cycle'
import { jointsOn, pace, type Paced } from './timing/pace'

export function firstJoints(segment: Segment): Joints {
  if (segment.kind === 'pause') return segment.at
  return segment.kind === 'joint' ? segment.from : segment.knots[0]
}

export function lastJoints(segment: Segment): Joints {
  if (segment.kind === 'pause') return segment.at
  return segment.kind === 'joint' ? segment.to : segment.knots.at(-1)!
}

function startsOf(durations: number[]): number[] {
  let time = 0
  return durations.map((duration) => {
    const start = time
    time += duration
    return start
  })
}

/** The last of some ascending starts that is not after a time, or else the first. */
function indexAt(starts: number[], time: number): number {
  let [low, high] = [0, starts.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (starts[middle] <= time) low = middle
    else high = middle - 1
  }
  return low
}

/** Where the arm is at any moment of a trajectory, which has at least one segment. Times are seconds. */
export class Playback {
  /** Of each segment. */
  readonly starts: number[]
  readonly duration: number
  private latest: { segment: Segment; pieces: Paced[]; starts: number[] } | undefined

  constructor(readonly trajectory: Trajectory) {
    const { segments } = trajectory
    this.starts = startsOf(segments.map(({ duration }) => duration))
    this.duration = this.starts.at(-1)! + segments.at(-1)!.duration
  }

  segmentAt(time: number): Segment {
    return this.trajectory.segments[indexAt(this.starts, time)]
  }

  jointsAt(time: number): number[] {
    const index = indexAt(this.starts, time)
    const segment = this.trajectory.segments[index]
    const within = Math.max(0, time - this.starts[index])
    if (segment.kind === 'pause' || within >= segment.duration) return [...lastJoints(segment)]
    if (this.latest?.segment !== segment) {
      const pieces = pace(segment, this.trajectory)
      this.latest = { segment, pieces, starts: startsOf(pieces.map(({ ramp }) => ramp.duration)) }
    }
    const { pieces, starts } = this.latest
    const at = indexAt(starts, within)
    return jointsOn(pieces[at], pieces[at].ramp.coveredAt(within - starts[at]))
  }
}
