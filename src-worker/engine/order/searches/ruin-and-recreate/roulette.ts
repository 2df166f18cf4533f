import type { Random } from '../../../../search/random'

/** Old results fade by this share with every new one. */
const FADING = 0.001
/** The share of spins that ignores the results, so that no kind is ever given up. */
const EXPLORATION = 0.2

/** Picks among kinds of trial by how often each has lately improved the plan for the work that it took. */
export class Roulette {
  private readonly successes: Float64Array
  private readonly work: Float64Array

  constructor(private readonly kinds: number) {
    this.successes = new Float64Array(kinds).fill(1)
    this.work = new Float64Array(kinds).fill(1000)
  }

  spin(random: Random): number {
    if (random.next() < EXPLORATION) return random.int(this.kinds)
    let total = 0
    for (let kind = 0; kind < this.kinds; kind++) total += this.weight(kind)
    let kind = 0
    for (let left = total * random.next(); kind < this.kinds - 1 && (left -= this.weight(kind)) > 0;) kind++
    return kind
  }

  score(kind: number, improved: boolean, work: number): void {
    this.successes[kind] += Number(improved) - FADING * this.successes[kind]
    this.work[kind] += work - FADING * this.work[kind]
  }

  private weight(kind: number): number {
    return (0.1 + this.successes[kind]) / this.work[kind]
  }
}
