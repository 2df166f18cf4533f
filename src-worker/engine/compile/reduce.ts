import { assignmentPotentials } from './assignment'
import type { CompiledTask } from './compiled-task'
import { impossibleLegs } from './rules'

/** The distinct places at which a process can enter, or leave. */
export function placesOf(compiled: CompiledTask, process: number, end: 'entry' | 'exit'): number[] {
  return [
    ...new Set(compiled[end].subarray(compiled.firstOption[process], compiled.firstOption[process + 1])),
  ]
}

/** The least inner cost of each process. */
export function leastInner({ size, firstOption, inner }: CompiledTask): Float64Array {
  return new Float64Array(size).map((_, p) => {
    let least = Infinity
    for (let option = firstOption[p]; option < firstOption[p + 1]; option++)
      least = Math.min(least, inner[option])
    return least
  })
}

/**
 * Moves assignment potentials out of the matrix and into the options. Every sequence keeps its cost, but
 * "near" now means cheap compared with what a leg must cost anyway, which makes neighbour lists far
 * better on asymmetric tasks. Returns the assignment bound.
 */
export function reduceCosts(compiled: CompiledTask, matrix: Float64Array, goOn: () => boolean): number {
  const { size, entry, exit, inner, processOf, places } = compiled
  const entries = Array.from({ length: size }, (_, process) => placesOf(compiled, process, 'entry'))
  const impossible = impossibleLegs(compiled.rules, size)
  const cheapest = new Float64Array(size * size).fill(Infinity)
  for (let from = 0; from < size; from++) {
    for (const a of placesOf(compiled, from, 'exit')) {
      for (let to = 0, pair = from * size; to < size; to++, pair++) {
        if (to === from || impossible?.[pair]) continue
        for (const b of entries[to]) cheapest[pair] = Math.min(cheapest[pair], matrix[a * places.count + b])
      }
    }
  }
  const { row, column } = assignmentPotentials(cheapest, size, goOn)
  const bound = leastInner(compiled).reduce((sum, least, p) => sum + least + row[p] + column[p], 0)

  // A place that several processes share takes the least of their potentials, so no usable leg turns negative.
  const leaving = new Float64Array(places.count).fill(Infinity)
  const entering = new Float64Array(places.count).fill(Infinity)
  processOf.forEach((process, option) => {
    leaving[exit[option]] = Math.min(leaving[exit[option]], row[process])
    entering[entry[option]] = Math.min(entering[entry[option]], column[process])
  })
  for (let option = 0; option < inner.length; option++)
    inner[option] += entering[entry[option]] + leaving[exit[option]]
  for (let a = 0; a < places.count; a++) {
    if (leaving[a] === Infinity) continue
    for (let b = 0; b < places.count; b++)
      if (entering[b] < Infinity) matrix[a * places.count + b] -= leaving[a] + entering[b]
  }
  places.reduced = true
  return bound
}
