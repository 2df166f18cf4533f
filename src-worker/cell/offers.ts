import type { Skipped } from '@shared/cell/cycle'
import type { Visit } from '@shared/cell/route'
import type { Joints } from '@shared/robot/arm'
import { timeFromHome, type Configuration, type ConfigurationSearch } from './configurations'
import { added, entryOf, exitOf, type Course } from './course/course'
import type { Stage } from './course/stage'
import { combinationsOf, countOf } from './course/turns'
import { explain, searchesOf } from './reach'
import { segmentsOf, timeOf } from './segments'
import type { Workplace } from './workplace'

/** Offers for all stages together, and the least and the most for one. A pick's multiply with its place's. */
const OFFERS = { total: 60_000, least: 8, most: 256, paired: 32 }

/** A way to do a stage, reduced to what the engine needs. */
export interface Offer {
  visit: Visit
  entry: Joints
  exit: Joints
  duration: number
}

/** For one operation: the offers of each of its stages, or why one has none. */
export interface Offers {
  operation: number
  stages: Offer[][]
  skipped: Skipped | null
  /** False if configurations were left out, so that no bound on the task holds for the cell. */
  complete: boolean
}

export const offerOf = (workplace: Workplace, stage: Stage, course: Course, visit: Visit): Offer => ({
  visit,
  entry: entryOf(course),
  exit: exitOf(course),
  duration: timeOf(segmentsOf(workplace, stage, course)),
})

export function offersForEach({ cell }: Workplace): number {
  const stages = cell.operations.reduce((count, { pick }) => count + (pick ? 2 : 1), 0)
  return Math.max(OFFERS.least, Math.min(OFFERS.most, Math.floor(OFFERS.total / stages)))
}

/** The configurations of one stage that have been found so far. Their courses are dropped, as they can be long. */
class Collection {
  private readonly found: { offer: Offer; turns: number[][] }[] = []

  constructor(
    private readonly workplace: Workplace,
    readonly search: ConfigurationSearch,
    private readonly most: number,
  ) {}

  get complete(): boolean {
    return this.search.finished && this.found.reduce((sum, { turns }) => sum + countOf(turns), 0) <= this.most
  }

  /** Returns whether there may be more to find. */
  grow(): boolean {
    const next = this.found.length < this.most ? this.search.next() : null
    if (next) this.found.push({ offer: this.reduce(next), turns: next.turns })
    return next !== null
  }

  /** Every configuration is kept before any gets a second turn, and those nearest to home come first. */
  offers(): Offer[] {
    const sorted = (offers: Offer[]): Offer[] =>
      offers
        .map((offer) => ({ offer, time: timeFromHome(this.workplace, offer.entry) }))
        .sort((a, b) => a.time - b.time)
        .map(({ offer }) => offer)
    const room = this.most - this.found.length
    const turned = (room > 0 ? this.found : []).flatMap(
      ({ offer: { visit, entry, exit, duration }, turns }) =>
        combinationsOf(turns)
          .slice(1)
          .map((by) => ({
            visit: { ...visit, joints: added(visit.joints, by) },
            entry: added(entry, by),
            exit: added(exit, by),
            duration,
          })),
    )
    return [...sorted(this.found.map(({ offer }) => offer)), ...sorted(turned).slice(0, room)]
  }

  private reduce({ course, entry, spin }: Configuration): Offer {
    const { stage } = this.search
    const visit = {
      operation: stage.operation,
      stage: stage.index,
      entry,
      spin,
      reversed: false,
      joints: course.first,
    }
    return offerOf(this.workplace, stage, course, visit)
  }
}

export interface Gathering {
  /** The most offers for a stage. */
  most: number
  /** Asked often. Saying no ends the gathering, without a result. */
  goOn(): boolean
  /** Asked once each operation has one configuration. Saying no settles for those found so far. */
  wantsMore(): boolean
}

/** Finds one configuration of every operation, and then more of each in turn, so that stopping early is fair to all. */
export function gatherOffers(
  workplace: Workplace,
  operations: number[],
  { most, goOn, wantsMore }: Gathering,
): Offers[] | null {
  const all: { operation: number; stages: Collection[]; skipped: Skipped | null }[] = []
  for (const operation of operations) {
    if (!goOn()) return null
    const searches = searchesOf(workplace, operation)
    const stages = searches.map(
      (search) =>
        new Collection(workplace, search, searches.length > 1 ? Math.min(most, OFFERS.paired) : most),
    )
    const barred = stages.find((stage) => !stage.grow())
    const { name, reason } = barred ? explain(workplace, barred.search) : { name: '', reason: '' }
    all.push(
      barred ? { operation, stages: [], skipped: { name, reason } } : { operation, stages, skipped: null },
    )
  }
  let growing = all.flatMap(({ stages }) => stages)
  while (growing.length > 0) growing = growing.filter((stage) => goOn() && wantsMore() && stage.grow())
  if (!goOn()) return null
  // A numerical solver finds a spread of solutions, and not all.
  const exhaustive = (stage: Collection): boolean =>
    stage.complete && (workplace.kinematics.closedForm !== null || stage.search.stage.joints !== undefined)
  return all.map(({ stages, ...rest }) => ({
    ...rest,
    stages: stages.map((stage) => stage.offers()),
    complete: stages.every(exhaustive),
  }))
}
