import type { Diagnostic } from '@shared/input/diagnostic'
import type { ProblemData } from '@shared/problems/schema'
import { checkProblem } from '@shared/problems/shape'
import { computed, onScopeDispose, type ComputedRef } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'
import { call } from '../app/api'
import { Autosave } from '../app/autosave'
import { attempt, showError } from '../app/feedback'
import type { Direction } from '../app/history-commands'
import { History } from '../tasks/history'

const TABLES = ['variables', 'flows', 'distances', 'units', 'locations', 'items']

export interface OpenProblem {
  history: History<ProblemData>
  autosave: Autosave
  diagnostics: ComputedRef<Diagnostic[]>
  edit(label: string, changes: object): void
  travel(direction: Direction): void
  settle(): Promise<void>
}

type Edits = Pick<OpenProblem, 'history' | 'autosave'>

/** Problems that were left unsaved. Their page takes them up again, so that two states never compete. */
const leftUnsaved = new Map<number, Edits>()

function editsOf(id: number, name: () => string, stored: ProblemData): Edits {
  const left = leftUnsaved.get(id)
  leftUnsaved.delete(id)
  if (left && left.autosave.status.value !== 'saved') return left
  const history = new History(stored)
  const autosave = new Autosave(
    name,
    async () => void (await call('tasks/save', { id, problem: history.present })),
    (error) => showError(error, 'The problem could not be saved'),
  )
  return { history, autosave }
}

/** The problem that a page edits. Every edit is saved at once, valid or not, and can be undone. */
export function useProblem(id: number, name: () => string, stored: ProblemData): OpenProblem {
  const { history, autosave } = editsOf(id, name, stored)
  onScopeDispose(() => autosave.status.value !== 'saved' && leftUnsaved.set(id, { history, autosave }))
  onBeforeRouteLeave(() => attempt(() => autosave.settle(), 'The last edits could not be saved'))
  return {
    history,
    autosave,
    settle: () => autosave.settle(),
    diagnostics: computed(() => checkProblem(history.present)),
    edit(label, changes): void {
      // A table's edits are steps of their own, while keystrokes in one field are one.
      const typing = !Object.keys(changes).some((key) => TABLES.includes(key))
      history.push(label, { ...history.present, ...changes }, typing)
      autosave.request()
    },
    travel(direction): void {
      history[direction]()
      autosave.request()
    },
  }
}
