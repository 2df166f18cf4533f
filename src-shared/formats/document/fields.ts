import { quote } from '../../input/diagnostic'
import { nearest } from '../../input/suggest'
import { keyword, type ValueReader } from '../value-reader'
import type { DataNode } from './node'

/** The members that a kind of record can have. */
export class Shape {
  private readonly spellings = new Map<string, string>()

  constructor(
    readonly names: readonly string[],
    aliases: Record<string, string> = {},
    /** Whether other members are normal, as with ProSeqqo's internals in a result. */
    readonly open = false,
  ) {
    for (const name of names) this.spellings.set(name, name).set(keyword(name), name)
    for (const [alias, name] of Object.entries(aliases)) this.spellings.set(keyword(alias), name)
  }

  nameOf(written: string): string | undefined {
    return this.spellings.get(written) ?? this.spellings.get(keyword(written))
  }
}

/** Reads one record of a document. A null member counts as absent, and every fault is reported at its line. */
export class Fields {
  private readonly members = new Map<string, DataNode>()
  /** False if the node is not a record at all, which has been reported. */
  private readonly isRecord: boolean

  constructor(
    private readonly node: DataNode | undefined,
    private readonly what: string,
    shape: Shape,
    private readonly reader: ValueReader,
  ) {
    const fields = node?.fields()
    this.isRecord = fields !== undefined
    if (node && !fields) this.wrongKind(node, what, `a record with ${shape.names.slice(0, 4).join(', ')}`)
    for (const [written, member] of fields ?? []) {
      const name = shape.nameOf(written)
      reader.place = member
      if (name === undefined) {
        if (!shape.open) this.reportUnknown(written, shape)
      } else if (this.members.has(name)) {
        reader.error(`${name} is given twice.`, 'Remove one of the two.')
      } else if (!member.isNull) {
        this.members.set(name, member)
      }
    }
  }

  /** Whether the member is there. The reader's place moves to it, or to this record if not. */
  visit(name: string): boolean {
    this.reader.place = this.members.get(name) ?? this.node
    return this.members.has(name)
  }

  /** Empty if absent. */
  text(name: string): string {
    return this.visit(name) ? this.textOf(this.members.get(name)!, name) : ''
  }

  integer(name: string): number {
    return this.isRecord ? this.reader.integer(this.text(name).trim(), name) : NaN
  }

  number(name: string): number {
    return this.isRecord ? this.reader.number(this.text(name).trim(), name) : NaN
  }

  optional<K extends 'integer' | 'number' | 'boolean'>(
    kind: K,
    name: string,
  ): ReturnType<ValueReader[K]> | null {
    const text = this.text(name).trim()
    return text === '' ? null : (this.reader[kind](text, name) as ReturnType<ValueReader[K]>)
  }

  record(name: string, shape: Shape): Fields {
    return new Fields(this.members.get(name), name, shape, this.reader)
  }

  /** Calls `read` on each row of a list of records. */
  rows(name: string, shape: Shape, read: (row: Fields) => void): void {
    const what = `A row of ${name}`
    for (const item of this.items(name)) read(new Fields(item, what, shape, this.reader))
  }

  /** Returns its argument, with the reader's place back at the start of this record. */
  done<T>(value: T): T {
    this.reader.place = this.node
    return value
  }

  texts(name: string): string[] {
    return this.items(name).map((item) => this.textOf(item, name))
  }

  list(kind: 'integer' | 'number', name: string): number[] {
    return this.items(name).map((item) => this.numberOf(kind, item, name))
  }

  /** `onRow` is called with the reader's place at each row. */
  matrix(name: string, onRow: (length: number) => void): number[][] {
    return this.items(name).map((row) => {
      const fields = row.items() ?? this.wrongKind(row, `A row of ${name}`, 'a list of numbers') ?? []
      this.reader.place = row
      onRow(fields.length)
      return fields.map((field) => this.numberOf('number', field, name))
    })
  }

  isList(name: string): boolean {
    const member = this.members.get(name)
    return member !== undefined && member.fields() === undefined && member.items() !== undefined
  }

  items(name: string): DataNode[] {
    const member = this.members.get(name)
    return member ? (member.items() ?? this.wrongKind(member, name, 'a list') ?? []) : []
  }

  private numberOf(kind: 'integer' | 'number', node: DataNode, name: string): number {
    this.reader.place = node
    const text = node.isNull ? '' : node.text()
    if (text === undefined) return this.wrongKind(node, `A value of ${name}`, 'a number') ?? NaN
    return this.reader[kind](text.trim(), `A value of ${name}`)
  }

  private textOf(node: DataNode, name: string): string {
    return node.isNull ? '' : (node.text() ?? this.wrongKind(node, name, 'a single value') ?? '')
  }

  private wrongKind(node: DataNode, what: string, expected: string): undefined {
    const text = node.isNull ? 'null' : node.text()
    this.reader.place = node
    this.reader.error(
      `${what} is ${text === undefined ? 'of the wrong kind' : quote(text.trim())}.`,
      `It must be ${expected}.`,
    )
  }

  /** A near miss would silently change the task, while other keys are usually notes. */
  private reportUnknown(written: string, shape: Shape): void {
    const meant = nearest(written, shape.names)
    if (meant)
      this.reader.error(`${this.what} has the unknown key ${quote(written)}.`, `Did you mean ${meant}?`)
    else
      this.reader.warning(
        `${this.what} has the unknown key ${quote(written)}, which is ignored.`,
        'Remove it.',
      )
  }
}
