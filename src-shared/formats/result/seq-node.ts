import type { DataNode } from '../document/node'
import { checkLines, linesOf } from '../lines'
import { unescapeText } from '../seq/fields'

type Members = [string, DataNode][]

const SPLIT_KEY = /^(Travel|Work|IdlePenalty|Changeover)Cost$/i
/** The words of each list. A comma parts IDs, but can be the decimal mark of a cost. */
const LISTS = new Map([
  ['motionids', /[^\s,;[\]]+/g],
  ['motioncosts', /[^\s,;[\]]+(?:,\d+(?![\d.]))?/g],
])

function nodeOf(line: number, value: { text?: string; items?: DataNode[]; fields?: Members }): DataNode {
  return { line, isNull: false, text: () => value.text, items: () => value.items, fields: () => value.fields }
}

/** A .seq result in the shape that it has in JSON and XML. */
export function seqResultNode(content: string): DataNode {
  checkLines(content)
  const fields: Members = []
  const split: Members = []
  for (const [row, line] of linesOf(content)) {
    const [, key, value] = /^(\w+)\s*:(.*)$/s.exec(row.trim()) ?? []
    if (key === undefined) continue
    const words = LISTS.get(key.toLowerCase())
    const items = words && (value.match(words) ?? []).map((text) => nodeOf(line, { text }))
    const node = nodeOf(line, items ? { items } : { text: unescapeText(value.trim()) })
    const part = SPLIT_KEY.exec(key)?.[1]
    if (part) split.push([part, node])
    else fields.push([key, node])
  }
  if (split.length > 0) fields.push(['CostSplit', nodeOf(split[0][1].line, { fields: split })])
  return nodeOf(1, { fields })
}
