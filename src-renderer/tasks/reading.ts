import type { Diagnostic } from '@shared/input/diagnostic'
import { parseSeq } from '@shared/formats/seq'
import type { Task } from '@shared/task/model'

/** What the editor needs to know of a text, as plain data that can come from another thread. */
export interface Reading {
  /** Null if the text does not parse. */
  task: Task | null
  diagnostics: Diagnostic[]
  /** The line of each configuration and motion, by its row. */
  lines: Record<'configs' | 'motions', number[]>
}

export function readText(text: string): Reading {
  const { task, diagnostics, lineOf } = parseSeq(text)
  const linesOf = (key: keyof Reading['lines']): number[] =>
    task?.[key].map((_, row) => lineOf(key, row) ?? 1) ?? []
  return { task, diagnostics, lines: { configs: linesOf('configs'), motions: linesOf('motions') } }
}
