import { z } from 'zod'
import { formatNumber } from '../../display'
import { shapeFaults } from '../../input/shape-faults'
import { suggest } from '../../input/suggest'
import { CELL_LIMITS } from '../limits'
import { cellSchema } from '../model'
import type { Findings, Path } from './findings'

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

/** The schema would look at every member of a list before it counts them. */
function checkSizes(value: Record<string, unknown>, findings: Findings): void {
  const check = (key: string, noun: keyof typeof CELL_LIMITS, count: number): void => {
    if (count <= CELL_LIMITS[noun]) return
    findings.error(
      [key],
      `The cell has ${formatNumber(count)} ${noun}, and the limit is ${formatNumber(CELL_LIMITS[noun])}.`,
      'Split the job into several cells.',
    )
  }
  for (const key of ['operations', 'obstacles', 'tools', 'precedences'] as const)
    check(key, key, listOf(value[key]).length)
  const poses = listOf(value.operations).reduce<number>((sum, it) => sum + listOf(Object(it).path).length, 0)
  check('operations', 'poses', poses)
}

/** The keys that the object at a path may have. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path)
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1))
  if (schema instanceof z.ZodUnion) return [...new Set(schema.options.flatMap((form) => keysAt(form, path)))]
  if (!(schema instanceof z.ZodObject)) return []
  return path.length > 0 ? keysAt(schema.shape[String(path[0])], path.slice(1)) : Object.keys(schema.shape)
}

function keyHint(key: string, path: Path): string {
  const known = keysAt(cellSchema, path).filter((name) => name !== '$schema')
  return known.includes(key) ? 'It does not go with the other keys here.' : suggest(key, known)
}

const FRAME_KEYS = new Set<PropertyKey | undefined>([
  'at',
  'base',
  'tcp',
  'workFrame',
  'point',
  'pick',
  'place',
])
const isFrame = (path: Path): boolean => path[0] !== 'toolChange' && FRAME_KEYS.has(path.at(-1))

const FRAME_HINT = 'A frame is [x, y, z, rx, ry, rz].'

/** The first wrong frame of each path. The schema would describe each of a million, in over a gigabyte. */
function checkPaths(operations: unknown[], findings: Findings): void {
  const isWrong = (frame: unknown): boolean =>
    listOf(frame).length !== 6 || !listOf(frame).every(Number.isFinite)
  operations.forEach((operation, row) => {
    const frames = listOf(Object(operation).path)
    const wrong = frames.findIndex(isWrong)
    if (wrong < 0) return
    const path = ['operations', row, 'path', wrong]
    findings.error(
      path,
      `${z.core.toDotPath(path)} cannot be ${JSON.stringify(frames[wrong])?.slice(0, 60)}.`,
      FRAME_HINT,
    )
  })
}

/** Whether any value has the keys, types and sizes of a cell. */
export function checkForm(value: unknown, findings: Findings): void {
  checkSizes(Object(value), findings)
  if (findings.errors === 0) checkPaths(listOf(Object(value).operations), findings)
  if (findings.errors > 0) return
  const { error } = cellSchema.safeParse(value, { reportInput: true })
  for (const { path, message, hint } of shapeFaults(error, { subject: 'The cell', keyHint }))
    findings.error(path, message, hint ?? (isFrame(path) ? FRAME_HINT : undefined))
}
