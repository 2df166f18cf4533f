import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/input/diagnostic'
import { EXAMPLE_PROBLEMS } from '@shared/problems/examples'
import { isProblemFile, loadProblem, writeProblem } from '@shared/problems/problem-file'

const load = (text, file = 'p.json') =>
  loadProblem(Buffer.from(typeof text === 'string' ? text : JSON.stringify(text)), file)
const x = { name: 'x', type: 'float', min: 0, max: 1 }
const withVariable = (fields) => ({ variables: [{ ...x, ...fields }], minimize: '1' })

describe('a JSON problem', () => {
  it.each(Object.entries(EXAMPLE_PROBLEMS))('%s survives writing and reading', (_, problem) => {
    expect(load(writeProblem(problem, 'p.json'))).toEqual(problem)
  })

  it('may leave out its kind, and use other spellings and encodings', () => {
    const text =
      '\ufeff{ "$schema": "s", // note\r\n"Variables": [{ "Name": "b", "TYPE": "Bool" }], "Maximise": "b", }'
    expect(loadProblem(Buffer.from(text, 'utf16le'), 'p.txt')).toEqual({
      kind: 'formula',
      variables: [{ name: 'b', type: 'boolean' }],
      maximize: 'b',
    })
  })

  it('has its formula errors at their place in the file', () => {
    const text = `{ "variables": [${JSON.stringify(x)}],\n"minimize": "x",\n"constraints": ["x < 1",\n  "x + z < 1"] }`
    expect(() => load(text)).toThrow('p.json:4:8: error: "z" is not defined.')
  })

  it.each([
    [[], 'The problem cannot be []'],
    [{ minimize: 'x' }, 'variables is missing'],
    [{ variables: [x] }, 'no objective'],
    [{ variables: [x], minimize: 'x', maximize: 'x' }, 'both'],
    [{ variables: [x], minimize: 'x', minimise: '-x' }, 'cannot have the key "minimise"'],
    [{ variables: [x], minimize: 'x', constraint: [] }, 'Did you mean constraints?'],
    [{ variables: [x], minimize: 'x', constraints: ['x + 1'] }, 'must compare'],
    [{ variables: [x], minimize: 'x', penalty: { count: -1 } }, 'penalty.count is -1, and the least is 0'],
    [{ variables: [x, x], minimize: 'x' }, 'Two variables are named x'],
    [{ variables: Array(1001).fill(x), minimize: 'x' }, 'the most is 1000'],
    [withVariable({ type: 'flaot' }), 'variables[0].type cannot be "flaot". Did you mean float?'],
    [withVariable({ min: '0' }), 'variables[0].min cannot be "0". Give a number.'],
    [withVariable({ min: 2 }), 'min 2 above max 1'],
    [withVariable({ min: -1e308, max: 1e308 }), 'too wide'],
    [withVariable({ log: true }), 'min above 0'],
    [withVariable({ type: 'int', max: 1.5 }), 'whole numbers'],
    [withVariable({ name: '2 x' }), 'cannot name a variable'],
    [{ variables: [{ name: 'c', type: 'categorical', choices: [1, 1] }], minimize: 'c' }, 'twice'],
    [{ flows: [[1]], distances: [[1], [2]] }, '1 units and 2 locations'],
    [
      {
        flows: [[1, 2], [3]],
        distances: [
          [1, 2],
          [3, 4],
        ],
      },
      'Row 2 of flows',
    ],
    [{ flows: [[1e300]], distances: [[1e300]] }, 'too large'],
    [{ items: [{ a: 1 }, { b: 1 }], minimize: 'a' }, 'Item 2 has no a'],
    [{ items: [{ a: 1 }, { a: 'one' }], minimize: 'a' }, 'only numbers or only texts'],
    [{ items: [{ n: 1 }], minimize: 'n' }, 'cannot be named n'],
    [{ suite: 'pbo', function: 23, instance: 1, dimension: 10 }, 'square'],
    [{ kind: 'bbob', function: 25, instance: 1, dimension: 2 }, 'the most is 24'],
  ])('case %# is refused', (problem, words) => expect(() => load(problem)).toThrow(words))

  it('is told from tasks and experiments', () => {
    const texts = ['{"flows": []}', '{"ConfigList": []}', '{"problems": [{"variables": []}]}']
    expect(texts.map((text) => isProblemFile(Buffer.from(text), 'a.json'))).toEqual([true, false, false])
  })
})

describe('a QAPLIB file', () => {
  const problem = {
    kind: 'assignment',
    flows: [
      [0, 1.5],
      [2, 0],
    ],
    distances: [
      [0, 3],
      [4, 0],
    ],
  }

  it.each([
    writeProblem(problem as any, 'p.dat'),
    '2 0 1.5 2 0 0 3 4 0',
    'Cell 4\r\n# flows first\r\n 2 12\r\n\r\n0\t1.5\r\n2\t0\r\n0 3 4\r\n0\r\n',
    '2;\n0;1,5\n2;0\n;\n0;3\n4;0',
    '2\n0,1.5\n2, 0\n0,3\n4,0',
  ])('reads as %j', (text) => expect(load(text, 'p.dat')).toEqual(problem))

  it.each([
    ['Cell 4', 'neither'],
    ['2\n0 1\n2 x', 'p.dat:3: error: "x" is not a number'],
    ['2\n0 1 2 0 0 3 4', 'only 7 do'],
    ['1\n1\n2\n3', 'p.dat:4: error: There are more numbers'],
    ['1000000\n1', 'from 1 to 1000'],
  ])('is refused as %j', (text, words) => expect(() => load(text, 'p.dat')).toThrow(words))
})

it('a damaged file is read or refused, never anything else', () => {
  const files = [
    ...Object.values(EXAMPLE_PROBLEMS).map((problem) => [problem, 'p.json']),
    [EXAMPLE_PROBLEMS['cell-layout'], 'p.dat'],
  ]
  const patch = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('null', '[]', '{}', '"__proto__"', '1e999', '\n', '-', 'true'),
  )
  fc.assert(
    fc.property(fc.constantFrom(...files), fc.nat(), patch, ([problem, file]: any, at, patch) => {
      const tokens = writeProblem(problem, file).split(/("[^"]*"|[\d.]+|\S)/)
      try {
        expect(load(tokens.with(at % tokens.length, patch).join(''), file).kind).toBe(problem.kind)
      } catch (error) {
        if (!(error instanceof InputError)) throw error
      }
    }),
    { seed: 1, numRuns: 2000 },
  )
})
