import { parseLogged, splitLines } from './data-file'

/** One run on the data line of an index. `evaluations` is missing if the run was cut off. */
export interface InfoEntry {
  instance: number
  evaluations?: number
  value?: number
  /** The values of IOHprofiler's run attributes. */
  attributes: string[]
}

/** The runs of one function and dimension, as a COCO or legacy IOHprofiler `.info` file lists them. */
export interface InfoBlock {
  /** The number of the data line. */
  line: number
  header: Map<string, string>
  comment: string
  dataFile: string
  entries: InfoEntry[]
}

const KEY = /^\s*([A-Za-z_][\w .-]{0,60}?)\s*=\s*/
const DATA_FILE = /(?:^|,)([^,]*\.dat)\s*(?:,|$)/i
const ENTRY = /^(\d+)(?::(\d+)\|([^;]+)(?:;(.*))?)?/

/**
 * Reads `key = value` pairs. Writers do not escape quotes, so a quoted value ends only at a quote that
 * the next key or the end of the line follows.
 */
function parsePairs(line: string): [string, string][] {
  const pairs: [string, string][] = []
  let rest = line.trim()
  for (let key = KEY.exec(rest); key; key = KEY.exec(rest)) {
    rest = rest.slice(key[0].length)
    const mark = /^['"]/.test(rest) ? rest[0] : ''
    rest = rest.slice(mark.length)
    const end = new RegExp(`${mark}(?:, ?(?=[A-Za-z_][\\w .-]{0,60}=)|,?$)`).exec(rest)
    pairs.push([key[1], rest.slice(0, end?.index).trim()])
    rest = end ? rest.slice(end.index + end[0].length) : ''
  }
  return pairs
}

function parseEntry(text: string): InfoEntry {
  const [, instance, evaluations, value, attributes] = ENTRY.exec(text.trim()) ?? []
  return {
    instance: Number(instance),
    evaluations: evaluations === undefined ? undefined : Number(evaluations),
    value: parseLogged(value?.trim() ?? ''),
    attributes: attributes?.split(';') ?? [],
  }
}

/** Gives the blocks, and the numbers of the lines that belong to none. */
export function parseInfoIndex(text: string): { blocks: InfoBlock[]; strayLines: number[] } {
  const blocks: InfoBlock[] = []
  const strayLines: number[] = []
  let header: [string, string][] = []
  let comment = ''
  let unanswered = 0
  splitLines(text).forEach((raw, index) => {
    const content = raw.trim()
    const data = DATA_FILE.exec(content)
    if (content.startsWith('%')) comment = content.slice(1).trim()
    else if (data && header.length > 0 && !/\balgId\s*=/.test(content)) {
      const entries = content.slice(data.index + data[0].length).split(',')
      blocks.push({
        line: index + 1,
        // bbob-biobj names the function and the dimension on the data line.
        header: new Map([...header, ...parsePairs(content.slice(0, data.index))]),
        comment,
        dataFile: data[1].trim(),
        entries: entries.filter((entry) => entry.trim() !== '').map(parseEntry),
      })
      unanswered = 0
    } else if (KEY.test(content)) {
      if (unanswered) strayLines.push(unanswered)
      header = parsePairs(content)
      comment = ''
      unanswered = index + 1
    } else if (content !== '') strayLines.push(index + 1)
  })
  if (unanswered) strayLines.push(unanswered)
  return { blocks, strayLines }
}
