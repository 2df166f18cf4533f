import type { Skipped } from '../cell/cycle'
import { plural } from '../display'
import { quote } from '../input/diagnostic'
import type { Warn } from './program'
import { plain } from './text'

const MOST_NAMED = 50

/** What a program's header says of the work that it leaves out. */
export function skippedLines(skipped: Skipped[], warn?: Warn): string[] {
  if (skipped.length === 0) return []
  warn?.(
    `The program leaves out ${plural(skipped.length, 'operation')}, such as ${quote(skipped[0].name)}: ${skipped[0].reason}.`,
  )
  return [
    `It leaves out ${skipped.length} of the operations.`,
    ...skipped.slice(0, MOST_NAMED).map(({ name, reason }) => `Skipped ${plain(name)} - ${plain(reason)}`),
    ...(skipped.length > MOST_NAMED ? [`And ${skipped.length - MOST_NAMED} more.`] : []),
  ]
}
