import type { Dialect } from '../settings'
import { decimal } from '../text'

/** How one family of controllers says things. */
export interface DialectRules {
  comment(text: string): string
  /** Of the numbers of a move. */
  places: number
  /** What stands before the header. */
  opening: string[]
  /** Millimetres, absolute, the XY plane, feed per minute, and no compensation or canned cycle. */
  reset(tolerance: number): string[]
  change(number: number, text: string): string[]
  dwell(seconds: number): string
  /** The code that fires a laser, and its full power. */
  laser: { on: string; power: number }
  /** Every move states its feed, the rapid ones too. */
  feedsEveryMove?: boolean
  ending: string[]
}

const bracketed = (text: string): string => `(${text})`
const inMilliseconds = (seconds: number): string => `G4 P${Math.round(1000 * seconds)}`

/** Length offsets and work offsets are left as the operator set them, unless a tool is changed. */
const USUAL: DialectRules = {
  comment: bracketed,
  places: 4,
  opening: [],
  reset: () => ['G21 G90 G17 G94', 'G40 G80'],
  change: (number) => [`T${number} M6`, `G43 H${number}`],
  dwell: (seconds) => `G4 P${decimal(seconds, 3)}`,
  laser: { on: 'M3', power: 1000 },
  ending: ['M30'],
}

const RULES: Record<Dialect, DialectRules> = {
  linuxcnc: {
    ...USUAL,
    reset: (tolerance) => ['G21 G90 G17 G94', 'G40 G80 G91.1', `G64 P${decimal(tolerance)}`],
  },
  grbl: {
    ...USUAL,
    change: (_, text) => [bracketed(`${text}, set Z again, and resume`), 'M0'],
    // In laser mode, M4 dims the beam as the head slows down.
    laser: { on: 'M4', power: 1000 },
  },
  marlin: {
    comment: (text) => `; ${text}`,
    places: 4,
    opening: [],
    // It takes one command a line, and most builds know no planes or feed modes.
    reset: () => ['G21', 'G90'],
    change: (_, text) => [`M0 ${text}`],
    dwell: inMilliseconds,
    laser: { on: 'M3', power: 255 },
    feedsEveryMove: true,
    // M30 would delete a file.
    ending: ['M400'],
  },
  fanuc: {
    ...USUAL,
    comment: (text) => bracketed(text.toUpperCase()),
    places: 3,
    opening: ['%', 'O0001'],
    reset: () => ['G21', 'G90 G17 G94 G40 G80'],
    change: (number) => ['G91 G28 Z0.0', 'G90', `T${number} M6`, `G43 H${number}`],
    dwell: inMilliseconds,
    ending: ['M30', '%'],
  },
}

export const rulesOf = (dialect: Dialect | undefined): DialectRules => (dialect ? RULES[dialect] : USUAL)
