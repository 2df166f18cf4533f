import type { Diagnostic } from '../../input/diagnostic'
import { formatNumber } from '../../display'
import { LIMITS } from '../../input/limits'
import type { Task } from '../model'

/** A key of the task, and the row if the key holds a list. */
export type At = [key: keyof Task, row?: number]

/** Hands on what validation finds. */
export class Findings {
  constructor(private readonly report: (found: Diagnostic) => void) {}

  error(at: At, message: string, hint: string): void {
    this.add('error', at, message, hint)
  }

  warning(at: At, message: string, hint: string): void {
    this.add('warning', at, message, hint)
  }

  /** An error unless the value is a number that costs can be computed from. */
  requireNumber(at: At, what: string, value: number): boolean {
    if (isUsable(value)) return true
    this.error(
      at,
      `${what} is ${value}.`,
      `Use a number between -${LIMITS.magnitude} and ${LIMITS.magnitude}.`,
    )
    return false
  }

  requireId(at: At, what: string, value: number): boolean {
    if (Number.isInteger(value) && Math.abs(value) <= LIMITS.id) return true
    this.error(at, `${what} is ${value}.`, `Use a whole number up to ${LIMITS.id}.`)
    return false
  }

  private add(severity: Diagnostic['severity'], [key, row]: At, message: string, hint: string): void {
    this.report({ severity, message, hint, at: row === undefined ? { key } : { key, row } })
  }
}

export const isUsable = (value: number): boolean => Math.abs(value) <= LIMITS.magnitude

/** "3", "3 and 4", or "3, 4, 5, 6, 7 and 12 more". */
export function listIds(ids: number[]): string {
  const shown: (number | string)[] = ids.slice(0, 5)
  if (ids.length > shown.length) shown.push(`${formatNumber(ids.length - shown.length)} more`)
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : String(shown[0])
}
