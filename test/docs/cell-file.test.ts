import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cellJsonSchema } from '@shared/cell/cell-file'
import { CELL_DEFAULTS, RECIPE_DEFAULTS } from '@shared/cell/defaults'
import { CELL_LIMITS } from '@shared/cell/limits'
import { formatNumber } from '@shared/display'
import { seqwright } from '../support/cli'
import { temporaryFolder } from '../support/folder'
import { page } from './examples'

const PAGE = page('cell-file.md').replace(/ +/g, ' ')
const [EXAMPLE, REST] = PAGE.split(/^```.*\n/m).slice(1)

it('all of the example can be done', async () => {
  const file = join(temporaryFolder(), 'glue.cell.json')
  writeFileSync(file, EXAMPLE)
  const { code, stdout, stderr } = await seqwright(['solve', file, '--max-evaluations', 200, '--json'])
  expect(code, stderr).toBe(0)
  expect(JSON.parse(stdout)).toMatchObject({
    Operations: ['Edge', expect.any(String), expect.any(String)],
    Skipped: [],
  })
})

it('every key and keyword is documented', () => {
  const words = new Set<string>()
  JSON.stringify(cellJsonSchema(), (key, value) => {
    for (const word of key === 'properties' ? Object.keys(value) : key === 'enum' ? value : [])
      words.add(word)
    return value
  })
  expect(words.size).toBeGreaterThan(50)
  expect([...words].filter((word) => !REST.includes(`\`${word}\``) && !REST.includes(`"${word}":`))).toEqual(
    [],
  )
})

it('the defaults and limits are those in force', () => {
  const { acceleration: accelerations, toolChangeTime, ...others } = CELL_DEFAULTS
  for (const [key, value] of Object.entries({ ...RECIPE_DEFAULTS, ...others, accelerations })) {
    if (typeof value === 'number') expect(REST).toMatch(new RegExp(`\\| \`${key}\` \\|.*\\| ${value} \\|`))
  }
  expect(REST).toContain(`| home; ${toolChangeTime} |`)
  for (const [key, limit] of Object.entries(CELL_LIMITS))
    expect(REST).toContain(`| ${key.endsWith('Bytes') ? `${limit / 2 ** 20} MB` : formatNumber(limit)} |`)
})
