import { quote } from '../../../input/diagnostic'
import { IMPORT_LIMITS } from '../../import-limits'
import { ImportLog, type Sizing } from '../../import-log'
import { boxOf } from '../geometry'
import { Pen, type Piece } from '../pen'
import { Interpreter, type FormatUsed } from './interpreter'
import type { NumberFormat } from './number-format'

export interface DrillFile {
  /** Their layer is the name of their tool. */
  pieces: Piece[]
  /** Millimetres, by the name of the tool. */
  diameters: Map<string, number>
  /** Absent when every coordinate has a decimal point. */
  numberFormat?: FormatUsed
}

const LONGEST_LINE = 200
/** Millimetres. The usual panels are at most 610 long. */
export const LARGEST_BOARD = 650

/** Whether the beginning of a text reads as a drill or route file. G-code has a Z, and Gerber ends its words with a star. */
export const isExcellon = (head: string): boolean =>
  /^ *M48 *$/im.test(head) ||
  (/^(G0?[0-3])?X[-+\d.]+Y[-+\d.]+(G85\S+)? *$/im.test(head) && !/^[^;(\n]*Z[-+\d.]|\*$/im.test(head))

function interpret(
  lines: string[],
  sizing: Sizing,
  chosen: Partial<NumberFormat>,
  log: ImportLog,
): Interpreter {
  const interpreter = new Interpreter(sizing, chosen, log, lines)
  const end = lines.includes('M30') ? lines.indexOf('M30') : lines.lastIndexOf('M00')
  lines.forEach((line, index) => {
    if (line === '' || index === end) return
    if (end >= 0 && index > end) return log.skip('line', 'it comes after the end of the program', index + 1)
    interpreter.pen.spend()
    if (interpreter.run(line, index + 1)) return
    // Skipping it would drill the rest of the board in the wrong place.
    if (/^(R\d+)?(M0?2|M26|M70|M80|M90)(?!\d)/.test(line)) {
      const message = `${quote(line)} mirrors or turns a pattern, which is not supported.`
      throw log.error(message, 'Export the drill file without step and repeat.', index + 1)
    }
    log.skip(quote(line), 'it is not a command that is understood', index + 1)
  })
  if (end < 0) log.warn('The file has no M30 at its end, so it may have been cut short.')
  return interpreter
}

/** Where the digits are a guess that makes the board too large, one more decimal may mend that. */
function likelierFormat(lines: string[], sizing: Sizing, log: ImportLog): NumberFormat | undefined {
  const { pen, numberFormat: format, stated } = interpret(lines, sizing, {}, new ImportLog(log.file))
  if (format?.zeros !== 'trailing' || stated.decimals !== undefined || format.decimals >= 5) return undefined
  const { min, max } = boxOf(pen.pieces.flatMap(({ points }) => points))
  const size = Math.max(max[0] - min[0], max[1] - min[1]) / sizing.scale
  if (!(size > LARGEST_BOARD && size < 10 * LARGEST_BOARD)) return undefined
  const { integers, decimals, zeros } = format
  log.warn(
    `With the usual digits ${integers}:${decimals} the board would be ${size.toFixed(0)} mm long, so ${integers}:${decimals + 1} were taken.`,
    `Check its size, and set the digits if that is wrong (--digits ${integers}:${decimals}).`,
  )
  return { integers, decimals: decimals + 1, zeros }
}

export function readExcellon(
  text: string,
  sizing: Sizing,
  chosen: Partial<NumberFormat>,
  log: ImportLog,
): DrillFile {
  const written = text.split('\n', IMPORT_LIMITS.drawingPoints + 1)
  // Each line counts as a point, and a hole as one more.
  new Pen(sizing.tolerance, log).foresee(written.reduce((sum, line) => sum + (/^[XY]/.test(line) ? 2 : 1), 0))
  const lines = written.map((line) => line.trim().slice(0, LONGEST_LINE).toUpperCase())
  if (lines.some((line) => /^%(FS[LTD]|MO(IN|MM)\*)/.test(line))) {
    throw log.error('The file is a Gerber image, not a drill file.', 'Export the holes as Excellon.')
  }
  const mayGuess =
    Object.keys(chosen).length === 0 && lines.some((line) => /^[^;]*[XY][-+]?\d+(?![\d.])/.test(line))
  const likelier = mayGuess ? likelierFormat(lines, sizing, log) : undefined
  const { pen, diameters, numberFormat } = interpret(lines, sizing, likelier ?? chosen, log)
  return {
    pieces: pen.pieces,
    diameters,
    numberFormat: likelier ? { ...likelier, source: 'assumed' } : numberFormat,
  }
}
