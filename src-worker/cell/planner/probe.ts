import type { Space } from '../collision/simd/space'
import type { Point } from './metric'

/** What each question counts as, about in proportion to its time. */
const WORK = { point: 1, move: 5, scanned: 1 / 400 }
const WORK_BETWEEN_ASKING = 256

/** The questions that one search puts to a space. It counts them, since time would differ from run to run. */
export class Probe {
  work = 0
  cancelled = false
  private askAt = 0

  constructor(
    private readonly space: Space,
    private readonly goOn: () => boolean,
  ) {}

  /** Whether there is work left before `limit`, and the caller still wants an answer. */
  allows(limit: number): boolean {
    if (this.work >= this.askAt && !this.cancelled) {
      this.askAt = this.work + WORK_BETWEEN_ASKING
      this.cancelled = !this.goOn()
    }
    return this.work < limit && !this.cancelled
  }

  /** Counts a look through so many points for the nearest. */
  scan(points: number): void {
    this.work += WORK.scanned * points
  }

  seemsFree(point: Point): boolean {
    this.work += WORK.point
    return this.space.seemsFree(point)
  }

  /** Certifies a move, one of whose ends is known to be free. */
  joins(from: Point, to: Point): boolean {
    this.work += WORK.move
    return this.space.isClear(from, to)
  }

  /** The same for two moves through a via point. */
  passes(from: Point, via: Point, to: Point): boolean {
    return this.seemsFree(via) && this.joins(to, via) && this.joins(from, via)
  }
}
