import type { AssignmentSpec } from '@shared/problems/schema'
import { editMatrix, type Sheet } from '../../grid/sheet'

type Changes = Partial<AssignmentSpec>

const NAMES = ['units', 'locations'] as const

const namesOf = (
  problem: AssignmentSpec,
  key: (typeof NAMES)[number],
  length = problem.flows.length,
): string[] => Array.from({ length }, (_, i) => problem[key]?.[i] ?? String(i + 1))

export function resize(problem: AssignmentSpec, length: number): Changes {
  const fit = (matrix: number[][]): number[][] =>
    Array.from({ length }, (_, row) => Array.from({ length }, (_, column) => matrix[row]?.[column] ?? 0))
  return {
    flows: fit(problem.flows),
    distances: fit(problem.distances),
    units: problem.units && namesOf(problem, 'units', length),
    locations: problem.locations && namesOf(problem, 'locations', length),
  }
}

/** With `mirrored`, each edit also sets the opposite direction, unless the same paste does. */
export function matrixSheet(
  problem: AssignmentSpec,
  key: 'flows' | 'distances',
  mirrored: boolean,
  save: (changes: Changes) => void,
): Sheet {
  const names = namesOf(problem, key === 'flows' ? 'units' : 'locations')
  const columns = names.map((title) => ({ title, numeric: true, width: 64 }))
  return {
    columns,
    rowCount: names.length,
    rowTitle: (row) => names[row],
    square: (row, column) => String(problem[key][row]?.[column] ?? ''),
    write(edits): void {
      const edited = editMatrix(problem[key], columns, edits)
      const opposite = edits.map(({ row, column, text }) => ({ row: column, column: row, text }))
      save({ [key]: mirrored ? editMatrix(edited, columns, [...opposite, ...edits]) : edited })
    },
  }
}

export function namesSheet(problem: AssignmentSpec, save: (changes: Changes) => void): Sheet {
  const lists = NAMES.map((key) => namesOf(problem, key))
  return {
    columns: ['Unit', 'Location'].map((title) => ({ title, width: 200 })),
    rowCount: problem.flows.length,
    square: (row, column) => lists[column][row],
    write(edits): void {
      const changes: Changes = {}
      for (const { row, column, text } of edits) {
        ;(changes[NAMES[column]] ??= [...lists[column]])[row] = text.trim() || String(row + 1)
      }
      save(changes)
    },
  }
}
