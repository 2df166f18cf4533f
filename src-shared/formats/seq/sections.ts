import { quote } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import { LIMITS } from '../../input/limits'
import type { Task } from '../../task/model'
import type { TaskDraft } from '../task-draft'
import { unwrap } from './fields'
import { Row } from './row'

/** Takes the rows under a key. */
export interface Section {
  read(fields: string[]): void
  /** Whether a row with this many fields would be a matrix's footer, where a name may look like anything. */
  expectsFooter?(fields: number): boolean
  /** Called once the whole file is read. */
  finish?(): void
}

export const LAYOUTS = {
  configs: 'ConfigID;[position];Name;ResourceID',
  motions: 'ProcessID;AlternativeID;TaskID;MotionID;[ConfigIDs];Bidirectional;Name',
  processPrecedences: 'ProcessID before;ProcessID after',
  motionPrecedences: 'MotionID before;MotionID after',
  overrides: 'From ConfigID;To ConfigID;Cost;Bidirectional',
} as const

export function listSection<K extends keyof typeof LAYOUTS>(
  key: K,
  readRow: (row: Row, draft: TaskDraft) => Task[K][number],
): (draft: TaskDraft) => Section {
  return (draft) => {
    draft.mark(key)
    let first = true
    return {
      read(wrapped) {
        const fields = unwrap(wrapped)
        const isHeading = first && fields.length > 1 && !fields.some((field) => /\d/.test(field))
        first = false
        if (isHeading) {
          return draft.warning(
            `${quote(fields.join(';'))} is taken for a heading and skipped.`,
            'Start it with # to make it a comment.',
          )
        }
        if (fields.length < 2) {
          return draft.error(
            `${quote(wrapped[0])} is neither a key nor a row.`,
            `Write a key with ":" after it, or a row as ${LAYOUTS[key]}.`,
          )
        }
        const row = new Row(fields, draft)
        draft.add(key, readRow(row, draft))
        row.end(LAYOUTS[key])
      },
    }
  }
}

export const configList = listSection('configs', (row, draft) => {
  const id = row.integer('ConfigID')
  const words = row.list()
  if (!words) {
    draft.error(
      `The position of configuration ${id} starts with ${quote(row.peek())}, not with "[".`,
      `Write ${LAYOUTS.configs}, as in 1;[10;20].`,
    )
    row.skipRest()
  } else if (words.length > LIMITS.dimensions) {
    draft.abort(
      `The position of configuration ${id} has ${formatNumber(words.length)} values.`,
      `The limit is ${LIMITS.dimensions}.`,
    )
  } else if (words.length === 1 && draft.task.configs.length === 0 && /^-?\d+(,\d+| \d{3})$/.test(words[0])) {
    const mark = words[0].includes(',') ? 'a decimal comma' : 'a space after its thousands'
    draft.warning(
      `[${words[0]}] is read as one number with ${mark}.`,
      'For two values, put ";" between them.',
    )
  }
  const position = (words ?? []).map((word) => draft.number(word, 'A value of the position'))
  return { id, position, name: row.name(), resource: row.optionalInteger('ResourceID') }
})

export const processPrecedence = listSection('processPrecedences', (row) => ({
  before: row.integer('The first ProcessID'),
  after: row.integer('The second ProcessID'),
}))

export const motionPrecedence = listSection('motionPrecedences', (row) => ({
  before: row.integer('The first MotionID'),
  after: row.integer('The second MotionID'),
}))

export const overrideCost = listSection('overrides', (row) => ({
  from: row.integer('The first ConfigID'),
  to: row.integer('The second ConfigID'),
  cost: row.number('The cost'),
  bidirectional: row.optionalBoolean('Bidirectional') ?? false,
}))

export const motionList = (draft: TaskDraft): Section => ({
  read: () =>
    draft.error(
      'MotionList can only be empty.',
      `Define each motion in ProcessHierarchy, as ${LAYOUTS.motions}.`,
    ),
})
