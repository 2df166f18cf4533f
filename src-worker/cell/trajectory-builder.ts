import type { Cycle, Segment } from '@shared/cell/cycle'
import { durationOf } from '@shared/cell/timing/pace'
import { quote } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import type { Load } from './collision/world'
import { entryOf, exitOf, type Course } from './course/course'
import type { Stage } from './course/stage'
import { segmentOf, segmentsOf } from './segments'
import { describeContact, travelling, type Workplace } from './workplace'

/** Strings visits together from home, with the joint moves and tool changes between them. */
export class TrajectoryBuilder {
  readonly segments: Segment[] = []
  readonly collisions: Cycle['collisions'] = []
  private time = 0
  private at: Joints
  private place = 'home'
  private load: Load

  constructor(private readonly workplace: Workplace) {
    this.at = workplace.scene.home
    this.load = travelling(workplace.firstTool)
  }

  visit(stage: Stage, course: Course): void {
    const { name, pick } = this.workplace.cell.operations[stage.operation]
    const place = pick ? `the ${stage.index === 0 ? 'pick' : 'place'} of ${quote(name)}` : quote(name)
    this.mount(stage.recipe.tool)
    this.travel(entryOf(course), place, stage.index > 0 ? stage.operation : null)
    for (const segment of segmentsOf(this.workplace, stage, course)) this.add(segment)
    this.at = exitOf(course)
    this.load = travelling(stage.loadOut.tool, stage.loadOut.part)
  }

  returnHome(): void {
    this.mount(this.workplace.firstTool)
    this.travel(this.workplace.scene.home, 'home', null)
  }

  private mount(tool: number): void {
    if (tool === this.load.tool) return
    const { at, time } = this.workplace.toolChange!
    this.travel(at, 'the tool change', null)
    this.load = travelling(tool)
    this.add(segmentOf({ kind: 'pause', at }, time, 'toolChange', null, this.load))
  }

  private travel(to: Joints, place: string, operation: number | null): void {
    const { scene, world } = this.workplace
    const move = { kind: 'joint', from: this.at, to } as const
    const duration = durationOf(move, scene)
    const contact = duration > 0 ? world.contactAlong([this.at, to], this.load) : null
    if (contact)
      this.collisions.push({
        time: this.time,
        message: `From ${this.place} to ${place}: ${describeContact(contact)}.`,
      })
    if (duration > 0) this.add(segmentOf(move, duration, 'travel', operation, this.load))
    this.at = to
    this.place = place
  }

  private add(segment: Segment): void {
    this.segments.push(segment)
    this.time += segment.duration
  }
}
