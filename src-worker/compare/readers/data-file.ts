import { quote } from '@shared/input/diagnostic'

/** The rows of one run in a data file. */
export interface DataBlock {
  /** The line of its header, from 1. */
  line: number
  header: string
  /** The first field of a row is the evaluation count, which never falls. */
  rows: number[][]
  /** The first bad line. A run that has one is left out. */
  fault?: { line: number; reason: string }
  /** Set if the damage may have swallowed headers, and so joined several runs into this one. */
  torn?: boolean
}

export interface DataLayout {
  /** Matches where a run's header starts. */
  header: RegExp
  /** The least number of fields in a row. They must all be numbers. */
  columns: number
}

const NOT_FINITE = /^([+-]?)(?:(inf(?:inity)?)|nan|na|none)$/i

/** A number as C, Python or R print it; undefined for anything else. */
export function parseLogged(field: string): number | undefined {
  const number = Number(field)
  if (!Number.isNaN(number)) return field === '' ? undefined : number
  const match = NOT_FINITE.exec(field)
  if (!match) return undefined
  return match[2] ? Number(`${match[1]}Infinity`) : NaN
}

export const splitLines = (text: string): string[] => text.split(/\r\n|\r|\n/)

const splitFields = (line: string): string[] => line.trim().split(/\s+/)
const decimals = (field: string): number => (field.includes('.') ? field.length - field.indexOf('.') : 0)

/** Loggers write fixed numbers of fields and digits, so a row with fewer than the one above was cut. */
function isCut(line: string, above: string): boolean {
  const [fields, model] = [splitFields(line), splitFields(above)]
  return fields.length < model.length || decimals(fields.at(-1)!) < decimals(model.at(-1)!)
}

/** Adds a row to the block, or says what is wrong with it. */
function addRow({ rows }: DataBlock, line: string, columns: number): string | undefined {
  const fields = splitFields(line)
  if (fields.length < columns) return `The row ${quote(line)} is incomplete.`
  const row: number[] = []
  for (const field of fields) {
    const number = parseLogged(field)
    if (number === undefined && row.length < columns) return `${quote(field)} is not a number.`
    row.push(number ?? NaN)
  }
  const previous = rows.at(-1)?.[0] ?? 0
  if (!Number.isFinite(row[0]) || row[0] < previous) {
    return `The evaluation count ${quote(fields[0])} does not follow ${previous}.`
  }
  rows.push(row)
}

/** Splits a COCO or IOHprofiler data file into runs. Damage stays within the runs that it hits. */
export function parseDataFile(text: string, layout: DataLayout): DataBlock[] {
  const blocks: DataBlock[] = []
  const lines = splitLines(text)
  let lastRow = ''
  let lastCount = 0

  function readRow(block: DataBlock, content: string, line: number): void {
    const count = parseFloat(content)
    if (count < lastCount) block.torn = true
    if (!Number.isNaN(count)) lastCount = count
    if (block.fault) return
    const cut = line === lines.length && lastRow !== '' && isCut(content, lastRow)
    const reason = cut ? 'The file ends in mid-line.' : addRow(block, content, layout.columns)
    if (reason) block.fault = { line, reason }
    else lastRow = content
  }

  function readLine(content: string, line: number): void {
    const block = blocks.at(-1)
    const headerAt = content.search(layout.header)
    if (headerAt < 0) return block && readRow(block, content, line)
    // A logger that was killed and started again carries on in mid-line.
    if (block && headerAt > 0) block.fault ??= { line, reason: 'The row is cut off.' }
    if (!block || block.fault || block.rows.length > 0) blocks.push({ line, header: content, rows: [] })
    lastCount = 0
  }

  lines.forEach((raw, index) => {
    const line = index + 1
    // A crash can leave zeros in place of data.
    const parts = raw.includes('\0') ? raw.split(/\0+/) : [raw]
    parts.forEach((part, afterZeros) => {
      const block = blocks.at(-1)
      if (block && afterZeros) {
        block.fault ??= { line, reason: 'The data are overwritten with zero bytes.' }
        block.torn = true
      }
      if (part.trim() !== '') readLine(part.trim(), line)
    })
  })
  const last = blocks.at(-1)
  if (last?.rows.length === 0) last.fault ??= { line: last.line, reason: 'The run has no rows.' }
  return blocks
}

/**
 * Runs are matched with the index by their order, which lost headers would shift. Those after the damage are
 * therefore counted from the end, or are given up if the end is damaged too.
 */
export function realign(blocks: DataBlock[], count: number): DataBlock[] {
  const first = blocks.findIndex(({ torn }) => torn)
  if (blocks.length >= count || first < 0 || first === blocks.length - 1) return blocks
  const after = blocks.at(-1)!.fault ? [] : blocks.slice(blocks.findLastIndex(({ torn }) => torn) + 1)
  const { line } = blocks[first].fault ?? blocks[first]
  const lost = { ...blocks[first], fault: { line, reason: 'The damage here hides where later runs start.' } }
  return [...blocks.slice(0, first + 1), ...Array(count - first - 1 - after.length).fill(lost), ...after]
}
