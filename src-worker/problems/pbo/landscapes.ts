import { uniforms } from '../lehmer'
import { oneMax, type Bits } from './w-model'

export type Landscape = (z: Bits) => number

export function linear(z: Bits): number {
  let sum = 0
  for (let i = 0; i < z.length; i++) sum += (i + 1) * z[i]
  return sum
}

/** The merit factor of a low-autocorrelation binary sequence. */
export function labs(z: Bits): number {
  const n = z.length
  let energy = 0
  for (let k = 1; k < n; k++) {
    let correlation = 0
    for (let i = 0; i < n - k; i++) correlation += 1 - 2 * (z[i] ^ z[i + k])
    energy += correlation * correlation
  }
  return (n * n) / 2 / energy
}

/** Counts the equal neighbours on a grid that wraps around, along steps of [rows, columns]. */
export function ising(rows: number, columns: number, steps: [number, number][]): Landscape {
  const neighbours = steps.map(([down, right]) =>
    Int32Array.from({ length: rows * columns }, (_, site) => {
      const row = (Math.floor(site / columns) + down) % rows
      return row * columns + ((site + right) % columns)
    }),
  )
  return (z) => {
    let equal = 0
    for (const neighbour of neighbours)
      for (let i = 0; i < z.length; i++) equal += 1 - (z[i] ^ z[neighbour[i]])
    return equal
  }
}

/** On two paths of `half` vertices each, in which every vertex is also tied to its opposite's neighbours. */
export function independentSet(z: Bits): number {
  const half = z.length >> 1
  let chosen = z[half - 1] + z[2 * half - 1]
  let conflicts = 0
  for (let i = 0; i < half - 1; i++) {
    chosen += z[i] + z[half + i]
    conflicts += (z[i] + z[half + i]) * (z[i + 1] + z[half + i + 1])
  }
  return chosen - 2 * half * conflicts
}

export function queens(side: number): Landscape {
  // Rows, columns, diagonals and anti-diagonals, one range after another.
  const taken = new Uint8Array(6 * side)
  const take = (line: number): number => {
    const before = taken[line]
    taken[line] = 1
    return before
  }
  return (z) => {
    taken.fill(0)
    let excess = 0
    for (let site = 0; site < z.length; site++) {
      if (z[site] === 0) continue
      const row = Math.floor(site / side)
      const column = site % side
      excess +=
        take(row) + take(side + column) + take(3 * side + row - column) + take(4 * side + row + column)
    }
    return oneMax(z) - side * excess
  }
}

function trap(z: Bits, from: number, to: number, size: number): number {
  let ones = 0
  for (let i = from; i < to; i++) ones += z[i]
  return ones === size ? 1 : (size - 1 - ones) / size
}

export function concatenatedTrap(z: Bits): number {
  const blocks = Math.floor(z.length / 5)
  const rest = z.length % 5
  let sum = 0
  for (let block = 0; block < blocks; block++) sum += trap(z, 5 * block, 5 * block + 5, 5)
  // IOHprofiler starts the last block at 4·blocks, overlapping the others. Its published values depend on that.
  return rest === 0 ? sum : sum + trap(z, 4 * blocks, z.length, rest)
}

export function nkLandscape(n: number): Landscape {
  const partners = Int32Array.from({ length: n }, (_, i) => Math.floor(uniforms('pbo', 1, i + 1)[0] * n))
  const tables = Array.from({ length: n }, (_, i) => uniforms('pbo', 4, 2 * (i + 1)))
  return (z) => {
    let sum = 0
    for (let i = 0; i < n; i++) sum += tables[i][z[i] + 2 * z[partners[i]]]
    return -sum / n
  }
}
