import { quote } from '../../input/diagnostic'
import { nearest } from '../../input/suggest'
import { checkLines, linesOf } from '../lines'
import { JOINT_LIMITS, SETTINGS } from '../settings'
import { draftTask, type ParsedTask, type TaskDraft } from '../task-draft'
import { keyword } from '../value-reader'
import { readAnnotation } from './annotations'
import { isComment, splitFields, splitKey } from './fields'
import { ProcessHierarchy } from './hierarchy'
import { ChangeoverMatrix, ConfigMatrix } from './matrices'
import { Row } from './row'
import * as sections from './sections'
import type { Section } from './sections'

/** Reads what follows the colon. A key that has rows under it returns their section. */
type KeyReader = (draft: TaskDraft, values: string[]) => Section | void

const withRows =
  (open: (draft: TaskDraft) => Section): KeyReader =>
  (draft, values) => {
    const section = open(draft)
    if (values.length > 0) section.read(values)
    return section
  }

function readJointLimits({ field, key }: (typeof JOINT_LIMITS)[number]): KeyReader {
  return (draft, values) => {
    if (draft.task[field].length > 0) {
      draft.error(`${key} was already given, on line ${draft.lineOf(field)}.`, 'Remove one of the two.')
    }
    const row = new Row(values, draft)
    const list = row.list()
    if (list) row.end(`${key}: [2;2;3]`)
    draft.task[field] = (list ?? values).filter((word) => word !== '').map((word) => draft.number(word, key))
    draft.mark(field)
  }
}

const KEYS: Record<string, KeyReader> = {
  Task: (draft, values) =>
    void (values.length > 0 && draft.choice(values.join(';'), 'The task type', ['General'])),
  ...Object.fromEntries(
    SETTINGS.map((setting): [string, KeyReader] => [
      setting.key,
      (draft, values) => draft.set(setting, values.join(';')),
    ]),
  ),
  ...Object.fromEntries(JOINT_LIMITS.map((limits) => [limits.key, readJointLimits(limits)])),
  ChangeoverMatrix: withRows((draft) => new ChangeoverMatrix(draft)),
  ConfigList: withRows(sections.configList),
  ConfigMatrix: withRows((draft) => new ConfigMatrix(draft)),
  ProcessHierarchy: withRows((draft) => new ProcessHierarchy(draft)),
  ProcessPrecedence: withRows(sections.processPrecedence),
  MotionPrecedence: withRows(sections.motionPrecedence),
  OverrideCost: withRows(sections.overrideCost),
}

export const SEQ_KEYS: readonly string[] = Object.keys(KEYS)

const READERS = new Map(
  Object.entries({
    ...KEYS,
    TaskType: KEYS.Task,
    StrictEdgeWeights: KEYS.OverrideCost,
    OverrideCosts: KEYS.OverrideCost,
    ProcessPrecedences: KEYS.ProcessPrecedence,
    MotionPrecedences: KEYS.MotionPrecedence,
    MotionList: withRows(sections.motionList),
  }).map(([key, reader]) => [keyword(key), reader]),
)

/** Follows a reported line, whose rows would only repeat the complaint. */
const SKIPPED: Section = { read() {} }

class SeqParser {
  private readonly opened: Section[] = []
  private section: Section | undefined
  private hasKeys = false

  constructor(private readonly draft: TaskDraft) {}

  parse(text: string): void {
    const { draft } = this
    checkLines(text)
    for (const [content, line] of linesOf(text)) {
      draft.place = line
      this.readLine(content.trim())
    }
    if (!this.hasKeys && !draft.failed) {
      draft.log.clear()
      draft.place = undefined
      draft.abort('The file holds no task.', 'A task has keys such as ConfigList: and ProcessHierarchy:.')
    }
    // The hierarchy looks at the names that a matrix defines.
    const rank = (section: Section): number => Number(section instanceof ProcessHierarchy)
    for (const section of this.opened.sort((a, b) => rank(a) - rank(b))) section.finish?.()
  }

  private readLine(content: string): void {
    if (isComment(content)) return this.readComment(content)
    const fields = splitFields(content)
    if (fields.length > 0 && isComment(fields[0])) return this.readComment(fields.join(';'))
    const isFooter = this.section?.expectsFooter?.(fields.length) ?? false
    if (!isFooter && fields.every((field) => field === '')) return
    if (fields.length === 0) return

    const entry = splitKey(fields)
    const reader = entry && READERS.get(keyword(entry.key))
    if (reader) this.open(reader(this.draft, entry.values) ?? undefined)
    else if (entry && !(isFooter && fields.length > 1)) this.readUnknownKey(entry.key, content)
    else if (this.section) this.section.read(fields)
    else this.readStrayLine(content)
  }

  private open(section: Section | undefined): void {
    this.hasKeys = true
    this.section = section
    if (section?.finish) this.opened.push(section)
  }

  private readComment(comment: string): void {
    const annotation = readAnnotation(comment)
    if (annotation) this.draft.annotations.set(...annotation)
  }

  private readUnknownKey(key: string, content: string): void {
    const meant = nearest(key, SEQ_KEYS)
    if (!meant && !this.hasKeys) return this.skipTitle(content)
    this.draft.error(
      `${quote(key)} is not a key of the task language.`,
      meant ? `Did you mean ${meant}?` : 'Remove it, or start the line with # to make it a comment.',
    )
    this.openAs(meant)
  }

  private readStrayLine(content: string): void {
    const [word] = /^\w*/.exec(content)!
    const key = SEQ_KEYS.find((key) => keyword(key) === keyword(word))
    // A title may well start with "Task".
    if (key && (this.hasKeys || key !== 'Task')) {
      this.draft.error(`${key} lacks its colon.`, `Write ${key}: and then the value.`)
    } else if (this.hasKeys) {
      this.draft.error(
        `${quote(content)} is under no key that takes rows.`,
        'Put it under ConfigList: or another section, or start it with #.',
      )
    } else {
      return this.skipTitle(content)
    }
    this.openAs(key)
  }

  /** Reads the rows under a faulty key as what was probably meant, so that their IDs are not reported missing. */
  private openAs(key: string | undefined): void {
    this.open((key === undefined ? undefined : KEYS[key](this.draft, [])) ?? SKIPPED)
  }

  private skipTitle(content: string): void {
    this.draft.warning(
      `${quote(content)} is taken for a title and skipped.`,
      'Start it with # to make it a comment.',
    )
  }
}

/** Parses and validates a task in the .seq form. */
export const parseSeq = (text: string): ParsedTask => draftTask((draft) => new SeqParser(draft).parse(text))
