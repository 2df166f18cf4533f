import { InputError, isError } from '@shared/input/diagnostic'
import { createResult, readResult, writeResult } from '@shared/formats/result-file'
import { readTask, writeTask } from '@shared/formats/task-file'
import { LIMITS } from '@shared/input/limits'
import { checkSequence, listedSequence } from '@shared/task/check'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bytesOf, GTSP, MATRIX, problems, read, SOP, STROKES } from './samples'

const strokes = (await read(STROKES)).task!
const matrix = (await read(MATRIX)).task!
const RUNS = { seed: 1, numRuns: Number(process.env.RUNS ?? 300) }

const JUNK = [
  ...';:[]{}<>"#/\\,.-&\n\t 019',
  '',
  '-1',
  '1e308',
  'NaN',
  'null',
  '[]',
  '{}',
  '<a/>',
  '<!',
  '<?',
  'constructor',
  '__proto__',
  'ConfigMatrix:',
]

/** Replaces a few words or marks, or swaps a line for another, so that most of the file still makes sense. */
function damaged(text: string) {
  const edit = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...JUNK), fc.boolean())
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce((current, [at, from, junk, byLine]) => {
      const parts = current.match(byLine ? /.*\n?/g : /\w+|\s+|./g)!
      return parts.with(at % parts.length, byLine ? parts[from % parts.length] : junk).join('')
    }, text),
  )
}

test.each([
  ['strokes.seq', STROKES],
  ['matrix.seq', MATRIX],
  ['strokes.json', await writeTask(strokes, 'a.json')],
  ['matrix.json', await writeTask(matrix, 'a.json')],
  ['matrix.xml', await writeTask(matrix, 'a.xml')],
  ['a.gtsp', GTSP],
  ['a.sop', SOP],
])('a damaged %s gives an error, or a task that can be priced', async (file, text) => {
  const property = fc.asyncProperty(damaged(text), async (input) => {
    const { task, diagnostics } = await read(input, file)
    if (diagnostics.some(isError)) return
    const free = { ...task!, processPrecedences: [], motionPrecedences: [] }
    expect(checkSequence(free, listedSequence(free))).toMatchObject({
      cost: expect.toSatisfy(Number.isFinite),
    })
  })
  await fc.assert(property, RUNS)
})

test.each(['r.seq', 'r.json', 'r.xml', 'r.tour'])(
  'a damaged %s gives a sequence or an InputError',
  async (file) => {
    const outcome = { solution: [0, 2], stopReason: 'time' as const, bound: null, conflict: [], elapsed: 1 }
    const text = await writeResult(
      strokes,
      createResult(strokes, outcome, { algorithm: 'a', seed: 1, created: 0 }),
      file,
    )
    const property = fc.asyncProperty(damaged(text), async (input) => {
      const answer = await readResult(bytesOf(input), file, strokes).catch((error) => error)
      if (!(answer instanceof InputError))
        expect(answer).toMatchObject({ sequence: expect.toSatisfy((steps) => steps.every(Number.isInteger)) })
    })
    await fc.assert(property, RUNS)
  },
)

test('random bytes give an error', async () => {
  const property = fc.asyncProperty(
    fc.uint8Array(),
    fc.constantFrom('a.seq', 'a.json', 'a.xml', 'a.tsp'),
    async (bytes, file) => {
      expect((await readTask(bytes, file)).diagnostics.some(isError)).toBe(true)
    },
  )
  await fc.assert(property, RUNS)
})

const OPENINGS = [
  ['a.seq', ''],
  ['a.seq', 'IdlePenalty: 1'],
  ['a.seq', 'ConfigList:\n1;['],
  ['a.tsp', 'TYPE'],
  ['a.json', '{"a":'],
  ['a.xml', '<a b'],
  ['a.xml', '<a>'],
]

// A pattern that backtracks would take minutes on these, and so fail by the runner's timeout.
test.each([' ', '\t', '1', '1 ', '"', '";', '[', ';', ',', 'a', 'a:', '\n', '<', '<a ', '&', '/*'])(
  'a long run of %j is harmless',
  async (unit) => {
    for (const [file, start] of OPENINGS) {
      const found = await problems(`${start}${unit.repeat(150_000)}!`, file)
      expect(found.length).toBeGreaterThan(0)
      expect(Math.max(...found.map(({ length }) => length))).toBeLessThan(400)
    }
  },
)

test.each([
  ['4,000,000 lines', 'a.seq', () => '#\n'.repeat(LIMITS.lines + 1)],
  ['4,000,000 lines', 'a.tsp', () => '\r'.repeat(LIMITS.lines + 1)],
  ['10,000,000 characters', 'a.seq', () => ';'.repeat(LIMITS.lineLength + 1)],
  ['limit is 5,000', 'a.seq', () => `ConfigMatrix:\n${'1;'.repeat(LIMITS.matrixSize + 1)}`],
  ['limit is 5,000', 'a.sop', () => SOP.replace('DIMENSION: 4', 'DIMENSION: 900000')],
  ['limit is 5,000', 'a.json', () => `{"IDHeader": [${'1,'.repeat(LIMITS.matrixSize)}1], never parsed`],
  ['1 to 1,000,000', 'a.tsp', () => GTSP.replace('DIMENSION : 4', 'DIMENSION : 99999999999')],
  ['200 levels', 'a.json', () => '['.repeat(100_000)],
  ['4,000,000 members', 'a.json', () => `[${','.repeat(LIMITS.jsonMembers)}`],
  ['200 levels', 'a.xml', () => '<a>'.repeat(100_000)],
  ['3,000,000 elements', 'a.xml', () => '<'.repeat(LIMITS.xmlElements + 1)],
  ['characters of text', 'a.xml', () => `<a>${'x'.repeat(LIMITS.lineLength)}</a>`],
  ['characters of text', 'a.xml', () => `<a b="${'x'.repeat(LIMITS.lineLength)}"/>`],
  ['limit is 100', 'a.seq', () => `ConfigList:\n1;[${'1;'.repeat(LIMITS.dimensions)}1]`],
  ['Reading stopped after 100,000 errors', 'a.seq', () => `ConfigList:\n${'x;1\n'.repeat(100_000)}`],
])('states its limit: %s in %s', async (words, file, text) => {
  expect((await problems(text(), file)).at(-1)).toContain(words)
})

test('a huge file is refused unread', async () => {
  const { diagnostics } = await readTask(new Uint8Array(LIMITS.fileBytes + 1), 'a.seq')
  expect(diagnostics).toMatchObject([{ message: 'The file has 129 MB, and the limit is 128 MB.' }])
})
