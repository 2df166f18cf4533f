import { distance, type Point } from '../../formats/drawings/geometry'
import { poseOf } from '../../robot/orientation'
import { NO_OFFSET } from '../../robot/robot'
import type { Instruction, ToolMove } from '../program'
import type { ExportSettings } from '../settings'
import { strokeThrough } from '../stroke'
import type { ScaledItinerary } from './itinerary'
import { commentOn, TOOL_ACCELERATION, toolChangesOf } from './steps'

/** Millimetres within which one stroke continues another without a lift. */
const TOUCHING = 1e-3
/** An arc of G-code lies in the XY plane. */
const LEVEL = 1 - 1e-12

const heightOf = (point: Point): number => point[2] ?? 0

/** Moves a tool that points down. It travels level, at the approach height above the higher end. */
class Carriage {
  readonly instructions: Instruction[] = []
  /** The point over which the tool is. */
  over: Point | undefined
  private at: Point | undefined

  constructor(
    private readonly settings: ExportSettings,
    private readonly approach: number,
    private readonly isGcode: boolean,
  ) {}

  /** After a tool change, which may have moved the machine. */
  forget(): void {
    this.at = undefined
  }

  lift(): void {
    if (this.over) this.move('travel', this.over, heightOf(this.over) + this.approach)
  }

  travelTo(point: Point): void {
    const { over, approach } = this
    const height = Math.max(heightOf(point), heightOf(over ?? point)) + approach
    if (over && approach > 0 && this.at) this.move('travel', over, height)
    if (approach > 0) this.move('travel', point, height)
    this.move('travel', point, heightOf(point) + approach)
  }

  /** From above its first point, or from there if it `continues`. A hole is pecked, and a closed contour is not left between passes. */
  work(points: Point[], continues: boolean): void {
    const { mode, depth, passes, pierceHeight, cutHeight } = this.settings
    const [first] = points
    const isClosed = points.length > 2 && distance(first, points.at(-1)!) <= TOUCHING
    for (let pass = 1; pass <= passes; pass++) {
      const fresh = pass === 1 ? !continues : !isClosed
      if (fresh && pass > 1) {
        this.lift()
        this.travelTo(first)
      }
      if (fresh && mode === 'plasma') this.move('travel', first, heightOf(first) + pierceHeight)
      const rise = mode === 'plasma' ? cutHeight : (-depth * pass) / passes
      // A laser must not burn on its way down.
      this.move(mode === 'laser' && fresh ? 'travel' : 'plunge', first, heightOf(first) + rise)
      this.follow(points.map((point) => [point[0], point[1], heightOf(point) + rise]))
      this.over = points.at(-1)
    }
  }

  private follow(points: Point[]): void {
    const { workSpeed: speed, tolerance, arcs } = this.settings
    const distinct = points.filter((point, i) => i === 0 || distance(point, points[i - 1]) > 0)
    const moves = strokeThrough(
      distinct.map((point) => ({ pose: poseOf(point) })),
      {
        ...{ purpose: 'work', acceleration: TOOL_ACCELERATION, tolerance },
        allowsArc: (normal) => arcs && (!this.isGcode || Math.abs(normal[2]) > LEVEL),
        paceOf: () => ({ speed }),
      },
    )
    for (const move of moves) this.instructions.push(move)
    this.at = points.at(-1)
  }

  private move(purpose: ToolMove['purpose'], point: Point, height: number): void {
    const { travelSpeed, workSpeed, plungeSpeed = workSpeed } = this.settings
    const target = [point[0], point[1], height]
    const length = this.at ? distance(this.at, target) : 0
    if (!this.at || length > 0) {
      const speed = purpose === 'travel' ? travelSpeed : plungeSpeed
      const manner = { length, speed, acceleration: TOOL_ACCELERATION, blend: 0, bend: 0 }
      this.instructions.push({ kind: 'move', purpose, pose: poseOf(target), ...manner })
    }
    this.at = target
    this.over = point
  }
}

export function cartesianMoves(
  itinerary: ScaledItinerary,
  settings: ExportSettings,
  approach: number,
  isGcode: boolean,
): Instruction[] {
  const { task, start, passes, finish, positionOf } = itinerary
  const carriage = new Carriage(settings, approach, isGcode)
  const toolChanges = toolChangesOf(task, passes, settings, settings.toolFrame ?? NO_OFFSET)
  if (start) carriage.travelTo(positionOf(start))
  passes.forEach((pass, i) => {
    const points = pass.configs.map(positionOf)
    const changes = toolChanges[i].length > 0
    const strokes = points.length > 1 && passes[i - 1]?.configs.length > 1
    const continues =
      strokes && !changes && settings.passes === 1 && distance(carriage.over!, points[0]) <= TOUCHING
    if (!continues) carriage.lift()
    carriage.instructions.push(...toolChanges[i], commentOn(pass))
    if (changes && carriage.over && distance(carriage.over, points[0]) === 0) carriage.forget()
    if (!continues) carriage.travelTo(points[0])
    carriage.work(points, continues)
  })
  carriage.lift()
  if (finish) carriage.travelTo(positionOf(finish))
  return carriage.instructions
}
