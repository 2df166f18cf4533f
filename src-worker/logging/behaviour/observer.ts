import type { BehaviourLog } from '@shared/logging/run-log'
import type { Evaluation, Member, Observer, Population } from '../../search/observer'
import type { Problem } from '../../search/problem'
import { spaceOf, type Space } from './spaces'

/** Limits that keep one run's log to a few megabytes: followed individuals, and characters of their moves. */
const MOST_INDIVIDUALS = 1000
const MOST_MOVE_CHARACTERS = 8_000_000
const CHARACTERS_PER_MOVE = 50

/** Records how a population moves, for the behaviour indicators. It keeps the latest run that it watched. */
export class BehaviourObserver implements Observer {
  private run?: BehaviourRun

  /** Undefined unless the algorithm showed a population after at least one iteration. */
  get log(): BehaviourLog | undefined {
    return this.run?.result()
  }

  begin(problem: Problem): void {
    this.run = new BehaviourRun(spaceOf(problem), problem.maximize ? -1 : 1)
  }

  evaluation({ improved, position, value, iteration }: Evaluation): void {
    if (improved && position.length > 0) this.run?.offer(position, value, iteration)
  }

  population(population: Population): void {
    this.run?.add(population)
  }
}

class BehaviourRun {
  private readonly log: Omit<BehaviourLog, 'interactions' | 'bestValue'> = {
    iterations: 0,
    size: 0,
    bestIndex: 0,
    diversity: [],
    fitness: [],
    infeasible: [],
    mobility: [],
    moves: [],
  }
  private best: number[] | null = null
  private bestCost = Infinity
  private bestMemberCost = Infinity
  /** The value and location of each individual after the last iteration. */
  private places: [number, string][] = []
  /** Keyed by i · MOST_INDIVIDUALS + j. */
  private readonly influences = new Map<number, number>()
  private moveCharacters = 0

  constructor(
    private readonly space: Space,
    private readonly sign: number,
  ) {}

  offer(position: ArrayLike<number>, value: number, iteration: number): void {
    if (!Number.isFinite(value) || this.sign * value >= this.bestCost) return
    // Sorting out the start population is not movement.
    if (this.best && iteration > 0) {
      this.log.mobility.push([this.log.iterations, this.space.distance(this.best, position)])
    }
    this.best = Array.from(position)
    this.bestCost = this.sign * value
  }

  add(population: Population): void {
    const { log, space } = this
    const { members, iteration } = population
    for (const { position, value } of members) this.offer(position, value, iteration)
    this.follow(population)
    if (iteration === 0) return
    const infeasible = ({ feasible, position }: Member): boolean =>
      !feasible || space.outside(position, population)
    log.diversity.push(space.diversity(members.map(({ position }) => position)))
    log.fitness.push(this.sign * this.bestCost)
    log.infeasible.push((100 * members.filter(infeasible).length) / members.length)
    log.iterations++
  }

  result(): BehaviourLog | undefined {
    const { size, iterations } = this.log
    if (iterations === 0) return undefined
    const interactions = Array.from(
      { length: size * size },
      (_, entry) => this.influences.get(Math.floor(entry / size) * MOST_INDIVIDUALS + (entry % size)) ?? 0,
    )
    return { ...this.log, bestValue: this.sign * this.bestCost, interactions }
  }

  /** Notes where each individual went, and on whom it drew. */
  private follow(population: Population): void {
    const { log } = this
    const members = population.members.slice(0, MOST_INDIVIDUALS)
    log.size = Math.max(log.size, members.length)
    members.forEach(({ value }, i) => {
      if (this.sign * value < this.bestMemberCost)
        [this.bestMemberCost, log.bestIndex] = [this.sign * value, i]
    })
    for (const [i, j] of population.influences) {
      const key = i * MOST_INDIVIDUALS + j
      if (Math.max(i, j) < MOST_INDIVIDUALS) this.influences.set(key, (this.influences.get(key) ?? 0) + 1)
    }

    const full = this.moveCharacters > MOST_MOVE_CHARACTERS
    if (full || members.length < population.members.length) log.truncated = true
    if (full) return
    const before = this.places
    this.places = members.map(({ position, value }) => [value, this.space.location(position, population)])
    this.places.slice(0, before.length).forEach((place, i) => {
      log.moves.push([i, ...before[i], ...place])
      this.moveCharacters += 2 * place[1].length + CHARACTERS_PER_MOVE
    })
  }
}
