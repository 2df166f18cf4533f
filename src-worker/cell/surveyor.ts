import type { Detour } from '@shared/cell/route'
import type { Sequence } from '@shared/task/sequence'
import type { Stop, Surveyor } from '../engine/surveyor'
import type { DerivedTask } from './derived-task'
import type { Planner, Transfer } from './planner/planner'
import type { Way } from './planner/roadmap'
import { extraTimeOf } from './segments'
import { baseOf, homeOf, stationsOf, transfersBetween, type Station } from './transfers'
import type { Workplace } from './workplace'

/** The engine has other legs to choose from, so it does not wait long for one. */
const EFFORT = 0.2

export interface FoundWay {
  transfer: Transfer
  way: Way
}

/** Tells the engine what the legs of a cell's task really cost: it checks their moves, and has detours planned. */
export class CellSurveyor implements Surveyor {
  private unsent: FoundWay[] = []
  /** The joints of stations to which no way was found from their tool's base. */
  private readonly cutOff = new Set<Station['joints']>()

  constructor(
    private readonly workplace: Workplace,
    private readonly derived: DerivedTask,
    private readonly planner: Planner,
    readonly first: Sequence,
    private readonly goOn: () => boolean,
  ) {}

  glance(from: Stop, to: Stop): number | undefined {
    return this.surchargeOf(from, to, (transfer) => this.planner.knownWay(transfer))
  }

  /** A detour has to stop at least once. */
  guess(from: Stop, to: Stop): number {
    const halfway = ({ from, to }: Transfer): Way => [from.map((value, joint) => (value + to[joint]) / 2)]
    return this.surchargeOf(from, to, (transfer) => this.planner.knownWay(transfer) ?? halfway(transfer))!
  }

  survey(from: Stop, to: Stop): number | undefined {
    return (
      this.surchargeOf(from, to, (transfer) => this.findWay(transfer)) ?? (this.goOn() ? Infinity : undefined)
    )
  }

  refine(from: Stop, to: Stop): void {
    const { planner } = this
    for (const transfer of this.transfersOf(from, to)) {
      if (!planner.knownWay(transfer)?.length) continue
      planner.refine(transfer, this.goOn)
      this.unsent.push({ transfer, way: planner.knownWay(transfer)! })
    }
  }

  isCutOff(step: number): boolean {
    return this.stationsAt(step).some(({ joints }) => this.cutOff.has(joints))
  }

  news(): FoundWay[] {
    const { unsent } = this
    this.unsent = []
    return unsent
  }

  learn(news: FoundWay[]): void {
    for (const { transfer, way } of news) this.planner.adopt(transfer, way)
  }

  /** Of a sequence that has been surveyed. */
  detoursOf(sequence: Sequence): Detour[] {
    const stops = [null, ...sequence, null]
    return stops
      .slice(1)
      .flatMap((to, i) => this.transfersOf(stops[i], to))
      .map((transfer, place) => ({ transfer: place, vias: this.planner.knownWay(transfer)! }))
      .filter(({ vias }) => vias.length > 0)
  }

  private surchargeOf(from: Stop, to: Stop, wayOf: (transfer: Transfer) => Way | null): number | undefined {
    let sum = 0
    for (const transfer of this.transfersOf(from, to)) {
      const way = wayOf(transfer)
      if (!way) return undefined
      sum += extraTimeOf(this.workplace, transfer, way)
    }
    return sum
  }

  /** Where that fails, it finds out which end is to blame. If both can be reached from the base, there is a way after all. */
  private findWay(transfer: Transfer): Way | null {
    const { from, to, load } = transfer
    if (this.cutOff.has(from) || this.cutOff.has(to)) return this.planner.knownWay(transfer)
    const way = this.plan(transfer)
    if (way || load.part !== null) return way
    const base = baseOf(this.workplace, load.tool).joints
    const lost = [from, to].find((end) => {
      const access = { from: base, to: end, load }
      return !this.planner.connects(access) && !this.plan(access)
    })
    if (lost && this.goOn()) this.cutOff.add(lost)
    return lost ? null : this.plan(transfer)
  }

  private plan(transfer: Transfer): Way | null {
    const known = this.planner.knownWay(transfer)
    const way = known ?? this.planner.findWay(transfer, { effort: EFFORT, goOn: this.goOn })
    if (way && !known) this.unsent.push({ transfer, way })
    return way
  }

  private transfersOf(from: Stop, to: Stop): Transfer[] {
    const { workplace } = this
    if (to === null && workplace.cell.cyclic === false) return []
    return transfersBetween(workplace, this.stationsAt(from)[1], this.stationsAt(to)[0])
  }

  private stationsAt(stop: Stop): Station[] {
    const { workplace } = this
    return stop === null
      ? [homeOf(workplace), homeOf(workplace)]
      : stationsOf(workplace, this.derived.offerAt(stop))
  }
}
