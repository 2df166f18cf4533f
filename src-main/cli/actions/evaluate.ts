import { once } from 'node:events'
import { InputError, quote } from '@shared/input/diagnostic'
import { parseDecimal } from '@shared/formats/value-reader'
import type { Suite } from '@shared/problems/suites'
import { BbobProblem } from '@worker/problems/bbob/problem'
import { PboProblem } from '@worker/problems/pbo/problem'
import { benchmarkFrom } from '../problem-argument'

const LONGEST_LINE = 1_000_000
/** A dimension that suits every function, with which the arguments are checked before any point arrives. */
const ANY_DIMENSION = 4

/** Blank rows, comments and a spreadsheet's note of its separator. Its #DIV/0! is not a comment. */
const SKIPPED = /^([\s,;]*|#(\s.*)?|sep=.?)$/

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

/** The lines of standard input as they arrive, so that another program can ask for one value at a time. */
async function* batchesOfLines(): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let rest = ''
  for await (const chunk of process.stdin) {
    decoder ??= new TextDecoder(encodingOf(chunk))
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n|\n|\r(?!$)/)
    rest = lines.pop()!
    yield lines
    if (rest.length > LONGEST_LINE)
      throw new InputError('A line is too long.', { hint: 'Give one point per line.' })
  }
  yield [rest]
}

function coordinateOf(word: string, suite: Suite): number {
  const value = parseDecimal(word)
  if (suite === 'pbo') {
    if (value === 0 || value === 1) return value
    throw new InputError(`${quote(word)} is not a bit.`, { hint: 'Write 0 or 1, with commas between.' })
  }
  if (/^[+-]?inf(inity)?$/i.test(word)) return Infinity
  if (!Number.isNaN(value) || /^nan$/i.test(word)) return value
  throw new InputError(`${quote(word)} is not a number.`, { hint: 'Write a point as in 1.5,-2,0.' })
}

export async function evaluate(suite: Suite, id: string, instance: string): Promise<void> {
  benchmarkFrom(suite, id, instance, ANY_DIMENSION)
  const problems = new Map<number, BbobProblem | PboProblem>()
  const valueOf = (text: string): number => {
    // Where semicolons or tabs separate, a comma is a decimal mark.
    const words = text.split(/[;\t]/.test(text) ? /[;\t]/ : text.includes(',') ? ',' : /\s+/)
    while (words.at(-1) === '') words.pop()
    const point = words.map((word) => coordinateOf(word.trim().replace(/^"(.*)"$/, '$1'), suite))
    if (!problems.has(point.length)) {
      const spec = benchmarkFrom(suite, id, instance, point.length)
      problems.set(point.length, suite === 'bbob' ? new BbobProblem(spec) : new PboProblem(spec))
    }
    return problems.get(point.length)!.evaluate(point)
  }

  let line = 0
  for await (const batch of batchesOfLines()) {
    let answers = ''
    try {
      for (const text of batch.map((text) => text.trim())) {
        line++
        if (!SKIPPED.test(text)) answers += `${valueOf(text)}\n`
      }
    } catch (error) {
      throw error instanceof InputError ? new InputError([{ ...error.diagnostics[0], line }]) : error
    } finally {
      if (!process.stdout.write(answers)) await once(process.stdout, 'drain')
    }
  }
}
