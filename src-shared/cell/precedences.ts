import type { Cell } from './model'

/** The operations that each name in a precedence can stand for: one, or all of a group. */
export function operationsByName({ operations }: Cell): Map<string, number[]> {
  const named = new Map(operations.map(({ name }, index) => [name, [index]]))
  operations.forEach(({ group }, index) => {
    if (group === undefined) return
    if (!named.has(group)) named.set(group, [])
    named.get(group)!.push(index)
  })
  return named
}

/** By places in the cell's list of operations, with groups spelt out and each pair once. For a valid cell. */
export function precedencesOf(cell: Cell): [before: number, after: number][] {
  const named = operationsByName(cell)
  const size = cell.operations.length
  const pairs = new Set<number>()
  for (const [first, second] of cell.precedences ?? []) {
    for (const before of named.get(first)!) {
      for (const after of named.get(second)!) pairs.add(before * size + after)
    }
  }
  return Array.from(pairs, (pair) => [Math.floor(pair / size), pair % size])
}
