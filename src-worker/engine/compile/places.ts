import { geographicRadians } from '@shared/task/distance'
import type { Config, Task } from '@shared/task/model'
import { shareFloats, shareInts } from './arrays'

/** The place that an absent depot stands at. Legs to and from it are free. */
export const NOWHERE = 0

/** The configurations at which options enter or leave. Those that no cost can tell apart are one place. */
export interface Places {
  count: number
  /** A row of `task.configs` for each place. */
  row: Int32Array
  dimensions: number
  coordinates: Float64Array
  /** The cost of every leg, row by row, if the places are few or the task came as a matrix. */
  matrix: Float64Array | null
  /** Whether potentials have been moved from the matrix into the options' inner costs. */
  reduced: boolean
}

const EARTH_RADIUS = { Geographic: 6378.388, GeographicMetres: 6378388 }

/** Places on a globe get Cartesian coordinates, whose differences never exceed the distance along it. */
function coordinatesOf({ distanceFunction }: Task, { position }: Config): number[] {
  if (distanceFunction === 'Matrix') return []
  if (distanceFunction !== 'Geographic' && distanceFunction !== 'GeographicMetres') return position
  const [latitude, longitude] = position.map((angle) =>
    distanceFunction === 'Geographic' ? geographicRadians(angle) : (Math.PI * angle) / 180,
  )
  const ring = Math.cos(latitude)
  const direction = [ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)]
  return direction.map((part) => part * EARTH_RADIUS[distanceFunction])
}

/** Numbers the places as they are first asked for. */
export class PlaceRegister {
  private readonly rows = [0]
  private readonly rowOf = new Map<number, number>()
  private readonly placeOfRow: Int32Array
  private readonly byHash = new Map<number, number>()
  private readonly overridden: Set<number>

  constructor(private readonly task: Task) {
    task.configs.forEach((config, row) => this.rowOf.set(config.id, row))
    this.placeOfRow = new Int32Array(task.configs.length)
    this.overridden = new Set(task.overrides.flatMap(({ from, to }) => [from, to]))
  }

  placeOf(configId: number | null): number {
    if (configId === null) return NOWHERE
    const row = this.rowOf.get(configId)!
    return (this.placeOfRow[row] ||= this.register(row))
  }

  finish(): Places {
    const { task, rows } = this
    const dimensions = coordinatesOf(task, task.configs[rows.at(-1)!]).length
    const coordinates = new Float64Array(rows.length * dimensions)
    for (let place = 1; place < rows.length; place++) {
      coordinates.set(coordinatesOf(task, task.configs[rows[place]]), place * dimensions)
    }
    return {
      count: rows.length,
      row: shareInts(rows),
      dimensions,
      coordinates: shareFloats(coordinates),
      matrix: null,
      reduced: false,
    }
  }

  private register(row: number): number {
    const config = this.task.configs[row]
    if (this.task.distanceFunction === 'Matrix' || this.overridden.has(config.id))
      return this.rows.push(row) - 1
    let hash = config.resource ?? 0
    for (const value of config.position) hash = hash * Math.PI + value
    const known = this.byHash.get(hash)
    // After a collision, equal configurations stay separate places, which costs only speed.
    if (known === undefined) this.byHash.set(hash, this.rows.length)
    else if (isSamePlace(config, this.task.configs[this.rows[known]])) return known
    return this.rows.push(row) - 1
  }
}

function isSamePlace(a: Config, b: Config): boolean {
  return (a.resource ?? 0) === (b.resource ?? 0) && a.position.every((value, i) => value === b.position[i])
}
