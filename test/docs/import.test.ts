import { IMPORT_LIMITS } from '@shared/formats/import-limits'
import { formatNumber } from '@shared/display'
import { ARMS } from '@shared/robot/arms'
import { expect, test } from 'vitest'
import { seqwright } from '../support/cli'
import { page, runExamples } from './examples'

test.each(['import.md', 'robots.md', 'programs.md'])('the examples of %s work as shown', runExamples)

test('the pages name every flag, model and limit', async () => {
  const text = page('import.md') + page('robots.md') + page('programs.md')
  for (const command of ['import', 'export']) {
    const flags = (await seqwright([command, '--help'])).stdout.match(/(?<=^ {2})--[\w-]+/gm)!
    for (const word of [...flags, ...Object.keys(ARMS)]) expect(text).toContain(`\`${word}`)
  }
  const { fileBytes, workbookBytes, ...counts } = IMPORT_LIMITS
  const sizes = [fileBytes, workbookBytes].map((bytes) => `${bytes / 2 ** 20} MB`)
  for (const limit of [...sizes, ...Object.values(counts).map(formatNumber)])
    expect(text).toContain(` ${limit}`)
})
