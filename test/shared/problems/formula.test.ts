import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/input/diagnostic'
import { compileFormula } from '@shared/problems/formula/compile'
import { parseFormula } from '@shared/problems/formula/parse'

const scope = new Map<string, any>([
  ['x', { slot: 0 }],
  ['größe', { slot: 1, choices: [10, 20] }],
  ['tool', { slot: 1, choices: ['mill', 'drill'] }],
])
const valueOf = (text) => compileFormula(parseFormula(text), scope)([3, 1])

function faultOf(text) {
  try {
    valueOf(text)
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0]
    throw error
  }
}

describe('a formula', () => {
  it.each([
    ['1 + 2*x - 8/4', 5],
    ['10 - 4 - x', 3],
    ['-x^2', -9],
    ['-2^2', -4],
    ['(-x)^2', 9],
    ['2^x^2', 512],
    ['2 ** -1 * 4', 2],
    ['1.5e2 + .5', 150.5],
    ['−x × 2', -6],
    ['7 % x', 1],
    ['max(1, x, 2) + MIN(x) + hypot(x, 4)', 11],
    ['ln(e) + cos(PI)', 0],
    ['if(x > 2 and x ≤ 3, 5, sqrt(-1))', 5],
    ['x = 4 or !true ? 1 : 2', 2],
    ['(x > 1) == (x > 2)', 1],
    ['größe + (tool == "drill") + (\'mill\' != tool)', 22],
    ['x +\n1', 4],
  ])('%s is %d', (text, value) => expect(valueOf(text)).toBe(value))

  it.each([
    ['', 1, 'empty'],
    ['x + y', 5, '"y" is not defined. Did you mean x?'],
    ['1 + sqr(x)', 5, 'Did you mean sqrt?'],
    ['pow(x)', 1, 'takes 2 arguments, not 1'],
    ['2x', 2, 'products with *'],
    ['2 (x + 1)', 3, 'operator is missing'],
    ['x(1 + x)', 1, 'operator is missing'],
    ['1,5 * x', 3, 'decimals with a point'],
    ['(x + 1', 7, 'unclosed ('],
    ['x +', 4, 'expected expression'],
    ['x ^', 4, 'exponent'],
    ['1e999', 1, 'not a usable number'],
    ['0 < x < 5', 1, 'chained'],
    ['2 * tool', 5, 'text cannot be used'],
    ['tool == "dril"', 9, 'Did you mean drill?'],
    ['constructor', 1, 'not defined'],
    ['process.exit(1)', 1, 'no function'],
    ['x.constructor.name', 1, 'not part of'],
    ['toString(x)', 1, 'no function'],
    ['x[0]', 1, 'not part of'],
    ['this', 1, 'not part of'],
  ])('%j is refused at character %i', (text, column, words) => {
    const fault = faultOf(text)
    expect(`${fault.message} ${fault.hint}`).toContain(words)
    expect(fault.column).toBe(column)
  })

  it.each(['(', '-', 'x^', 'abs(', 'x?1:', '[', 'x+'])('is refused when %s repeats 5000 times', (piece) => {
    expect(faultOf(`${piece.repeat(5000)}x`).message).toMatch(/nested|chains/)
  })

  it('is read or refused, whatever it holds', () => {
    const pieces = [
      ...'x1.e+-*/^%()[],;?:<>=!&|"\'\\ ',
      'tool',
      'max(',
      ' and ',
      '**',
      '?.',
      'this',
      'null',
      '≤',
      '"mill"',
    ]
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''))
    fc.assert(
      fc.property(text, (text) => (faultOf(text)?.column ?? 0) <= text.length + 2),
      { seed: 1, numRuns: 20_000 },
    )
  })
})
