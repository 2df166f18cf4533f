import type { Point } from '../formats/drawings/geometry'
import type { Config, Motion } from '../task/model'
import { rounded, type Operation } from './operation'
import type { Way } from './ways'

/** Numbers processes, motions and configurations from 1, and leaves ConfigID 0 for the depot. */
export class TaskBuilder {
  readonly configs: Config[] = []
  readonly motions: Motion[] = []
  readonly operations: Operation[] = []

  constructor(private readonly dimensions: number) {}

  /** `tasks` holds the ways of each of the operation's paths. Ways that share a point share its configuration. */
  add(operation: Operation, tasks: Way[][], resource: number | null, reversible: boolean): void {
    const process = this.operations.push(operation)
    const ids = new Map<Point, number>()
    tasks.forEach((ways, index) => {
      const name = tasks.length > 1 ? `${operation.name} ${index === 0 ? 'pick' : 'place'}` : operation.name
      for (const way of ways) {
        const configs = way.map((point) => {
          if (!ids.has(point)) {
            const id = this.configs.length + 1
            this.configs.push({
              id,
              position: this.position(point),
              name: way.length === 1 ? name : '',
              resource,
            })
            ids.set(point, id)
          }
          return ids.get(point)!
        })
        // A motion that ends where it began costs the same both ways.
        const bidirectional = reversible && way.length > 1 && !operation.closed
        this.motions.push({
          process,
          alternative: 1,
          task: index + 1,
          id: this.motions.length + 1,
          configs,
          bidirectional,
          name,
        })
      }
    })
  }

  position(point: Point): number[] {
    const position: number[] = []
    for (let axis = 0; axis < this.dimensions; axis++) position.push(rounded(point[axis] ?? 0))
    return position
  }
}
