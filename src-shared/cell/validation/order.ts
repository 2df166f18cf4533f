import { formatNumber } from '../../display'
import { quote } from '../../input/diagnostic'
import { findCycles } from '../../task/cycles'
import { CELL_LIMITS } from '../limits'
import type { Cell } from '../model'
import { operationsByName } from '../precedences'
import type { Findings } from './findings'

const MOST_SHOWN = 5

/** A group is two nodes, one before all its members and one after, so that no pair need be spelt out. */
function checkCycles(
  { operations, precedences = [] }: Cell,
  named: Map<string, number[]>,
  findings: Findings,
): void {
  const ends = new Map(operations.map(({ name }, index) => [name, [index, index]]))
  const memberships = [...named].flatMap(([name, members]) => {
    if (ends.has(name)) return []
    const [start, end] = [-2 * ends.size, -2 * ends.size - 1]
    ends.set(name, [start, end])
    return members.flatMap((member) => [
      { before: start, after: member },
      { before: member, after: end },
    ])
  })
  const rules = precedences.map(([first, second]) => ({
    before: ends.get(first)![1],
    after: ends.get(second)![0],
  }))
  for (const cycle of findCycles([...rules, ...memberships])) {
    const rows = cycle.filter((row) => row < rules.length)
    const shown = rows.slice(0, MOST_SHOWN).map((row) => precedences[row].map(quote).join(' before '))
    findings.error(
      ['precedences', rows.reduce((a, b) => Math.max(a, b))],
      `No order can keep these precedences: ${shown.join(', ')}${rows.length > MOST_SHOWN ? ', …' : ''}.`,
      'Remove one of them.',
    )
  }
}

export function checkOrder(cell: Cell, findings: Findings): void {
  if (!cell.precedences?.length) return
  const named = operationsByName(cell)
  const known = new Set(named.keys())
  const errors = findings.errors
  let pairs = 0
  cell.precedences.forEach((pair, row) => {
    for (const name of pair) findings.requireName(['precedences', row], 'operation or group', name, known)
    pairs += (named.get(pair[0])?.length ?? 0) * (named.get(pair[1])?.length ?? 0)
  })
  if (pairs > CELL_LIMITS.precedences) {
    findings.error(
      ['precedences'],
      `The precedences order ${formatNumber(pairs)} pairs of operations, and the limit is ${formatNumber(CELL_LIMITS.precedences)}.`,
      'Make a cell of each large group.',
    )
  }
  if (findings.errors === errors) checkCycles(cell, named, findings)
}
