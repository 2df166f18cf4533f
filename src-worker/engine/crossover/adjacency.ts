export const NO_MATE = -1

/** What edge assembly needs to know of the nodes. */
export interface Graph {
  readonly size: number
  /** The node that each is joined to for good, or NO_MATE. */
  readonly mate: Int32Array
  /** Rows of `width` near nodes, ended early by −1. */
  readonly candidates: Int32Array
  readonly width: number
  cost(a: number, b: number): number
}

/** A tour without direction: node v is joined to `adjacency[2v]` and `adjacency[2v + 1]`. */
export type Adjacency = Int32Array

export function adjacencyOf(nodes: Int32Array): Adjacency {
  const adjacency = new Int32Array(2 * nodes.length)
  for (let i = 0, previous = nodes[nodes.length - 1]; i < nodes.length; previous = nodes[i++]) {
    adjacency[2 * nodes[i]] = previous
    adjacency[2 * previous + 1] = nodes[i]
  }
  return adjacency
}

export function walk(
  adjacency: Adjacency,
  nodes: Int32Array = new Int32Array(adjacency.length / 2),
): Int32Array {
  for (let i = 0, node = 0, previous = adjacency[0]; i < nodes.length; i++) {
    nodes[i] = node
    node = adjacency[2 * node] + adjacency[2 * node + 1] - previous
    previous = nodes[i]
  }
  return nodes
}
