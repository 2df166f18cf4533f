import type { ImportLog } from '../../import-log'
import { distance, type Point } from '../geometry'
import { arcBetween, circleAt, sweepBetween, type Pen } from '../pen'

/** The head of a drilling machine, which leaves holes and slots with a pen. All lengths are millimetres. */
export class Drill {
  at: Point = [0, 0]
  down = false
  private cutting = false

  constructor(
    private readonly pen: Pen,
    private readonly log: ImportLog,
  ) {}

  lower(): void {
    this.down = true
  }

  /** A plunge that went nowhere has made a hole. */
  raise(): void {
    if (this.down && !this.cutting) this.hole(this.at)
    this.down = this.cutting = false
  }

  hole(at: Point): void {
    this.at = at
    this.pen.dot(at)
    this.log.count('hole')
  }

  line(to: Point): void {
    if (this.cut()) this.pen.lineTo(to)
    this.at = to
  }

  /** The shorter of the two arcs with this radius. `turn` is 1 for anticlockwise and −1 for clockwise. */
  arcOfRadius(to: Point, radius: number, turn: number): void {
    const sweep = 2 * Math.asin(Math.min(1, distance(this.at, to) / (2 * Math.abs(radius))))
    if (this.cut()) arcBetween(this.pen, this.at, to, turn * sweep)
    this.at = to
  }

  arcAbout(to: Point, centre: Point, turn: number): void {
    const [start, end] = [this.at, to].map(([x, y]) => Math.atan2(y - centre[1], x - centre[0]))
    const sweep = turn * sweepBetween(turn * start, turn * end)
    if (this.cut()) this.pen.arc(circleAt(centre, distance(centre, this.at)), start, sweep)
    this.at = to
  }

  /** Begins a slot if the tool has just gone down, and returns whether it is down. */
  private cut(): boolean {
    if (this.down && !this.cutting) {
      this.pen.moveTo(this.at)
      this.log.count('slot')
      this.cutting = true
    }
    return this.down
  }
}
