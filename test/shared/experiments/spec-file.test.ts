import { InputError } from '@shared/input/diagnostic'
import { experimentJsonSchema, readExperiment } from '@shared/experiments/spec-file'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import published from '../../../resources/schemas/experiment.schema.json'

const GOOD = {
  name: 'cell',
  problems: [{ task: 'a.seq' }, { suite: 'bbob', functions: [1], dimensions: [2] }],
  algorithms: [{ id: 'mayfly', parameters: { gravity: [0.4, 0.8] } }],
  budget: { timeLimit: 5 },
}
const read = (value) => readExperiment(Buffer.from(JSON.stringify(value, null, 1)), 'e.json')

test('the published JSON Schema is that of the reader', () => {
  expect(published).toEqual(experimentJsonSchema())
})

test('a description reads the same in UTF-16, with comments, and with keys in another case', () => {
  const text = JSON.stringify(GOOD)
    .replace('timeLimit', 'TIMELIMIT')
    .replace('"suite":"bbob"', '"Suite":"BBOB"')
  expect(readExperiment(Buffer.from(`\uFEFF// mine\r\n${text}`, 'utf16le'), 'e.json')).toEqual(read(GOOD))
})

test('a guess at its encoding is reported', () => {
  const bytes = Buffer.from(JSON.stringify({ ...GOOD, name: 'Tür' }), 'latin1')
  expect(readExperiment(bytes, 'e.json')).toMatchObject({
    spec: { name: 'Tür' },
    warnings: [{ severity: 'warning' }],
  })
})

test.each([
  [{ repetition: 3 }, /e.json:\d+: .*"repetition".*Did you mean repetitions/],
  [{ name: undefined }, /name is missing/],
  [{ repetitions: 0 }, /repetitions is 0, and the least is 1/],
  [{ budget: { timeLimit: 0 } }, /timeLimit is 0, and must be above 0/],
  [{ target: 1 }, /Move it into "budget"/],
  [{ algorithms: [{ id: 'mayfly', gravity: 1 }] }, /goes into "parameters"/],
  [{ algorithms: [{ id: 'mayfly', parameters: { gravity: null } }] }, /gravity cannot be null/],
  [{ budget: { evals: 5 } }, /budget cannot have the key "evals"/],
  [
    { problems: [{ suite: 'cec', functions: [1], dimensions: [2] }] },
    /:5: .*problems\[0\].suite cannot be "cec".*bbob/,
  ],
  [{ problems: [{ suite: 'pbo', functions: [1] }] }, /problems\[0\].dimensions is missing/],
  [{ triggers: [{ each: -1 }] }, /triggers\[0\].each is -1/],
  [{ triggers: [{ every: 3 }] }, /cannot be {"every":3}.*"each": 10/],
  [{ triggers: [{ during: [[8, 5]] }] }, /lower count first/],
  [{ triggers: ['often'] }, /cannot be "often".*improvement/],
  [{ name: 'x'.repeat(1e6) }, /at most 1 MB/],
])('a mistake is refused with its place and value (%#)', (change, message) => {
  expect(() => read({ ...GOOD, ...change })).toThrow(message)
})

test('any value in any place is either accepted or refused as bad input', () => {
  const key = fc.constantFrom(...Object.keys(GOOD), 'triggers', 'track', 'seed')
  const survives = (name, value) => {
    for (const spec of [value, { ...GOOD, [name]: value }, { ...GOOD, [name]: [value] }]) {
      try {
        read(spec)
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
      }
    }
  }
  fc.assert(fc.property(key, fc.jsonValue(), survives), { seed: 1 })
})
