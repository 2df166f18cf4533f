import { CandidateFinder, chainsOf, Shortlist } from '../compile/candidates'
import { isReversible, type CompiledTask } from '../compile/compiled-task'
import { placesOf } from '../compile/reduce'
import { impossibleLegs } from '../compile/rules'
import type { LegCosts } from '../compile/leg-costs'
import { ARRIVING, LEAVING } from './ends'

const NEAREST = 8
/** With precedences, this many are looked at to find NEAREST that the rules allow. */
const NEAREST_UNFILTERED = 32
/** A process is represented by a sample of its places: more of them on small tasks, where the total allows it. */
const SAMPLED_PLACES = { least: 3, most: 12, total: 3000 }
const SHARED = -1
const UNUSED = -2

/** Rows of processes, cheapest first, that are filled on first use. */
class Rows {
  readonly processes: Int32Array
  readonly costs: Float64Array
  readonly length: Int8Array

  constructor(
    count: number,
    readonly width: number,
  ) {
    this.processes = new Int32Array(count * width)
    this.costs = new Float64Array(count * width)
    this.length = new Int8Array(count).fill(-1)
  }

  fill(row: number, list: Shortlist): void {
    this.processes.set(list.keys, row * this.width)
    this.costs.set(list.costs, row * this.width)
    this.length[row] = list.length
  }
}

/**
 * The processes worth going to from a place (LEAVING) or from which to go to it (ARRIVING), with the
 * least that the leg can cost. Rows are numbered 2 × place + side, and 2 × process + side.
 */
export class Neighbours {
  readonly ofPlace: Rows
  readonly ofProcess: Rows

  private readonly finders: CandidateFinder[]
  private readonly impossible: Uint8Array | null
  /** By row of `ofPlace`: the only process that uses the place on that side, or SHARED. */
  private readonly user: Int32Array
  private readonly found: Shortlist
  private readonly allowed: Shortlist
  private readonly merged: Shortlist

  constructor(
    private readonly compiled: CompiledTask,
    private readonly costs: LegCosts,
  ) {
    const { places, size, processOf, entry, exit } = compiled
    const chains = places.dimensions <= 3 ? chainsOf(compiled) : null
    const leaving = this.finderOf('entry', chains)
    this.finders = [leaving, isReversible(compiled) ? leaving : this.finderOf('exit', chains)]
    this.impossible = impossibleLegs(compiled.rules, size)
    this.user = new Int32Array(2 * places.count).fill(UNUSED)
    processOf.forEach((process, option) => {
      for (const row of [2 * exit[option] + LEAVING, 2 * entry[option] + ARRIVING]) {
        this.user[row] = this.user[row] === UNUSED || this.user[row] === process ? process : SHARED
      }
    })
    const width = NEAREST + leaving.extras + 1
    this.ofPlace = new Rows(2 * places.count, width)
    this.ofProcess = new Rows(2 * size, width)
    this.found = new Shortlist(NEAREST_UNFILTERED + leaving.extras + 1)
    this.allowed = new Shortlist(width)
    this.merged = new Shortlist(width)
  }

  /** Makes sure that the row is filled, and returns its number. */
  placeRow(place: number, side: number): number {
    const row = 2 * place + side
    if (this.ofPlace.length[row] < 0) this.fillPlaceRow(row, place, side)
    return row
  }

  processRow(process: number, side: number): number {
    const row = 2 * process + side
    if (this.ofProcess.length[row] < 0) this.fillProcessRow(row, process, side)
    return row
  }

  private finderOf(end: 'entry' | 'exit', chains: Int32Array | null): CandidateFinder {
    const places: number[] = []
    const keys: number[] = []
    for (let process = this.compiled.anchored ? 1 : 0; process < this.compiled.size; process++) {
      for (const place of placesOf(this.compiled, process, end)) {
        places.push(place)
        keys.push(process)
      }
    }
    return new CandidateFinder(
      this.costs,
      Int32Array.from(places),
      Int32Array.from(keys),
      end === 'exit',
      chains,
    )
  }

  private fillPlaceRow(row: number, place: number, side: number): void {
    const { found, allowed, compiled, costs } = this
    const user = Math.max(SHARED, this.user[row])
    found.length = allowed.length = 0
    this.finders[side].collect(place, this.impossible ? NEAREST_UNFILTERED : NEAREST, user, found)
    if (compiled.anchored && user !== 0) {
      found.add(
        0,
        side === LEAVING ? costs.between(place, compiled.entry[0]) : costs.between(compiled.exit[0], place),
      )
    }
    for (let i = 0; i < found.length; i++)
      if (this.isPossible(user, found.keys[i], side)) allowed.add(found.keys[i], found.costs[i])
    this.ofPlace.fill(row, allowed)
  }

  private fillProcessRow(row: number, process: number, side: number): void {
    const { merged, ofPlace } = this
    const places = placesOf(this.compiled, process, side === LEAVING ? 'exit' : 'entry')
    const samples = Math.min(
      places.length,
      SAMPLED_PLACES.least + Math.floor(SAMPLED_PLACES.total / this.compiled.size),
      SAMPLED_PLACES.most,
    )
    merged.length = 0
    for (let sample = 0; sample < samples; sample++) {
      const source = this.placeRow(places[Math.floor((sample * places.length) / samples)], side)
      for (let i = source * ofPlace.width, end = i + ofPlace.length[source]; i < end; i++) {
        const other = ofPlace.processes[i]
        if (other !== process && this.isPossible(process, other, side)) merged.add(other, ofPlace.costs[i])
      }
    }
    this.ofProcess.fill(row, merged)
  }

  private isPossible(process: number, other: number, side: number): boolean {
    const { size } = this.compiled
    if (this.impossible === null || process === SHARED) return true
    return !this.impossible[side === LEAVING ? process * size + other : other * size + process]
  }
}
