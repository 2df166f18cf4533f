import { plural } from '../../display'
import { InputError, quote } from '../../input/diagnostic'
import type { Cell } from '../model'

/** The lists of a cell whose entries have names. */
export type NamedList = 'tools' | 'obstacles' | 'recipes' | 'operations'
export type CellList = NamedList | 'precedences'
export type Entry<List extends CellList> = NonNullable<Cell[List]>[number]

const LONGEST_NAME = 200

export const entriesOf = <List extends CellList>(cell: Cell, list: List): Entry<List>[] => cell[list] ?? []

/** A change to null or undefined removes the key, so that its default holds. */
export type Changes<T> = { [Key in keyof T]?: T[Key] | null }

export function changed<T extends object>(object: T, changes: Changes<T>): T {
  const entries = Object.entries({ ...object, ...changes })
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null)) as T
}

export function changeEntries<List extends NamedList>(
  cell: Cell,
  list: List,
  rows: number[],
  change: (entry: Entry<List>) => Entry<List>,
): Cell {
  const chosen = new Set(rows)
  return {
    ...cell,
    [list]: entriesOf(cell, list).map((entry, row) => (chosen.has(row) ? change(entry) : entry)),
  }
}

export const groupsOf = ({ operations }: Cell): Set<string> =>
  new Set(operations.flatMap(({ group }) => group ?? []))

/** A precedence names operations and groups alike, so those share their names. */
function takenNames(cell: Cell, list: NamedList): Set<string> {
  const names = entriesOf(cell, list).map(({ name }) => name)
  return new Set(list === 'operations' ? [...names, ...groupsOf(cell)] : names)
}

/** Appends entries. A name that is taken gets the next free number: after "Hole 7" comes "Hole 8". */
export function addEntries<List extends NamedList>(cell: Cell, list: List, added: Entry<List>[]): Cell {
  const taken = takenNames(cell, list)
  const lastNumbers = new Map<string, number>()
  const named = added.map((entry) => {
    let name = entry.name.slice(0, LONGEST_NAME)
    const [, stem, digits = '1'] = /^(.*?)(?: (\d{1,9}))?$/s.exec(name)!
    let number = Math.max(Number(digits), lastNumbers.get(stem) ?? 0)
    while (taken.has(name)) {
      name = `${stem.slice(0, LONGEST_NAME - 11)} ${++number}`
      lastNumbers.set(stem, number)
    }
    taken.add(name)
    return { ...entry, name }
  })
  return { ...cell, [list]: [...entriesOf(cell, list), ...named] }
}

export function duplicateEntries(cell: Cell, list: NamedList, rows: number[]): Cell {
  const entries = entriesOf(cell, list)
  const copies = rows.map((row) => entries[row])
  const next = addEntries(cell, list, copies)
  if (list !== 'obstacles') return next
  const copyOf = new Map(copies.map(({ name }, i) => [name, next.obstacles![entries.length + i].name]))
  return replaceReferences(next, list, (name) => (copyOf.has(name) ? [name, copyOf.get(name)!] : [name]))
}

/** Puts other names, or none, wherever the cell names an entry of a list. */
export function replaceReferences(cell: Cell, list: NamedList, replace: (name: string) => string[]): Cell {
  const one = (name?: string): string | undefined => (name === undefined ? name : replace(name)[0])
  const { recipes, operations, precedences } = cell
  switch (list) {
    case 'tools':
      return changed(cell, { recipes: recipes?.map((recipe) => changed(recipe, { tool: one(recipe.tool) })) })
    case 'obstacles':
      return changed(cell, {
        recipes: recipes?.map((recipe) => changed(recipe, { touches: recipe.touches?.flatMap(replace) })),
      })
    case 'recipes':
      return { ...cell, operations: operations.map((own) => changed(own, { recipe: one(own.recipe) })) }
    case 'operations':
      return changed(cell, {
        precedences: precedences?.flatMap(([before, after]) =>
          replace(before).flatMap((first) => replace(after).map((second) => [first, second])),
        ),
      })
  }
}

export function renameEntry(cell: Cell, list: NamedList, row: number, name: string): Cell {
  const entries = entriesOf(cell, list)
  const old = entries[row].name
  if (name === old) return cell
  if (takenNames(cell, list).has(name)) {
    throw new InputError(`The name ${quote(name)} is taken.`, { hint: 'Choose another.' })
  }
  const next = changeEntries(cell, list, [row], (entry) => ({ ...entry, name }))
  // Where two had one name, which is how such a cell is mended, the other keeps the references.
  if (entries.some((entry, other) => other !== row && entry.name === old)) return next
  return replaceReferences(next, list, (known) => [known === old ? name : known])
}

/** Work would silently be done with another tool or recipe, so one that is in use stays. */
function refuseIfUsed(cell: Cell, list: NamedList, gone: Set<string>): void {
  const [noun, user, uses] =
    list === 'tools'
      ? ['tool', 'recipe', entriesOf(cell, 'recipes').map(({ tool }) => tool)]
      : ['recipe', 'operation', list === 'recipes' ? cell.operations.map(({ recipe }) => recipe) : []]
  const used = uses.find((name) => name !== undefined && gone.has(name))
  if (used === undefined) return
  const users = plural(uses.filter((name) => name === used).length, user)
  throw new InputError(`The ${noun} ${quote(used)} is used by ${users}.`, {
    hint: `Choose another ${noun} there first.`,
  })
}

export function removeEntries(cell: Cell, list: CellList, rows: number[]): Cell {
  const chosen = new Set(rows)
  const next = { ...cell, [list]: entriesOf(cell, list).filter((_, row) => !chosen.has(row)) }
  if (list === 'precedences') return next
  const left = takenNames(next, list)
  const gone = new Set([...takenNames(cell, list)].filter((name) => !left.has(name)))
  refuseIfUsed(cell, list, gone)
  return replaceReferences(next, list, (name) => (gone.has(name) ? [] : [name]))
}
