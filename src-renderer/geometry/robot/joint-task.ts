import { statedUnits } from '@shared/programs/settings'
import type { Joints } from '@shared/robot/arm'
import { followLine } from '@shared/robot/configurations'
import { interpolate } from '@shared/robot/orientation'
import { degrees, type Vector } from '@shared/robot/pose'
import type { Robot } from '@shared/robot/robot'
import { hierarchyOf } from '@shared/task/hierarchy'
import { positionAt, toolPlace, type Place, type Route } from '../route'
import type { Shapes } from '../shapes'

/** A task of joint values as it lies around its robot. Points are in the base frame. */
export class JointTask {
  /** Rows of `task.configs`, by motion. The other motions of a task reach the same points. */
  readonly targets: number[][]
  private readonly inRadians: boolean

  constructor(
    readonly robot: Robot,
    readonly shapes: Shapes,
  ) {
    this.inRadians = statedUnits(shapes.task) === 'rad'
    this.targets = hierarchyOf(shapes.task)
      .flatMap(({ alternatives }) => alternatives.flatMap(({ tasks }) => tasks))
      .map(({ motions }) => motions[0].configs.flatMap((id) => shapes.rows.get(id) ?? []))
  }

  jointsAt(place: Place | number): Joints {
    const values =
      typeof place === 'number' ? this.shapes.task.configs[place].position : positionAt(this.shapes, place)
    // A task that is being edited may have rows of any length.
    return Array.from({ length: 6 }, (_, i) => (this.inRadians ? degrees(values[i]) : values[i]) || 0)
  }

  pointAt(place: Place | number): Vector {
    return this.robot.chain(this.jointsAt(place)).at(-1)!.origin
  }

  /** Between motions the joints turn evenly; within one the tool moves straight, as the exported program has it. */
  jointsDuring(route: Route | null, playback: number | null): Joints {
    const place = route && toolPlace(this.shapes, route, playback ?? 0)
    if (!place) return this.jointsAt(0)
    if ((playback ?? 0) % 1 < 0.5) return this.jointsAt(place)
    const { robot } = this
    const [from, to] = [this.jointsAt(place.from), this.jointsAt(place.to)]
    return (
      followLine(robot, from, interpolate(robot.forward(from), robot.forward(to), place.fraction)) ??
      this.jointsAt(place)
    )
  }
}
