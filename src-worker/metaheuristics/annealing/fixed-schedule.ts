import { InputError } from '@shared/input/diagnostic'
import { compileFormula } from '@shared/problems/formula/compile'
import { parseFormula } from '@shared/problems/formula/parse'
import type { Parameters } from '@shared/search/description'
import type { Schedule } from './anneal'

type OfTemperature = (temperature: number) => number

export interface ScheduleSettings {
  /** 10 by default. */
  startTemperature?: number
  /** The factor after each plateau, 0.9 by default, or the next temperature as a function of the present one. */
  cooling?: number | OfTemperature
  /** The moves at one temperature, 1 by default. */
  plateau?: number | OfTemperature
}

/** A schedule that is given in advance. */
export class FixedSchedule implements Schedule {
  temperature: number
  private readonly cooling: OfTemperature
  private readonly plateauLength: OfTemperature

  constructor({ startTemperature = 10, cooling = 0.9, plateau = 1 }: ScheduleSettings) {
    this.temperature = startTemperature
    this.cooling = typeof cooling === 'number' ? (temperature) => cooling * temperature : cooling
    this.plateauLength = typeof plateau === 'number' ? () => plateau : plateau
  }

  plateau(): number {
    return Math.max(1, Math.round(this.apply('plateau length', this.plateauLength)))
  }

  cool(): void {
    this.temperature = Math.max(0, this.apply('cooling', this.cooling))
  }

  private apply(name: string, rule: OfTemperature): number {
    const result = rule(this.temperature)
    if (typeof result === 'number' && !Number.isNaN(result)) return result
    throw new InputError(`The ${name} is undefined at T = ${this.temperature}.`, {
      hint: 'Keep it defined down to T = 0, for example with max().',
    })
  }
}

function formulaOf(parameters: Parameters, key: string): OfTemperature | undefined {
  if (!parameters[key]) return undefined
  try {
    const formula = compileFormula(parseFormula(String(parameters[key])), new Map([['T', { slot: 0 }]]))
    return (temperature) => formula([temperature])
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const [{ message, hint, column }] = error.diagnostics
    throw new InputError(`${key}, character ${column}: ${message}`, { hint, at: { key } })
  }
}

export const givesSchedule = (parameters: Parameters): boolean =>
  ['startTemperature', 'cooling', 'coolingFormula', 'plateau', 'plateauFormula'].some(
    (key) => parameters[key],
  )

export function scheduleFrom(parameters: Parameters): FixedSchedule {
  const { startTemperature, cooling, plateau } = parameters as Record<string, number | undefined>
  return new FixedSchedule({
    startTemperature,
    cooling: formulaOf(parameters, 'coolingFormula') ?? cooling,
    plateau: formulaOf(parameters, 'plateauFormula') ?? plateau,
  })
}
