import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { describeBehaviour } from '@worker/compare/behaviour/describe-behaviour'
import { readBehaviour } from '@worker/compare/readers/behaviour-folder'
import { DATA, foldersWith } from '../../support/reference-data'
import { expectClose } from './reference'

describe('behaviour folders', () => {
  it.each(foldersWith('behaviour', 'expected.json'))(
    '%s has the indicators of behaviouralbenchmark',
    (name) => {
      const folder = join(DATA, name)
      const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'))
      const { records, diagnostics } = readBehaviour(folder)
      const { indicators } = describeBehaviour(records)
      expect(diagnostics).toEqual([])
      expect(Object.keys(indicators)).toEqual(Object.keys(expected.indicators))
      for (const [key, value] of Object.entries(indicators)) {
        // The package finds its knees by a random search, so only the other indicators are exact.
        expectClose(
          value,
          expected.indicators[key],
          key in expected.range_over_7_repeats ? 1e-3 : 1e-12,
          key,
          1,
        )
      }
    },
  )
})
