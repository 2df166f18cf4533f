import type { Diagnostic } from '@shared/input/diagnostic'

/** An edit: what it did, as in "Undo: edit objective", and the keys that it replaces. */
export type EditEvents<Spec> = { edit: [label: string, changes: Partial<Spec>] }

export interface EditorProps<Spec> {
  problem: Spec
  diagnostics: Diagnostic[]
}

export const faultAt = (diagnostics: Diagnostic[], key: string, row?: number): Diagnostic | undefined =>
  diagnostics.find(({ at }) => at?.key === key && at.row === row)
