import type { Skipped } from '../cell/cycle'
import type { Task } from './model'

/** The annotation by which a task remembers the work that its import had to leave out. */
export const omissionAnnotation = (skipped: Skipped[]): Task['annotations'] =>
  skipped.length > 0 ? { Skipped: JSON.stringify(skipped.map(({ name, reason }) => [name, reason])) } : {}

/** An annotation that was edited into something else counts as one omission, so that it is not lost. */
export function omissionsOf({ annotations: { Skipped: text } }: Task): Skipped[] {
  if (!text) return []
  try {
    return (JSON.parse(text) as unknown[][]).map(([name, reason]) => ({
      name: String(name),
      reason: String(reason),
    }))
  } catch {
    return [{ name: text, reason: 'the task says so' }]
  }
}
