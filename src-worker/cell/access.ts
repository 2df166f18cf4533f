import type { Stranding } from '@shared/cell/route'
import { durationOf } from '@shared/cell/timing/pace'
import { InputError } from '@shared/input/diagnostic'
import type { Joints } from '@shared/robot/arm'
import type { Offer, Offers } from './offers'
import type { Planner, Transfer } from './planner/planner'
import { baseOf, homeOf, stationsOf, transfersBetween, type Station } from './transfers'
import { describeContact, type Workplace } from './workplace'

/** Each round gives the operations that are left so many configurations, with so much effort for each. */
const ROUNDS = [
  { tries: 2, effort: 0.05 },
  { tries: 8, effort: 0.05 },
  { tries: 48, effort: 0.02 },
  { tries: 4, effort: 0.5 },
  { tries: 2, effort: 2 },
]
/** However late it is, so many rounds are made for all operations, and the others for so many. */
const LEAST = { rounds: 2, operations: 2 }
/** So many straight moves are tried before any detour, if they take no more than this multiple of the quickest. */
const GLANCES = { most: 8, slower: 1.5 }
/** The next operation is the nearest among so many, which keeps the time linear. */
const WINDOW = 500

type Round = (typeof ROUNDS)[number]

export interface Access {
  /** For each operation that can be got to, in the order in which they were: an offer for each stage. */
  reached: Offer[][]
  strandings: Stranding[]
}

export interface Patience {
  /** Saying no ends the search, without a result. */
  goOn(): boolean
  /** Saying no gives up the operations that are left. */
  wantsMore(): boolean
}

/**
 * Finds a way to each operation and out again, from any that the same tool has reached. The planner then connects all
 * of them, so they can be done in every order.
 */
export class AccessSearch {
  private readonly reached: Offer[][] = []
  private readonly failures = new Map<number, Stranding>()

  constructor(
    private readonly workplace: Workplace,
    private readonly planner: Planner,
    private readonly patience: Patience,
  ) {}

  /** Throws InputError if there is no way to where tools are changed. */
  run(offers: Offers[]): Access | null {
    const { goOn, wantsMore } = this.patience
    this.requireToolChange()
    let left = this.chain(offers)
    ROUNDS.slice(1).forEach((round, i) => {
      const isDue = (place: number): boolean =>
        i + 1 < LEAST.rounds || place < LEAST.operations || wantsMore()
      left = left.filter(
        (own, place) => !(goOn() && isDue(place) && this.attempt(own, this.nearestReached(own), round)),
      )
    })
    if (!goOn()) return null
    return { reached: this.reached, strandings: left.map(({ operation }) => this.failures.get(operation)!) }
  }

  private requireToolChange(): void {
    const { workplace } = this
    if (!workplace.toolChange) return
    const { joints: from, load } = homeOf(workplace)
    const to = workplace.toolChange.at
    if (this.findWay({ from, to, load }, ROUNDS.at(-1)!) || !this.patience.goOn()) return
    const contact = workplace.world.contactAlong([from, to], load)
    throw new InputError(
      `No way was found from home to where tools are changed${contact ? `: ${describeContact(contact)}` : ''}.`,
      { hint: 'Change toolChange.at, or make room between the two.', at: { key: 'toolChange' } },
    )
  }

  /** Goes from each operation to the nearest, one tool after the other. Returns those that it did not get to. */
  private chain(offers: Offers[]): Offers[] {
    const left: Offers[] = []
    const byTool = Map.groupBy(offers, ({ operation }) => this.workplace.recipes[operation].tool)
    for (const [tool, waiting] of [...byTool].sort(([a], [b]) => a - b)) {
      let last: Offer[] | null = null
      for (let near = baseOf(this.workplace, tool).joints; waiting.length > 0 && this.patience.goOn();) {
        const place = indexOfLeast(waiting.slice(0, WINDOW), ({ stages }) =>
          this.gap(near, stages[0][0].entry),
        )
        const [next] = waiting.splice(place, 1)
        if (!this.attempt(next, last, ROUNDS[0])) left.push(next)
        else [last, near] = [this.reached.at(-1)!, next.stages.at(-1)![0].exit]
      }
    }
    return left
  }

  private nearestReached({ operation, stages }: Offers): Offer[] | null {
    const { recipes } = this.workplace
    const same = this.reached.filter(
      ([{ visit }]) => recipes[visit.operation].tool === recipes[operation].tool,
    )
    return same[indexOfLeast(same, (offers) => this.gap(offers.at(-1)!.exit, stages[0][0].entry))] ?? null
  }

  private attempt({ operation, stages }: Offers, last: Offer[] | null, round: Round): boolean {
    const { workplace, planner } = this
    const start = last
      ? stationsOf(workplace, last.at(-1)!)[1]
      : baseOf(workplace, workplace.recipes[operation].tool)
    let place: Offer | undefined
    const first = this.choose(stages[0], start, last?.[0].visit.operation ?? null, round, (offer) => {
      const [entry, exit] = stationsOf(workplace, offer)
      if (stages.length === 1)
        return this.leadsOut(operation, { from: exit.joints, to: entry.joints, load: exit.load }, round)
      place = this.choose(stages[1], exit, operation, round, () => true)
      if (!place) return false
      // What is free with a part is free without.
      const carrying = { from: exit.joints, to: place.entry, load: exit.load }
      planner.adopt({ ...carrying, load: entry.load }, planner.knownWay(carrying)!)
      return true
    })
    if (first) this.reached.push(place ? [first, place] : [first])
    return first !== undefined
  }

  /** The first of some offers to which there is a way, and that leads on. The nearest is noted, in case none is. */
  private choose(
    offers: Offer[],
    from: Station,
    after: number | null,
    round: Round,
    leadsOn: (offer: Offer) => boolean,
  ): Offer | undefined {
    const { workplace, planner } = this
    const { operation } = offers[0].visit
    const transferTo = (offer: Offer): Transfer =>
      transfersBetween(workplace, from, stationsOf(workplace, offer)[0])[0]
    const nearest = this.byTimeFrom(from.joints, offers)
    this.failures.set(operation, { operation, after, from: from.joints, to: nearest[0].entry })
    const longest = GLANCES.slower * this.timeTo(from.joints, nearest[0])
    const straight = nearest
      .slice(0, GLANCES.most)
      .find((offer) => this.timeTo(from.joints, offer) <= longest && planner.knownWay(transferTo(offer)))
    const tried = new Set([...(straight ? [straight] : []), ...pick(nearest, round.tries)])
    return [...tried].find((offer) => this.findWay(transferTo(offer), round) && leadsOn(offer))
  }

  /** A path could end where there is no way out. */
  private leadsOut(operation: number, back: Transfer, round: Round): boolean {
    if (this.findWay(back, round)) return true
    this.failures.set(operation, { operation, after: operation, from: back.from, to: back.to })
    return false
  }

  private findWay(transfer: Transfer, { effort }: Round): boolean {
    return this.planner.findWay(transfer, { effort, goOn: this.patience.goOn }) !== null
  }

  private byTimeFrom(from: Joints, offers: Offer[]): Offer[] {
    return offers
      .map((offer) => ({ offer, time: this.timeTo(from, offer) }))
      .sort((a, b) => a.time - b.time)
      .map(({ offer }) => offer)
  }

  private timeTo(from: Joints, { entry: to }: Offer): number {
    return durationOf({ kind: 'joint', from, to }, this.workplace.scene)
  }

  /** The seconds that the slowest joint needs at full speed. */
  private gap(from: Joints, to: Joints): number {
    const { speeds } = this.workplace.scene
    let most = 0
    for (let i = 0; i < from.length; i++) most = Math.max(most, Math.abs(to[i] - from[i]) / speeds[i])
    return most
  }
}

function indexOfLeast<T>(items: T[], keyOf: (item: T) => number): number {
  const keys = items.map(keyOf)
  return keys.reduce((least, key, i) => (key < keys[least] ? i : least), 0)
}

/** Half from the head of a list, and half from all over it. */
function pick<T>(items: T[], count: number): T[] {
  const half = Math.ceil(count / 2)
  const spread = Array.from({ length: half }, (_, i) => items[Math.floor(((i + 0.5) * items.length) / half)])
  return [...items.slice(0, half), ...spread]
}
