import { expect } from 'vitest'
import { importFile } from '@shared/import/import-file'
import type { ImportChoices } from '@shared/import/settings'
import { checkSequence, listedSequence, type PricedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'
import { resolveJob, runLane } from '@worker/lane'

const bytesOf = (content: string | Uint8Array) =>
  typeof content === 'string' ? Buffer.from(content) : content

/** Imports what must succeed, and checks that the task and its listed order are valid. */
export async function imported(file: string, content: string | Uint8Array, choices: ImportChoices = {}) {
  const { task, report } = await importFile(bytesOf(content), file, choices)
  expect(report.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
  expect(validateTask(task!)).toEqual([])
  expect(checkSequence(task!, listedSequence(task!)).valid).toBe(true)
  return { task: task!, report, made: report.made!, paths: pathsOf(task!) }
}

/** The error of an import that must fail. */
export async function refusal(file: string, content: string | Uint8Array, choices: ImportChoices = {}) {
  const { task, report } = await importFile(bytesOf(content), file, choices)
  expect(task).toBeNull()
  return report.diagnostics[0]
}

export function positionsOf(task: Task) {
  const byId = new Map(task.configs.map(({ id, position }) => [id, position]))
  return (motion: { configs: number[] }) => motion.configs.map((id) => byId.get(id)!)
}

/** The points of the first motion of each process. */
function pathsOf(task: Task) {
  return [...Map.groupBy(task.motions, (motion) => motion.process).values()]
    .map(([first]) => first)
    .sort((a, b) => a.process - b.process)
    .map(positionsOf(task))
}

export async function solved(task: Task, evaluations = 20_000) {
  const problem = { kind: 'sequencing', task } as const
  const job = {
    problem,
    algorithm: 'automatic',
    parameters: {},
    seed: 1,
    threads: 1,
    budget: { evaluations },
  }
  const sequence = (await runLane(resolveJob(job))).solution!
  const priced = checkSequence(task, sequence)
  expect(priced.valid).toBe(true)
  return { sequence, ...(priced as PricedSequence) }
}

/** Matches numbers, also in nested lists, to this many decimals. */
export const near = (value: unknown, decimals = 4): any =>
  Array.isArray(value) ? value.map((part) => near(part, decimals)) : expect.closeTo(value as number, decimals)

/** A DXF file from records that are written as `LINE 10:0 20:0 11:5 21:0`. */
export function dxf(
  entities: string[],
  { header = '', layers = [] as string[], blocks = [] as string[] } = {},
) {
  const section = (name: string, records: string[]) => [`SECTION 2:${name}`, ...records, 'ENDSEC']
  const records = [
    ...section(`HEADER ${header}`.trim(), []),
    ...section('TABLES', layers),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    'EOF',
  ]
  return `${records.map((record) => `0:${record}`.replace(/[: ]/g, '\n')).join('\n')}\n`
}

/** A page of 100 × 100 mm. As SVG's y runs down, (x, y) lands at (x, 100 − y). */
export const svg = (body: string, root = 'width="100mm" height="100mm" viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>\n${body}\n</svg>`

export const drill = (header: string[], body: string[]) =>
  ['M48', ...header, '%', ...body, 'M30', ''].join('\n')
