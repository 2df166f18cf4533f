import { InputError } from '../../input/diagnostic'
import type { Precedence } from '../model'

/** The ID after the largest in use, counting from 1. */
export function nextId<T>(items: readonly T[], idOf: (item: T) => number): number {
  return items.reduce((largest, item) => Math.max(largest, idOf(item)), 0) + 1
}

export const idOf = (item: { id: number }): number => item.id

/** Refuses an edit that gives a row an ID which another row has. Older duplicates are left to validation. */
export function refuseTakenIds(noun: string, before: readonly number[], after: readonly number[]): void {
  const counts = new Map<number, number>()
  for (const id of after) counts.set(id, (counts.get(id) ?? 0) + 1)
  const taken = after.find((id, row) => id !== before[row] && counts.get(id)! > 1)
  if (taken === undefined) return
  throw new InputError(`There is already a ${noun} ${taken}.`, { hint: 'Choose another ID.' })
}

/**
 * How references must change when the IDs of a table's rows change. They follow their rows, unless every
 * old ID is still there: then the rows were only rearranged, as by sorting in a spreadsheet.
 */
export function renaming(before: readonly number[], after: readonly number[]): (id: number) => number {
  const kept = new Set(after)
  const renamed = new Map<number, number>()
  if (before.some((id) => !kept.has(id))) before.forEach((id, row) => renamed.set(id, after[row]))
  return (id) => renamed.get(id) ?? id
}

export function distinctRules(rules: Precedence[]): Precedence[] {
  return [...new Map(rules.map((rule) => [`${rule.before} ${rule.after}`, rule])).values()]
}

/** Renames both ends of each rule. Rules whose ends become one, or that become equal, are dropped. */
export function renameRules(rules: Precedence[], rename: (id: number) => number): Precedence[] {
  if (rules.every(({ before, after }) => rename(before) === before && rename(after) === after)) return rules
  const renamed = rules.map(({ before, after }) => ({ before: rename(before), after: rename(after) }))
  return distinctRules(renamed.filter(({ before, after }) => before !== after))
}
