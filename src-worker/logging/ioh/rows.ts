import { z } from 'zod'
import { callable } from '@shared/input/require-shape'
import type { RunState } from '../logger'
import { fixed } from '../numbers'
import { positionColumns, toColumn, type Property } from '../properties'
import type { Trigger } from '../triggers'

/** What to log, and when. */
export interface Watch {
  /** Any of them fires a row. By default, each improvement. */
  triggers?: Trigger[]
  properties?: Property[]
  storePositions?: boolean
}

export const propertiesSchema = z.union([z.string(), z.object({ name: z.string(), read: callable })]).array()

export const watchSchema = z
  .strictObject({
    triggers: z.unknown().array().min(1),
    properties: propertiesSchema,
    storePositions: z.boolean(),
  })
  .partial()

export const ON_IMPROVEMENT: Trigger[] = ['improvement']
export const DEFAULT_PROPERTIES: Property[] = ['evaluations', 'raw_y', 'raw_y_best']

/** For `RunLogger.quietUntil`: for ever, if nothing but an improvement can fire the triggers. */
export function quietSpell([trigger, ...others]: Trigger[]): () => number {
  const onImprovement =
    trigger === 'improvement' ||
    (typeof trigger === 'object' && 'deltaImprovement' in trigger && trigger.deltaImprovement >= 0)
  return () => (onImprovement && others.length === 0 ? Infinity : 0)
}

export interface RowFormat {
  names: string[]
  fields(state: RunState): string[]
}

/** IOHprofiler's fields: the count as an integer, other properties with 10 decimals, `coordinates` with 6. */
export function rowFormat(properties: Property[], coordinates: number, noValue = 'None'): RowFormat {
  const columns = [...properties.map(toColumn), ...positionColumns(coordinates)]
  return {
    names: columns.map(({ name }) => name),
    fields: (state) =>
      columns.map(({ name, read }, i) => {
        const value = read(state)
        if (value === null) return noValue
        return name === 'evaluations' ? String(value) : fixed(value, i < properties.length ? 10 : 6)
      }),
  }
}
