import type { Precedence } from '@shared/task/model'
import { emptyLists, listAt, range, sharedInts, shareInts, shareLists, type Lists } from './arrays'

/**
 * Both kinds of precedence, as edges between marks. Mark p, for each process p, is always set. The marks
 * after those stand for motions, and are set while the chosen option holds them. An edge binds when both
 * of its marks are set.
 */
export interface Rules {
  /** The process of each mark. */
  owner: Int32Array
  /** For each option, the motion marks that it sets. */
  marks: Lists
  /** For each mark, the marks that must come earlier, and those that must come later. */
  earlier: Lists
  later: Lists
  any: boolean
  /** Whether some edge depends on a choice. */
  conditional: boolean
}

interface RuleInput {
  firstOption: Int32Array
  /** For each option, the MotionIDs in it that some rule names. */
  ruled: number[][]
  /** Between process numbers. */
  processEdges: Precedence[]
  motionPrecedences: Precedence[]
}

function noRules(processes: number, options: number): Rules {
  const empty = (count: number): Lists => ({ start: sharedInts(count + 1), items: sharedInts(0) })
  const edges = empty(processes)
  return {
    owner: shareInts(range(processes)),
    marks: empty(options),
    earlier: edges,
    later: edges,
    any: false,
    conditional: false,
  }
}

export function compileRules({ firstOption, ruled, processEdges, motionPrecedences }: RuleInput): Rules {
  const size = firstOption.length - 1
  if (processEdges.length + motionPrecedences.length === 0) return noRules(size, ruled.length)
  const owner = Array.from({ length: size }, (_, process) => process)
  const markOf = new Map<number, number>()
  for (let process = 0; process < size; process++) {
    for (let option = firstOption[process]; option < firstOption[process + 1]; option++) {
      for (const id of ruled[option]) if (!markOf.has(id)) markOf.set(id, owner.push(process) - 1)
    }
  }
  const held = ruled.map((ids) => ids.map((id) => markOf.get(id)!))
  const covers = (process: number, marks: Set<number>): boolean =>
    marks.has(process) ||
    held
      .slice(firstOption[process], firstOption[process + 1])
      .every((own) => own.some((mark) => marks.has(mark)))

  /** Edges from one mark that hit a process whichever option it takes become one edge to that process. */
  const lift = (edges: [number, number][]): [number, number][] =>
    [...Map.groupBy(edges, ([from, to]) => from * size + owner[to]).values()].flatMap(
      (group): [number, number][] => {
        const [from, process] = [group[0][0], owner[group[0][1]]]
        const targets = new Set(group.map(([, to]) => to))
        return covers(process, targets) ? [[process, from]] : [...targets].map((to) => [to, from])
      },
    )

  const listed = motionPrecedences.flatMap(({ before, after }): [number, number][] => {
    const [from, to] = [markOf.get(before), markOf.get(after)]
    return from === undefined || to === undefined || owner[from] === owner[to] ? [] : [[from, to]]
  })
  // Lifting turns each edge round, so doing it twice treats both ends.
  const edges = lift(
    lift([...listed, ...processEdges.map(({ before, after }): [number, number] => [before, after])]),
  )

  const earlier = emptyLists(owner.length)
  const later = emptyLists(owner.length)
  for (const [from, to] of edges) {
    later[from].push(to)
    earlier[to].push(from)
  }
  const marks = shareLists(
    held.map((own) => own.filter((mark) => earlier[mark].length + later[mark].length > 0)),
  )
  return {
    owner: shareInts(owner),
    marks,
    earlier: shareLists(earlier),
    later: shareLists(later),
    any: edges.length > 0,
    conditional: marks.items.length > 0,
  }
}

/** Above this many processes, a table of all pairs is too large to pay. */
const TABLE_LIMIT = 1200

/** What the unconditional rules say of a pair of processes: the first comes before the second, and perhaps never just before. */
export const BEFORE = 1
export const WELL_BEFORE = 2

/** A table, row by row, of BEFORE, WELL_BEFORE or 0. Null if there are no rules or too many processes. */
export function precedenceTable(rules: Rules, size: number): Uint8Array | null {
  if (!rules.any || size > TABLE_LIMIT) return null
  const words = Math.ceil(size / 32)
  const reach: Int32Array[] = []
  const table = new Uint8Array(size * size)
  const visit = (process: number): Int32Array => {
    if (reach[process]) return reach[process]
    const row = (reach[process] = new Int32Array(words))
    const direct = listAt(rules.later, process).filter((mark) => mark < size)
    for (const next of direct) {
      const beyond = visit(next)
      for (let word = 0; word < words; word++) row[word] |= beyond[word]
    }
    for (let other = 1; other < size; other++)
      table[process * size + other] = WELL_BEFORE * ((row[other >> 5] >>> (other & 31)) & 1)
    for (const next of direct) {
      row[next >> 5] |= 1 << (next & 31)
      table[process * size + next] ||= BEFORE
    }
    return row
  }
  for (let process = 1; process < size; process++) visit(process)
  return table
}

/** The same table of the legs that the unconditional rules exclude: backwards, or past a process that must come between. */
export function impossibleLegs(rules: Rules, size: number): Uint8Array | null {
  const order = precedenceTable(rules, size)
  if (!order) return null
  const table = new Uint8Array(size * size)
  for (let first = 1; first < size; first++) {
    for (let second = 1; second < size; second++) {
      if (order[first * size + second] === 0) continue
      table[second * size + first] = table[second] = table[first * size] = 1
      if (order[first * size + second] === WELL_BEFORE) table[first * size + second] = 1
    }
  }
  return table
}
