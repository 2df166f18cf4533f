import type { ImportLog } from '../../import-log'
import type { Point } from '../geometry'
import type { Pen, Piece } from '../pen'

/** Copies patterns of holes and slots. Each offset is from the copy before, and a pattern may hold repeated ones. */
export class StepAndRepeat {
  /** Where in the pen's pieces the open patterns begin, and where the last closed one did. */
  private readonly starts: number[] = []
  private start: number | undefined
  private pattern: Piece[] | undefined
  private offset: Point = [0, 0]

  constructor(
    private readonly pen: Pen,
    private readonly log: ImportLog,
  ) {}

  begin(): void {
    this.starts.push(this.pen.pieces.length)
  }

  /** A second end for one beginning takes in the copies so far. */
  end(): void {
    this.start = this.starts.pop() ?? this.start
    this.pattern = this.start === undefined ? undefined : this.pen.pieces.slice(this.start)
    this.offset = [0, 0]
  }

  finish(): void {
    this.starts.length = 0
    this.start = this.pattern = undefined
  }

  repeat([dx, dy]: Point, times: number, line: number): void {
    const { pattern, pen } = this
    if (!pattern)
      throw this.log.error(
        'A pattern is repeated that was not marked out by M25 and M01.',
        'Export the drill file without step and repeat.',
        line,
      )
    pen.spend(times * pattern.reduce((sum, { points }) => sum + points.length, 1))
    for (let i = 0; i < times; i++) {
      const [x, y] = (this.offset = [this.offset[0] + dx, this.offset[1] + dy])
      for (const piece of pattern) {
        pen.pieces.push({ ...piece, line, points: piece.points.map((point) => [point[0] + x, point[1] + y]) })
        this.log.count(piece.points.length > 1 ? 'slot' : 'hole')
      }
    }
  }
}
