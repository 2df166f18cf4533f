/** Each node's strongly connected component, by Kosaraju's two passes, without recursion. */
export function strongComponents(successors: number[][]): Int32Array {
  const finished: number[] = []
  const cursor = new Int32Array(successors.length).fill(-1)
  const predecessors = successors.map((): number[] => [])
  successors.forEach((targets, root) => {
    for (const target of targets) predecessors[target].push(root)
    if (cursor[root] >= 0) return
    cursor[root] = 0
    for (const stack = [root]; stack.length > 0;) {
      const node = stack[stack.length - 1]
      const next: number | undefined = successors[node][cursor[node]++]
      if (next === undefined) finished.push(stack.pop()!)
      else if (cursor[next] < 0) {
        cursor[next] = 0
        stack.push(next)
      }
    }
  })
  const component = new Int32Array(successors.length).fill(-1)
  for (const root of finished.reverse()) {
    for (const stack = [root]; stack.length > 0;) {
      const node = stack.pop()!
      if (component[node] >= 0) continue
      component[node] = root
      for (const previous of predecessors[node]) stack.push(previous)
    }
  }
  return component
}

/** The nodes of an acyclic graph in the order of `priority`, each preceded by whatever it still waits for. */
export function topologicalOrder(predecessors: number[][], priority: Iterable<number>): number[] {
  const order: number[] = []
  const cursor = new Int32Array(predecessors.length).fill(-1)
  for (const root of priority) {
    if (cursor[root] >= 0) continue
    cursor[root] = 0
    for (const stack = [root]; stack.length > 0;) {
      const node = stack[stack.length - 1]
      const previous: number | undefined = predecessors[node][cursor[node]++]
      if (previous === undefined) order.push(stack.pop()!)
      else if (cursor[previous] < 0) {
        cursor[previous] = 0
        stack.push(previous)
      }
    }
  }
  return order
}
