import type { ImportLog, Sizing } from '../../import-log'
import type { LengthUnit } from '../../units'
import type { DxfRecord } from './records'

const INSUNITS: Record<number, LengthUnit> = {
  1: 'inch',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  9: 'mil',
  13: 'um',
}
/** Few sheets are longer than so many inches. Many metric drawings are marked imperial only by their template. */
const MOST_INCHES = 125

export function variableOf(header: DxfRecord | undefined, name: string): number | undefined {
  const index = header?.values.findIndex((value) => value.toUpperCase() === name) ?? -1
  return index < 0 ? undefined : Number(header!.values[index + 1].replace(',', '.'))
}

function extentOf(entities: DxfRecord[]): number {
  const spans = [10, 20].map((code) => {
    let [low, high] = [Infinity, -Infinity]
    for (const entity of entities.flatMap((entity) => [entity, ...entity.children])) {
      const radius = entity.type === 'CIRCLE' ? entity.number(40) : 0
      for (const value of [
        ...entity.numbers(code),
        ...(entity.type === 'LINE' ? entity.numbers(code + 1) : []),
      ])
        [low, high] = [Math.min(low, value - radius), Math.max(high, value + radius)]
    }
    return high - low
  })
  return Math.max(...spans)
}

/** Settles the drawing's unit, and returns the millimetres in one. `entities` include those of blocks. */
export function unitOf(
  header: DxfRecord | undefined,
  entities: DxfRecord[],
  sizing: Sizing,
  log: ImportLog,
): number {
  const code = variableOf(header, '$INSUNITS') ?? 0
  if (code !== 0 && !INSUNITS[code]) log.warn(`The drawing's unit, number ${code}, is not one that is known.`)
  if (sizing.units || INSUNITS[code] || variableOf(header, '$MEASUREMENT') !== 0)
    return log.useUnits(sizing, INSUNITS[code])
  const fits = extentOf(entities) <= MOST_INCHES
  log.warn(
    `The drawing states no unit and is marked imperial, ${fits ? 'so it was read in inches' : 'but is too large for inches, so it was read in millimetres'}.`,
    `Check its size, and set the units if that is wrong (--units ${fits ? 'mm' : 'inch'}).`,
  )
  return log.useUnits(sizing, undefined, fits ? 'inch' : 'mm')
}
