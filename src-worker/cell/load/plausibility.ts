import type { MeshFile } from '@shared/cell/scene'
import { formatNumber } from '@shared/display'
import { MILLIMETRES, type LengthUnit } from '@shared/formats/units'

/** In mm. A part drawn in metres and read as mm is under the first, and the other way round mostly over the second. */
const [SMALLEST, LARGEST] = [3, 30_000]

/** The longest side of a box in mm, in words, if hardly anything in a cell has that size. */
export function oddSize(size: number[]): string | null {
  const longest = Math.max(...size)
  if (longest < SMALLEST) return `only ${formatNumber(longest, 3)} mm`
  return longest > LARGEST ? `${formatNumber(longest / MILLIMETRES.m, 3)} m` : null
}

/** What to say of a shape's mesh whose size suggests other units. */
export function doubtUnits(
  mesh: MeshFile,
  stated: LengthUnit | undefined,
): { fault: string; hint: string } | null {
  const sizeIn = (unit: LengthUnit): number[] => mesh.size.map((length) => length * MILLIMETRES[unit])
  const units = stated ?? mesh.units ?? 'mm'
  const odd = oddSize(sizeIn(units))
  if (!odd) return null
  const likely = ([mesh.units ?? 'mm', 'mm', 'm', 'inch'] as const).find((unit) => !oddSize(sizeIn(unit)))
  return {
    fault: `is ${odd} across if its numbers are in ${units}`,
    hint: likely
      ? `If it is ${formatNumber(Math.max(...sizeIn(likely)), 3)} mm, set its units to "${likely}".`
      : 'Check its units.',
  }
}
