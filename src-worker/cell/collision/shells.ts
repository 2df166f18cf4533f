import type { Mesh } from '@shared/robot/solid'

/** A shell with a rim has no inside. */
export const OPEN = 0
/** Closed, but its triangles do not agree on which side is out. */
export const CLOSED = 1
/** Closed, and each edge is run as often one way as the other. */
export const ORIENTED = 2

/** The connected surfaces of a mesh. */
export interface Shells {
  /** By triangle: whether its shell is OPEN, CLOSED or ORIENTED. */
  closure: Uint8Array
  anyClosed: boolean
  /** One vertex of each shell, as a triangle of no size. */
  seeds: Mesh
}

function mix(hash: number, value: number): number {
  let bits = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return bits ^ (bits >>> 16)
}

/** Vertices are one if they round to the same multiple of this share of the mesh's largest number. */
const WELD = 2 ** -24 * 1.37

/** For each vertex, the first that is in the same place. Many formats repeat a vertex for each of its triangles. */
function weld(positions: Float32Array): Int32Array {
  let largest = 0
  for (let i = 0; i < positions.length; i++) largest = Math.max(largest, Math.abs(positions[i]))
  const perUnit = 1 / (WELD * largest || 1)
  const grid = (index: number): number => Math.round(positions[index] * perUnit) | 0
  const same = (a: number, b: number): boolean =>
    grid(a) === grid(b) && grid(a + 1) === grid(b + 1) && grid(a + 2) === grid(b + 2)

  const first = new Int32Array(positions.length / 3)
  const mask = 2 ** Math.ceil(Math.log2(1.5 * first.length)) - 1
  const table = new Int32Array(mask + 1).fill(-1)
  for (let vertex = 0, at = 0; vertex < first.length; vertex++, at += 3) {
    let slot = mix(mix(grid(at), grid(at + 1)), grid(at + 2)) & mask
    while (table[slot] >= 0 && !same(3 * table[slot], at)) slot = (slot + 1) & mask
    if (table[slot] < 0) table[slot] = vertex
    first[vertex] = table[slot]
  }
  return first
}

export function shellsOf({ positions, indices }: Mesh): Shells {
  const welded = weld(positions)
  const leaders = welded.slice()
  const leaderOf = (vertex: number): number => {
    while (leaders[vertex] !== vertex) vertex = leaders[vertex] = leaders[leaders[vertex]]
    return vertex
  }
  for (let at = 0; at < indices.length; at += 3) {
    const leader = leaderOf(indices[at])
    leaders[leaderOf(indices[at + 1])] = leader
    leaders[leaderOf(indices[at + 2])] = leader
  }

  // Checksums of each shell's edges, which cancel if the edges pair up. A table of edges would be many times larger.
  const unpaired = new Int32Array(welded.length)
  const unopposed = new Int32Array(welded.length)
  for (let at = 0; at < indices.length; at += 3) {
    const shell = leaderOf(indices[at])
    for (let corner = 0; corner < 3; corner++) {
      const from = welded[indices[at + corner]]
      const to = welded[indices[at + ((corner + 1) % 3)]]
      if (from === to) continue
      const edge = mix(Math.min(from, to), Math.max(from, to))
      unpaired[shell] ^= edge
      unopposed[shell] += from < to ? edge : -edge
    }
  }

  const closure = new Uint8Array(indices.length / 3)
  const seen = new Uint8Array(welded.length)
  const seeds: number[] = []
  for (let triangle = 0; triangle < closure.length; triangle++) {
    const vertex = indices[3 * triangle]
    const shell = leaderOf(vertex)
    closure[triangle] = unpaired[shell] ? OPEN : unopposed[shell] ? CLOSED : ORIENTED
    if (!seen[shell]) seeds.push(vertex, vertex, vertex)
    seen[shell] = 1
  }
  return {
    closure,
    anyClosed: closure.some((kind) => kind !== OPEN),
    seeds: { positions, indices: Uint32Array.from(seeds) },
  }
}
