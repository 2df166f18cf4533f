import { SEQ_KEYS } from '@shared/formats/seq'
import { formatNumber } from '@shared/display'
import { LIMITS } from '@shared/input/limits'
import { DISTANCE_FUNCTIONS, STRATEGY_ALGORITHMS } from '@shared/task/model'
import { expect, test } from 'vitest'
import { page, runExamples } from './examples'

test.each(['task-language.md', 'moving-from-proseqqo.md', 'command-line.md'])(
  'the examples of %s work as shown',
  runExamples,
)

test('the reference names every key and choice, and states the limits in force', () => {
  const text = page('task-language.md').replace(/ +/g, ' ')
  for (const word of [...SEQ_KEYS, ...DISTANCE_FUNCTIONS, ...Object.keys(STRATEGY_ALGORITHMS)])
    expect(text).toContain(`\`${word}\``)
  const { fileBytes, magnitude, ...counts } = LIMITS
  for (const limit of [`${fileBytes / 2 ** 20} MB`, magnitude, ...Object.values(counts).map(formatNumber)])
    expect(text).toContain(`| ${limit} |`)
})
