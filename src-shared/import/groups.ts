import { quote } from '../input/diagnostic'
import type { ImportLog } from '../formats/import-log'
import { foldedName } from '../formats/spellings'
import { suggest } from '../input/suggest'
import { nounOf } from './operation'
import type { Operation } from './operation'
import type { ImportSettings } from './settings'
import type { Source } from './source'

/** A layer, a colour or a tool. */
export interface Group {
  name: string
  count: number
  included: boolean
  /** Its place in the order. Drills of one size share a rank. */
  rank: number
}

/** All groups in order: as the user lists them, else drills by rising size, else as the file has them. */
export function groupsOf(
  { operations, diameters }: Source,
  { groups: listed, ordered }: ImportSettings,
  log: ImportLog,
): Group[] {
  const members = Map.groupBy(operations, (operation) => operation.group)
  const names = [...members.keys()]
  const chosen = listed?.map((typed) => {
    const same = (name: string): boolean => foldedName(name) === foldedName(typed)
    const name = members.has(typed)
      ? typed
      : names.find((name) => same(name) || (diameters && same(name.split(' ')[0])))
    if (name !== undefined) return name
    throw log.error(`There is no layer, colour or tool ${quote(typed)}.`, suggest(typed, names.slice(0, 50)))
  })
  if (ordered && !chosen && diameters && names.some((name) => !diameters.has(name))) {
    log.warn(
      'The file does not give the size of every tool, so those without one come last, in any order.',
      'List the tools in the order that you want (--groups).',
    )
  }
  const rankOf = (name: string, place: number): number => {
    if (chosen) return chosen.includes(name) ? chosen.indexOf(name) : chosen.length
    return diameters ? (diameters.get(name) ?? Number.MAX_VALUE) : place
  }
  return names
    .map((name, place) => ({
      name,
      count: members.get(name)!.length,
      included: chosen?.includes(name) ?? true,
      rank: rankOf(name, place),
    }))
    .sort((a, b) => a.rank - b.rank)
}

export function includedOperations(operations: Operation[], groups: Group[], log: ImportLog): Operation[] {
  const excluded = new Set(groups.filter((group) => !group.included).map((group) => group.name))
  return operations.filter((operation) => {
    if (!excluded.has(operation.group)) return true
    log.skip(nounOf(operation), 'its layer, colour or tool was left out', operation.line)
  })
}
