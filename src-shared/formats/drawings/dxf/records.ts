import { quote } from '../../../input/diagnostic'
import type { ImportLog } from '../../import-log'
import type { Point } from '../geometry'

const DAMAGED = 'The file is damaged or is not a DXF; export it again.'

/** A DXF entity, table entry or section: a type, and the pairs of group code and value that follow it. */
export class DxfRecord {
  readonly codes: number[] = []
  readonly values: string[] = []
  /** The vertices of a POLYLINE, or the entities of a BLOCK. */
  readonly children: DxfRecord[] = []

  constructor(
    readonly type: string,
    readonly line: number,
    private readonly log: ImportLog,
  ) {}

  /** With DXF's escapes for characters outside its code page resolved. */
  text(code: number): string {
    const value = this.values[this.codes.indexOf(code)] ?? ''
    return value.replace(/\\U\+([0-9a-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  }

  number(code: number, absent = 0): number {
    const index = this.codes.indexOf(code)
    return index < 0 ? absent : this.numberAt(index)
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((own, index) => (own === code ? this.numberAt(index) : []))
  }

  /** y has the code of x plus 10. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)]
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10)
    return this.numbers(code).map((x, i) => [x, ys[i] ?? 0])
  }

  flag(bit: number): boolean {
    return (this.number(70) & bit) !== 0
  }

  numberAt(index: number): number {
    const text = this.values[index]
    // Some exporters write the decimal comma of their locale.
    const value = Number(text.replace(',', '.'))
    if (text !== '' && Number.isFinite(value)) return value
    const message = `The ${quote(this.type)} has ${quote(text)} where a number belongs.`
    throw this.log.error(message, DAMAGED, this.line + 2 * index + 2)
  }
}

/** The records of each section by its name. A section's own record comes first and holds the header. */
export function readSections(text: string, log: ImportLog): Map<string, DxfRecord[]> {
  const sections = new Map<string, DxfRecord[]>()
  let section: DxfRecord[] | null = null
  for (const record of readRecords(text, log)) {
    if (record.type === 'SECTION') sections.set(record.text(2).toUpperCase(), (section = [record]))
    else if (record.type === 'ENDSEC') section = null
    else section?.push(record)
  }
  if (section) throw log.error('The file ends in the middle of a section.', DAMAGED, section.at(-1)!.line)
  if (!sections.has('ENTITIES')) throw log.error('The file has no ENTITIES section.', DAMAGED)
  return sections
}

function readRecords(text: string, log: ImportLog): DxfRecord[] {
  const lines = text.trimEnd().split('\n')
  const records: DxfRecord[] = []
  for (let i = 0; i + 1 < lines.length; i += 2) {
    // A blank line can be a value, but never a code.
    while (lines[i].trim() === '') i++
    const [code, value] = [Number(lines[i]), lines[i + 1]?.trim() ?? '']
    if (!Number.isInteger(code)) {
      throw log.error(`${quote(lines[i].trim())} stands where a group code belongs.`, DAMAGED, i + 1)
    }
    if (code === 0 && value.toUpperCase() === 'EOF') break
    if (code === 0) records.push(new DxfRecord(value.toUpperCase(), i + 2, log))
    else {
      records.at(-1)?.codes.push(code)
      records.at(-1)?.values.push(value)
    }
  }
  return records
}

/** Puts vertices under their polyline and entities under their block, and returns the top level. */
export function nest(records: DxfRecord[]): DxfRecord[] {
  const top: DxfRecord[] = []
  let siblings = top
  for (const record of records) {
    const previous = siblings.at(-1)
    if (record.type === 'BLOCK') {
      top.push(record)
      siblings = record.children
    } else if (record.type === 'ENDBLK') siblings = top
    else if (record.type === 'VERTEX' && previous?.type === 'POLYLINE') previous.children.push(record)
    else if (record.type !== 'SEQEND' && record.type !== 'SECTION') siblings.push(record)
  }
  return top
}
