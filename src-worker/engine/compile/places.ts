import { geographicRadians } from '@shared/task/distance'
import { IdMap } from '@shared/task/id-map'
import type { Config, Task } from '@shared/task/model'
import { sharedFloats, shareInts } from './arrays'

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
  private readonly rowOf: IdMap
  private readonly placeOfRow: Int32Array
  /** An open hash table of places, at most half full. */
  private readonly byHash: Int32Array
  private readonly overridden: Set<number>

  constructor(private readonly task: Task) {
    this.rowOf = IdMap.of(task.configs)
    this.byHash = new Int32Array(2 ** Math.ceil(Math.log2(2 * task.configs.length + 1)))
    this.placeOfRow = new Int32Array(task.configs.length)
    this.overridden = new Set(task.overrides.flatMap(({ from, to }) => [from, to]))
  }

  placeOf(configId: number | null): number {
    if (configId === null) return NOWHERE
    const row = this.rowOf.get(configId)
    return (this.placeOfRow[row] ||= this.register(row))
  }

  finish(): Places {
    const { task, rows } = this
    const dimensions = coordinatesOf(task, task.configs[rows.at(-1)!]).length
    const coordinates = sharedFloats(rows.length * dimensions)
    for (let place = 1; place < rows.length; place++) {
      const values = coordinatesOf(task, task.configs[rows[place]])
      for (let axis = 0; axis < dimensions; axis++) coordinates[place * dimensions + axis] = values[axis]
    }
    return {
      count: rows.length,
      row: shareInts(rows),
      dimensions,
      coordinates,
      matrix: null,
      reduced: false,
    }
  }

  private register(row: number): number {
    const config = this.task.configs[row]
    if (this.task.distanceFunction === 'Matrix' || this.overridden.has(config.id))
      return this.rows.push(row) - 1
    const { byHash, rows } = this
    for (let slot = hashOf(config) & (byHash.length - 1); ; slot = (slot + 1) & (byHash.length - 1)) {
      if (byHash[slot] === NOWHERE) return (byHash[slot] = rows.push(row) - 1)
      if (isSamePlace(config, this.task.configs[rows[byHash[slot]]])) return byHash[slot]
    }
  }
}

const VALUE = new Float64Array(1)
const WORDS = new Int32Array(VALUE.buffer)

function hashOf({ resource, position }: Config): number {
  let hash = resource ?? 0
  for (const value of position) {
    // Adding 0 turns −0 into 0.
    VALUE[0] = value + 0
    hash = Math.imul(hash ^ WORDS[1], 0x9e3779b1)
    hash = Math.imul(hash ^ (hash >>> 15) ^ WORDS[0], 0x85ebca6b)
  }
  return hash ^ (hash >>> 15)
}

function isSamePlace(a: Config, b: Config): boolean {
  return (a.resource ?? 0) === (b.resource ?? 0) && a.position.every((value, i) => value === b.position[i])
}
