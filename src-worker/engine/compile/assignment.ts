export interface Potentials {
  row: Float64Array
  column: Float64Array
}

/**
 * The dual solution of an assignment problem, by shortest augmenting paths: `row[i] + column[j]` never
 * exceeds `costs[i * size + j]`, and the sum of all is the cost of the best assignment. Infinite costs are
 * forbidden pairs. If `goOn` says no, the potentials are still feasible, but their sum is lower.
 */
export function assignmentPotentials(costs: Float64Array, size: number, goOn: () => boolean): Potentials {
  const row = new Float64Array(size).map((_, i) =>
    costs.subarray(i * size, (i + 1) * size).reduce((a, b) => Math.min(a, b)),
  )
  const column = new Float64Array(size)
  const rowAt = new Int32Array(size).fill(-1)
  const distance = new Float64Array(size)
  const cameFrom = new Int32Array(size)
  const settled = new Uint8Array(size)

  for (let source = 0; source < size && goOn(); source++) {
    distance.fill(Infinity)
    settled.fill(0)
    let last = -1
    let reached = 0
    for (let i = source; i >= 0; i = rowAt[last]) {
      let nearest = -1
      for (let j = 0; j < size; j++) {
        if (settled[j]) continue
        const length = reached + costs[i * size + j] - row[i] - column[j]
        if (length < distance[j]) {
          distance[j] = length
          cameFrom[j] = last
        }
        // Of equally near columns a free one ends the search soonest.
        if (
          nearest < 0 ||
          distance[j] < distance[nearest] ||
          (distance[j] === distance[nearest] && rowAt[j] < 0)
        )
          nearest = j
      }
      last = nearest
      reached = distance[last]
      settled[last] = 1
    }
    row[source] += reached
    for (let j = 0; j < size; j++) {
      if (!settled[j] || j === last) continue
      row[rowAt[j]] += reached - distance[j]
      column[j] -= reached - distance[j]
    }
    for (let j = last; j >= 0; j = cameFrom[j]) rowAt[j] = cameFrom[j] < 0 ? source : rowAt[cameFrom[j]]
  }
  return { row, column }
}
