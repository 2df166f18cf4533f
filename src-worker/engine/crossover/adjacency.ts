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

/** A tour without direction: node v is joined to `links[2v]` and `links[2v + 1]`. */
export type Links = Int32Array

export function linksOf(nodes: Int32Array): Links {
  const links = new Int32Array(2 * nodes.length)
  for (let i = 0, previous = nodes[nodes.length - 1]; i < nodes.length; previous = nodes[i++]) {
    links[2 * nodes[i]] = previous
    links[2 * previous + 1] = nodes[i]
  }
  return links
}

export function walk(links: Links, nodes: Int32Array = new Int32Array(links.length / 2)): Int32Array {
  for (let i = 0, node = 0, previous = links[0]; i < nodes.length; i++) {
    nodes[i] = node
    node = links[2 * node] + links[2 * node + 1] - previous
    previous = nodes[i]
  }
  return nodes
}
