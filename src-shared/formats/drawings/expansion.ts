import { LIMITS } from '../../input/limits'

/**
 * How many things there are to draw once all references are followed, found without making the copies.
 * `inside` gives what a node draws, and how many times. Cycles and deep nesting are left for the reader
 * to refuse, as it can name them.
 */
export function expandedCount<Node>(
  roots: readonly Node[],
  inside: (node: Node) => [nodes: readonly Node[], copies: number],
): number {
  const counts = new Map<readonly Node[], number>()
  const count = (nodes: readonly Node[], depth: number): number => {
    if (nodes.length === 0 || depth > LIMITS.nesting) return 0
    if (counts.has(nodes)) return counts.get(nodes)!
    counts.set(nodes, 0)
    let total = 0
    for (const [children, copies] of nodes.map(inside)) total += 1 + copies * count(children, depth + 1)
    counts.set(nodes, total)
    return total
  }
  return count(roots, 0)
}
