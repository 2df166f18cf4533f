import { InputError, quote } from '../input/diagnostic'
import { linesOf } from '../formats/lines'
import { parseDecimal } from '../formats/value-reader'
import { PROBLEM_LIMITS } from './limits'
import type { AssignmentSpec } from './schema'

const LAYOUT = 'A QAPLIB file holds the size n, then n × n flows, then n × n distances.'

/** Commas separate the numbers of a line only if nothing else does; otherwise they are decimal marks. */
const separatorOf = (line: string): RegExp =>
  /[\s;]/.test(line.replace(/,\s+/g, ',')) ? /,?[\s;]+/ : /[,\s]+/

/** Some collections put the best known cost, or the size again, beside the size. */
const MOST_HEADER_NUMBERS = 3

/** Reads the size and two matrices. Lines may break anywhere, and titles may come before the size. */
export function parseQaplib(text: string, file: string): AssignmentSpec {
  const numbers: number[] = []
  let size = 0
  let header = 0
  for (const [content, line] of linesOf(text)) {
    const trimmed = content.trim()
    if (/^(#|%|\/\/)/.test(trimmed)) continue
    const room = size === 0 ? 2 * PROBLEM_LIMITS.units ** 2 : 2 * size * size - numbers.length
    const words = trimmed.split(separatorOf(trimmed), room + 2 * MOST_HEADER_NUMBERS).filter(Boolean)
    if (words.length === 0 || (size === 0 && !/^[+-]?\d+$/.test(words[0]))) continue
    for (const word of words) {
      const value = parseDecimal(word)
      if (!Number.isFinite(value))
        throw new InputError(`${quote(word)} is not a number.`, { file, line, hint: LAYOUT })
      numbers.push(value)
    }
    if (size === 0) {
      size = numbers[0]
      header = words.length <= MOST_HEADER_NUMBERS ? words.length : 1
      if (size < 1 || size > PROBLEM_LIMITS.units) {
        throw new InputError(`The size is ${size}.`, {
          file,
          line,
          hint: `It must be from 1 to ${PROBLEM_LIMITS.units}.`,
        })
      }
    }
    if (numbers.length > header + 2 * size * size) {
      throw new InputError(`There are more numbers than two ${size} × ${size} matrices hold.`, {
        file,
        line,
        hint: LAYOUT,
      })
    }
  }
  if (size === 0)
    throw new InputError('The file holds neither a JSON problem nor a QAPLIB one.', { file, hint: LAYOUT })
  if (numbers.length < header + 2 * size * size) {
    const message = `The size is ${size}, so ${2 * size * size} numbers must follow, but only ${numbers.length - header} do.`
    throw new InputError(message, { file, hint: LAYOUT })
  }
  const matrix = (start: number): number[][] =>
    Array.from({ length: size }, (_, row) => numbers.slice(start + row * size, start + (row + 1) * size))
  return { kind: 'assignment', flows: matrix(header), distances: matrix(header + size * size) }
}

export function writeQaplib({ flows, distances }: AssignmentSpec): string {
  const block = (matrix: number[][]): string => matrix.map((row) => row.join(' ')).join('\n')
  return `${flows.length}\n\n${block(flows)}\n\n${block(distances)}\n`
}
