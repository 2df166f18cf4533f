import { quote } from '../../input/diagnostic'
import type { Motion } from '../../task/model'
import type { TaskDraft } from '../task-draft'
import { parseBoolean, type Place } from '../value-reader'
import { flagOrName } from './flag-or-name'
import type { Row } from './row'
import { listSection, type Section } from './sections'

/** Begins or ends like IDs, or has only letters that pass for digits, as in l0. */
const MISTYPED_IDS = /^\P{L}|^[^[]*\]$|^(?=.*\d)[\dOIl]+$/u

/** A field whose meaning the rest of the file can put in doubt. */
interface Field {
  text: string
  place: Place | undefined
}

/** The rows of ProcessHierarchy, where ConfigIDs and the flag can be left out before the name. */
export class ProcessHierarchy implements Section {
  private readonly rows: Section
  private hasEarlyNames = false
  /** Flags such as No or 1 that end their rows. */
  private readonly bareFlags: Field[] = []
  private readonly namesForConfigs: (Field & { id: number })[] = []

  constructor(private readonly draft: TaskDraft) {
    this.rows = listSection('motions', (row) => this.readMotion(row))(draft)
  }

  read(fields: string[]): void {
    this.rows.read(fields)
  }

  finish(): void {
    const { draft } = this
    for (const { text, place } of this.hasEarlyNames ? this.bareFlags : []) {
      draft.place = place
      draft.warning(
        `${quote(text)} is read as Bidirectional, though other rows have their names there.`,
        'Write True or False, or put another ";" before a name.',
      )
    }
    if (this.namesForConfigs.length > 0) this.checkConfigNames()
  }

  private readMotion(row: Row): Motion {
    const process = row.integer('ProcessID')
    const alternative = row.integer('AlternativeID')
    const task = row.integer('TaskID')
    const id = row.integer('MotionID')
    const configs = this.configWords(row, id)?.map((word) => this.draft.integer(word, 'ConfigID')) ?? [id]
    return { process, alternative, task, id, configs, bidirectional: this.readFlag(row), name: row.name() }
  }

  /** A list, one bare ID, an empty field, or nothing before the next column. */
  private configWords(row: Row, id: number): string[] | null {
    const list = row.list()
    if (list) return list
    const text = row.peek()
    if (text === '' || MISTYPED_IDS.test(text)) return row.take() === '' ? null : [text]
    const kind = flagOrName(text)
    if (kind === 'flag' || kind === 'faulty') return null
    if (!row.atLast()) return [row.take()]
    this.namesForConfigs.push({ text, id, place: this.draft.place })
    return null
  }

  /** Leaves the field unread if it is the name. */
  private readFlag(row: Row): boolean | null {
    const { draft } = this
    const text = row.peek()
    if (text === '' || !row.atLast()) return row.optionalBoolean('Bidirectional')
    const kind = flagOrName(text)
    if (kind === 'flag') {
      if (!/^(true|false)$/i.test(text)) this.bareFlags.push({ text, place: draft.place })
      return parseBoolean(row.take()) ?? null
    }
    const hint = 'Write True or False, or for a name end the row with [ConfigIDs];;Name.'
    if (kind === 'faulty') {
      draft.error(`Bidirectional is ${quote(row.take())}.`, hint)
      return null
    }
    if (kind === 'doubtful') draft.warning(`${quote(text)} is read as the name, but looks like a flag.`, hint)
    this.hasEarlyNames = true
    return null
  }

  /** Another configuration's name in place of ConfigIDs was probably meant to send the motion there. */
  private checkConfigNames(): void {
    const { draft } = this
    const byName = Map.groupBy([...draft.task.configs, ...draft.matrixConfigs], ({ name }) => name)
    const idsByName = new Map(
      [...byName].map(([name, configs]) => [name, new Set(configs.map(({ id }) => id))]),
    )
    for (const { text, id, place } of this.namesForConfigs) {
      const ids = idsByName.get(text)
      if (!ids || ids.has(id)) continue
      const [meant] = ids
      draft.place = place
      draft.error(
        `ConfigID is ${quote(text)}, which is the name of configuration ${meant}.`,
        `Write [${meant}] to visit it, or [${id}] before the motion's name.`,
      )
    }
  }
}
