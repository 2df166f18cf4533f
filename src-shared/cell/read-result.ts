import { z } from 'zod'
import { decodeText } from '../formats/decode'
import { readJson } from '../formats/json'
import { InputError, quote } from '../input/diagnostic'
import { shapeFaults } from '../input/shape-faults'
import type { Solution } from '../search/job'
import type { Cycle } from './cycle'
import type { Cell } from './model'
import { resultTrajectory } from './result'
import { solutionOf } from './route'

const SOLVE = 'Use the result that `seqwright solve` wrote for this cell.'
/** Degrees, millimetres and seconds by which another computer's arithmetic may differ. */
const TOLERANCE = 1e-4

const count = z.int().min(0)
const joints = z.array(z.number())
const schema = z.object({
  CostSum: z.number(),
  Visits: z.array(
    z.object({
      Operation: z.string(),
      Stage: count,
      Entry: count,
      Spin: count,
      Reversed: z.boolean(),
      Joints: joints,
    }),
  ),
  Detours: z.array(z.object({ Transfer: count, Vias: z.array(joints) })),
  Stranded: z.array(
    z.object({ Operation: z.string(), After: z.string().nullable(), From: joints, To: joints }),
  ),
  Trajectory: z.unknown(),
})

export interface StatedCycle {
  solution: Solution
  time: number
  trajectory: unknown
}

/** Reads what a result file says of a cell. Whether that is true is still to be checked. */
export function readCellResult(bytes: Uint8Array, file: string, cell: Cell): StatedCycle {
  const parsed = schema.safeParse(readJson(decodeText(bytes, file).text, file).value, { reportInput: true })
  if (!parsed.success) {
    const [{ message }] = shapeFaults(parsed.error, { subject: 'The result', keyHint: () => SOLVE })
    throw new InputError(`This is not the result of a cell. ${message}`, { file, hint: SOLVE })
  }
  const { CostSum, Visits, Detours, Stranded, Trajectory } = parsed.data
  if (Visits.length === 0)
    throw new InputError('The result has no solution.', { file, hint: 'Solve the cell again.' })
  const places = new Map(cell.operations.map(({ name }, place) => [name, place]))
  const placeOf = (name: string): number => {
    if (places.has(name)) return places.get(name)!
    throw new InputError(`The cell has no operation ${quote(name)}.`, { file, hint: SOLVE })
  }
  const jointsOf = (values: number[]): number[] => {
    const { length } = cell.robot.home
    if (values.length === length) return values
    throw new InputError(`The result has ${values.length} joints, and the arm ${length}.`, {
      file,
      hint: SOLVE,
    })
  }
  const solution = solutionOf({
    visits: Visits.map(({ Operation, Stage, Entry, Spin, Reversed, Joints }) => ({
      ...{ operation: placeOf(Operation), stage: Stage, entry: Entry, spin: Spin },
      ...{ reversed: Reversed, joints: jointsOf(Joints) },
    })),
    detours: Detours.map(({ Transfer, Vias }) => ({ transfer: Transfer, vias: Vias.map(jointsOf) })),
    strandings: Stranded.map(({ Operation, After, From, To }) => ({
      ...{ operation: placeOf(Operation), after: After === null ? null : placeOf(After) },
      ...{ from: jointsOf(From), to: jointsOf(To) },
    })),
  })
  return { solution, time: CostSum, trajectory: Trajectory }
}

/** The path to the first place at which stated data is not what it should be, or null. */
function differenceOf(stated: unknown, due: unknown): PropertyKey[] | null {
  if (typeof due === 'number')
    return typeof stated === 'number' && Math.abs(stated - due) <= TOLERANCE ? null : []
  if (typeof due !== 'object' || due === null) return stated === due ? null : []
  if (typeof stated !== 'object' || stated === null) return []
  for (const [key, value] of Object.entries(due)) {
    const path = differenceOf((stated as Record<string, unknown>)[key], value)
    if (path) return [Array.isArray(due) ? Number(key) : key, ...path]
  }
  return Array.isArray(due) && (stated as unknown[]).length !== due.length ? [] : null
}

/** Throws unless the file's trajectory and time are those that its visits make in this cell. */
export function requireSameCycle(stated: StatedCycle, cell: Cell, cycle: Cycle, file: string): void {
  const path = differenceOf(
    { Trajectory: stated.trajectory, CostSum: stated.time },
    { Trajectory: resultTrajectory(cell, cycle), CostSum: cycle.time },
  )
  if (!path) return
  throw new InputError(
    `The result is not what its visits make in this cell: ${z.core.toDotPath(path)} differs.`,
    {
      file,
      hint: 'The cell or the result has changed since the run. Solve the cell again.',
    },
  )
}
