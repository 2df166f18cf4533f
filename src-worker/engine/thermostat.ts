import type { Random } from '../search/random'

/** By about what share one trial can change the temperature. */
const RESPONSE = 0.02
/** The first temperature comes from the milder of so many trials. */
const FIRST_TRIALS = 12

/**
 * An annealing temperature that follows a wanted share of accepted worsening trials. That needs no knowledge of
 * the task's units, and is not thrown by a few forbidding costs.
 */
export class Thermostat {
  temperature = 0
  /** The share of worsening trials to accept. */
  rate = 0
  private readonly first: number[] = []

  constructor(private readonly random: Random) {}

  /** Draws by how much the next trial may worsen the cost. */
  allowance(): number {
    return this.rate > 0 ? -this.temperature * Math.log(1 - this.random.next()) : 0
  }

  observe(worsening: number, accepted: boolean): void {
    if (this.rate === 0) return
    if (this.temperature > 0)
      this.temperature *= 1 + (RESPONSE * (this.rate - Number(accepted))) / Math.sqrt(this.rate)
    else if (this.first.push(worsening) === FIRST_TRIALS)
      this.temperature = this.first.sort((a, b) => a - b)[FIRST_TRIALS >> 2] / 2
  }
}
