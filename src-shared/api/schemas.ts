import { z } from 'zod'
import type { CellSpec } from '../cell/model'
import { KIND_TITLES, type ProblemSpec } from '../search/problem-spec'
import { createTask } from '../task/model'

export const noArgs = z.object({})
export const idSchema = z.int().positive()
export const byId = z.object({ id: idSchema })
export const byIds = z.object({ ids: z.array(idSchema) })
export const fileSchema = z.object({ name: z.string().min(1).max(255), base64: z.string() })

const isCollection = (value: unknown): boolean => typeof value === 'object' && value !== null

function hasOutlineOfTask(task: Record<string, unknown>): boolean {
  return Object.entries(createTask()).every(([key, blank]) =>
    isCollection(blank)
      ? isCollection(task[key]) && Array.isArray(task[key]) === Array.isArray(blank)
      : key in task,
  )
}

const isTextRecord = (value: unknown): boolean =>
  isCollection(value) && Object.values(value as object).every((entry) => typeof entry === 'string')

function hasOutlineOfCell({ kind, cell, files, contents = {} }: Record<string, unknown>): boolean {
  const { robot, operations } = Object(cell)
  return (
    kind === 'cell' &&
    isCollection(robot) &&
    Array.isArray(operations) &&
    [files, contents].every(isTextRecord)
  )
}

export const cellSpecSchema = z.custom<CellSpec>(
  (value) => hasOutlineOfCell(Object(value)),
  'Expected a cell',
)

/** A working copy may be invalid and huge, so only its outline is checked here. All of it is checked before a run. */
export const problemSchema = z.custom<ProblemSpec>((value) => {
  const { kind, task } = Object(value)
  if (kind === 'cell') return hasOutlineOfCell(Object(value))
  return kind === 'sequencing' ? hasOutlineOfTask(Object(task)) : Object.hasOwn(KIND_TITLES, kind)
}, 'Expected a task, a cell or a problem')
