import type { Segment, TimedDetour } from '@shared/cell/cycle'
import type { Detour } from '@shared/cell/route'
import { durationOf } from '@shared/cell/timing/pace'
import { quote } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import type { Load } from './collision/contact'
import { entryOf, exitOf, type Course } from './course/course'
import type { Stage } from './course/stage'
import { refuse } from './refusal'
import { extraTimeOf, segmentOf, segmentsOf } from './segments'
import { describeContact, travelling, type Workplace } from './workplace'

/** Strings visits together from home, with the transfers and tool changes between them. Throws if a move is not free. */
export class TrajectoryBuilder {
  readonly segments: Segment[] = []
  readonly detours: TimedDetour[] = []
  private readonly vias: Map<number, readonly Joints[]>
  private transfers = 0
  private time = 0
  private at: Joints
  private place = 'home'
  private load: Load

  constructor(
    private readonly workplace: Workplace,
    detours: Detour[],
  ) {
    this.vias = new Map(detours.map(({ transfer, vias }) => [transfer, vias]))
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
    const { workplace, at: from, load } = this
    const vias = this.vias.get(this.transfers++) ?? []
    this.certify([from, ...vias, to], place)
    if (vias.length > 0) {
      const extra = extraTimeOf(workplace, { from, to }, vias)
      this.detours.push({
        segment: this.segments.length,
        vias: vias.length,
        start: this.time,
        extra,
        from: this.place,
        to: place,
      })
    }
    for (const next of [...vias, to]) {
      const move = { kind: 'joint', from: this.at, to: next } as const
      const duration = durationOf(move, workplace.scene)
      if (duration > 0 || vias.length > 0) this.add(segmentOf(move, duration, 'travel', operation, load))
      this.at = next
    }
    this.place = place
  }

  private certify(course: Joints[], place: string): void {
    const { scene, world } = this.workplace
    const move = `The move from ${this.place} to ${place}`
    const beyond = scene.limits.findIndex(([low, high], joint) =>
      course.slice(1, -1).some((via) => via[joint] < low || via[joint] > high),
    )
    if (beyond >= 0) throw refuse(`${move} takes joint ${beyond + 1} past its limit.`)
    const contact = world.contactAlong(course, this.load)
    if (contact) throw refuse(`${move} is not free: ${describeContact(contact)}.`)
  }

  private add(segment: Segment): void {
    this.segments.push(segment)
    this.time += segment.duration
  }
}
