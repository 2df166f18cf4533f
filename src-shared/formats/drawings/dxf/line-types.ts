import type { DxfRecord } from './records'

/** AutoCAD's and ISO 128's names for lines that show an axis, or an edge out of sight. */
const CENTRE = /^(CENT(ER|RE)|PHANTOM|MITTE|STRICHPUNKT|DASH_?DOT|DIVIDE|ACAD_ISO(0[4-689]|1[0-5])W)/
const HIDDEN = /^(HIDDEN|VERDECKT)/
const SOLID = /^(|CONTINUOUS|SOLID|BYLAYER|BYBLOCK)$/

/** Why a line type, in capitals, is not meant to be cut, if it is not. */
export const whyGuide = (lineType: string): string | undefined =>
  CENTRE.test(lineType) ? 'it is a centre line' : HIDDEN.test(lineType) ? 'it is a hidden line' : undefined

/** Dashes and gaps in turn. Empty for a solid line, and null for a dashed one that the file does not define. */
export function patternOf(lineType: string, entry: DxfRecord | undefined): number[] | null {
  if (SOLID.test(lineType)) return []
  const lengths = entry?.numbers(49) ?? []
  if (!lengths.some((length) => length < 0)) return /DASH|DOT|STRICH|ACAD_ISO/.test(lineType) ? null : []
  const pattern = [0]
  for (const length of lengths) {
    if (length < 0 === (pattern.length % 2 === 1)) pattern.push(0)
    pattern[pattern.length - 1] += Math.abs(length)
  }
  return pattern.length % 2 ? [...pattern, 0] : pattern
}
