/** How to read a coordinate that has no decimal point. */
export interface NumberFormat {
  integers: number
  decimals: number
  /** The zeros that are written: LZ keeps the leading ones and TZ the trailing ones. */
  zeros: 'leading' | 'trailing'
}

const USUAL_FORMATS: Record<'inch' | 'mm', NumberFormat> = {
  inch: { integers: 2, decimals: 4, zeros: 'trailing' },
  mm: { integers: 3, decimals: 3, zeros: 'trailing' },
}

/** What one upper-case line of the header says about the format, in a command or in a CAD tool's comment. */
export function formatIn(line: string): Partial<NumberFormat> {
  const format: Partial<NumberFormat> = {}
  const counts = /FORMAT\s*[=:]\s*\{?(\d)[:.](\d)/.exec(line)?.slice(1).map(Number)
  const pattern = /^(?:INCH|METRIC).*,(0+)\.(0+)/.exec(line)?.slice(1)
  const digits = counts ?? pattern?.map((zeros) => zeros.length)
  if (digits) [format.integers, format.decimals] = digits
  if (/^(INCH|METRIC).*LZ|SUPPRESS TRAILING/.test(line)) format.zeros = 'leading'
  if (/^(INCH|METRIC).*TZ|SUPPRESS LEADING/.test(line)) format.zeros = 'trailing'
  return format
}

/**
 * The format to assume where a file states none. Numbers that start with a zero but differ in length have lost
 * their trailing zeros, as PADS writes them. Padded to more digits than usual, they have Allegro's five decimals.
 */
export function likelyFormats(lines: string[]): typeof USUAL_FORMATS {
  const widths = new Set<number>()
  let endsInZero = false
  for (const line of lines) {
    if (!/^(G\d+ *)?[XY]/.test(line) || line.includes('.')) continue
    for (const [, digits] of line.matchAll(/[XY][+-]?(0+[1-9]\d*)/g)) {
      widths.add(digits.length)
      endsInZero ||= digits.endsWith('0')
    }
  }
  const width = Math.max(...widths)
  const likely = (usual: NumberFormat, widest: number): NumberFormat => {
    if (widths.size > 1 && !endsInZero) return { ...usual, zeros: 'leading' }
    return width > widest ? { ...usual, integers: width - 5, decimals: 5 } : usual
  }
  return { inch: likely(USUAL_FORMATS.inch, 6), mm: likely(USUAL_FORMATS.mm, 7) }
}

export function parseCoordinate(text: string, { integers, decimals, zeros }: NumberFormat): number {
  if (text.includes('.')) return Number(text)
  const digits = text.replace(/^[+-]/, '').length
  return Number(text) / 10 ** (zeros === 'leading' ? digits - integers : decimals)
}
