import { quote } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import type { ValueReader } from '../value-reader'
import { wordsOf, type Entry } from './scan'

export interface Node {
  id: number
  position: number[]
  line: number
}

/** A row for each node: its number, then its coordinates. `axes` is undefined if any number will do. */
export function readCoordinates(
  section: Entry,
  size: number,
  axes: number | undefined,
  reader: ValueReader,
): Node[] {
  if (section.rows.length !== size) {
    reader.place = section.line
    reader.abort(
      `The section lists ${formatNumber(section.rows.length)} nodes, but DIMENSION is ${formatNumber(size)}.`,
      'Correct DIMENSION, or check that the file is complete.',
    )
  }
  return section.rows.map(({ content, line }) => {
    reader.place = line
    const [id, ...words] = content.split(/\s+/, 5)
    if (words.length !== (axes ?? words.length)) {
      reader.error(
        `${quote(content)} is not a node number and ${axes} coordinates.`,
        'Put spaces between them, and check EDGE_WEIGHT_TYPE.',
      )
    }
    return {
      id: reader.integer(id, 'The node number'),
      position: words.map((word) => reader.number(word, 'A coordinate')),
      line,
    }
  })
}

export interface NodeSet {
  id: number
  nodes: number[]
  line: number
}

/** Each set is its number, its nodes, and −1. */
export function readSets(section: Entry, nodeIds: Set<number>, reader: ValueReader): NodeSet[] {
  const sets = new Map<number, NodeSet>()
  const owners = new Map<number, number>()
  let set: NodeSet | undefined
  for (const word of wordsOf(section, reader)) {
    const id = reader.integer(word, set ? 'A node number' : 'A set number')
    if (!set) {
      if (sets.has(id)) reader.error(`Set ${id} is listed twice.`, 'Give each set its own number.')
      sets.set(id, (set = { id, nodes: [], line: reader.place as number }))
    } else if (id === -1) {
      if (set.nodes.length === 0)
        reader.error(`Set ${set.id} has no valid node.`, 'List its nodes before the -1.')
      set = undefined
    } else if (owners.has(id)) {
      reader.error(
        `Node ${id} is in set ${owners.get(id)} and again in set ${set.id}.`,
        'Put it in one set, and end each set with -1.',
      )
    } else if (nodeIds.has(id)) {
      owners.set(id, set.id)
      set.nodes.push(id)
    } else if (!Number.isNaN(id)) {
      reader.error(
        `Set ${set.id} names node ${id}, which does not exist.`,
        'Correct the number, or DIMENSION.',
      )
    }
  }
  if (set) reader.error(`Set ${set.id} does not end with -1.`, 'Check that the file is complete.')
  reader.place = section.line
  const stray = [...nodeIds].find((id) => !owners.has(id))
  if (stray !== undefined && !reader.failed) {
    reader.warning(`Node ${stray} is in no set, so it is never visited.`, 'Add it to a set if it should be.')
  }
  return [...sets.values()]
}
