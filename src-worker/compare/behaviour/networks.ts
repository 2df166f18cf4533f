import type { InteractionNetwork, TrajectoryNetwork } from '@shared/compare/behaviour'
import type { Transition } from '@shared/logging/run-log'

/** The search trajectory network: a node for each location, and an edge for each distinct move. */
export function trajectoryNetwork(moves: Transition[]): TrajectoryNetwork {
  const places = new Map<string, { index: number; step: number; fitness: number; visitors: Set<number> }>()
  const steps = new Map<number, number>()
  const edges = new Map<string, [number, number]>()
  const visit = (individual: number, location: string, fitness: number, step: number): number => {
    const place = places.get(location) ?? { index: places.size, step, fitness, visitors: new Set() }
    places.set(location, place)
    place.visitors.add(individual)
    if (step < place.step) Object.assign(place, { step, fitness })
    return place.index
  }
  for (const [individual, fitness1, location1, fitness2, location2] of moves) {
    const step = steps.get(individual) ?? 0
    steps.set(individual, step + 1)
    const from = visit(individual, location1, fitness1, step)
    const to = visit(individual, location2, fitness2, step + 1)
    if (from !== to) edges.set(`${from} ${to}`, [from, to])
  }
  const nodes = [...places].map(([location, { step, fitness, visitors }]) => ({
    location,
    step,
    fitness: Number.isFinite(fitness) ? fitness : null,
    visitors: visitors.size,
  }))
  return { nodes, edges: [...edges.values()] }
}

/** The undirected network of a square matrix of counts, weighted as the interaction networks library does. */
export function interactionNetwork(
  counts: number[],
  iterations: number,
  solution: number | null,
): InteractionNetwork {
  const size = Math.sqrt(counts.length)
  const count = (i: number, j: number): number => counts[i * size + j]
  const symmetric = counts.every((value, entry) => value === count(entry % size, Math.floor(entry / size)))
  const edges: InteractionNetwork['edges'] = []
  for (let a = 0; a < size; a++) {
    for (let b = a; b < size; b++) {
      const mirrored = a === b ? 2 * count(a, a) : count(b, a)
      const total = count(a, b) + (symmetric ? 0 : mirrored)
      if (total !== 0) edges.push([a, b, total / (2 * iterations)])
    }
  }
  return { size, solution, edges }
}

/** The mean number of components and the mean share of the largest, as ever stronger edges are dropped. */
export function fragmentation({ size, edges }: InteractionNetwork): {
  components: number
  giantShare: number
} {
  const parents = Array.from({ length: size }, (_, node) => node)
  const sizes = parents.map(() => 1)
  const root = (node: number): number => {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]]
    return node
  }
  // Going down from the highest threshold only ever adds edges, which a union–find can follow.
  const byWeight = Map.groupBy(edges, ([, , weight]) => weight)
  const thresholds = [...new Set([0, ...byWeight.keys()])].sort((a, b) => b - a)
  let [components, giant, componentSum, giantSum] = [size, 1, 0, 0]
  for (const threshold of thresholds) {
    componentSum += components
    giantSum += giant
    for (const [a, b] of byWeight.get(threshold) ?? []) {
      const [kept, merged] = [root(a), root(b)]
      if (kept === merged) continue
      parents[merged] = kept
      sizes[kept] += sizes[merged]
      giant = Math.max(giant, sizes[kept])
      components--
    }
  }
  return { components: componentSum / thresholds.length, giantShare: giantSum / (size * thresholds.length) }
}

/** A loop counts twice. */
export const weightedDegree = ({ edges }: InteractionNetwork, node: number): number =>
  edges.reduce((degree, [a, b, weight]) => degree + weight * (Number(a === node) + Number(b === node)), 0)
