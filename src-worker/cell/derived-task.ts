import { precedencesOf } from '@shared/cell/precedences'
import type { Joints } from '@shared/robot/arm'
import { createTask, type Precedence, type Task } from '@shared/task/model'
import { isReversed, motionIdOf, stepOf, type Sequence } from '@shared/task/sequence'
import type { Offer, Offers } from './offers'
import type { Workplace } from './workplace'

/** The precedences among the operations that are done. What had to wait for a skipped one waits for all that it waited for. */
export function precedencesAmong({ cell }: Workplace, isDone: (operation: number) => boolean): Precedence[] {
  const successors = Map.groupBy(precedencesOf(cell), ([before]) => before)
  return [...successors.keys()].filter(isDone).flatMap((before) => {
    const reached = new Set([before])
    for (const operation of reached)
      if (operation === before || !isDone(operation))
        for (const [, after] of successors.get(operation) ?? []) reached.add(after)
    return [...reached]
      .filter((after) => after !== before && isDone(after))
      .map((after) => ({ before, after }))
  })
}

/** A cell as the engine solves it: a process for each operation that can be done, and a motion for each offer. */
export class DerivedTask {
  readonly task: Task
  /** By MotionID. */
  private readonly offers: Offer[] = []

  constructor(
    private readonly workplace: Workplace,
    offers: Offers[],
  ) {
    const { cell, scene, firstTool, toolChange } = workplace
    const done = new Set(offers.flatMap(({ operation, skipped }) => (skipped ? [] : operation)))
    this.task = createTask({
      cyclic: cell.cyclic ?? true,
      distanceFunction: 'TrapezoidTime',
      inStep: true,
      trapezoidSpeed: scene.speeds,
      trapezoidAcceleration: scene.accelerations,
      processPrecedences: precedencesAmong(workplace, (operation) => done.has(operation)),
    })
    this.task.startDepot = this.addConfig(scene.home, firstTool)
    if (toolChange) {
      const changeoverAt = this.addConfig(toolChange.at, firstTool)
      Object.assign(this.task, { changeover: 'Constant', changeoverConstant: toolChange.time, changeoverAt })
    }
    for (const offer of offers.flatMap(({ stages }) => stages.flat())) this.addMotion(offer)
  }

  /** Its visit has the step's direction. */
  offerAt(step: number): Offer {
    const offer = this.offers[motionIdOf(step)]
    return { ...offer, visit: { ...offer.visit, reversed: isReversed(step) } }
  }

  /** The sequence of some offers. They are added, since an earlier run may have had others than this one. */
  adopt(offers: Offer[]): Sequence {
    return offers.map((offer) => stepOf(this.addMotion(offer), offer.visit.reversed))
  }

  private addConfig(joints: Joints, tool: number): number {
    const { configs } = this.task
    return configs.push({ id: configs.length, position: joints as number[], name: '', resource: tool }) - 1
  }

  private addMotion(offer: Offer): number {
    const { visit, entry, exit, duration } = offer
    const { cell, recipes } = this.workplace
    const { path, reversible } = cell.operations[visit.operation]
    const ends = path ? [entry, exit] : [entry]
    const id = this.offers.push(offer) - 1
    this.task.motions.push({
      ...{ process: visit.operation, alternative: 0, task: visit.stage, id, name: '', duration },
      configs: ends.map((joints) => this.addConfig(joints, recipes[visit.operation].tool)),
      bidirectional: Boolean(path && reversible),
    })
    return id
  }
}
