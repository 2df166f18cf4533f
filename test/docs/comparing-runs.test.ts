import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { expect, it } from 'vitest'
import * as analysis from '@worker/compare'
import { Random } from '@worker/search/random'
import { seqwright } from '../support/cli'
import { temporaryFolder } from '../support/folder'

const page = (name) => readFileSync(join(import.meta.dirname, '../../docs', name), 'utf8')
const block = (name, language) => page(name).split(`\`\`\`${language}\n`)[1].split('```')[0].trim()

it('the examples of comparing runs work', async () => {
  const cwd = temporaryFolder()
  writeFileSync(join(cwd, 'sphere.json'), block('comparing-runs.md', 'json'))
  const outputs: string[] = []
  for (const line of block('comparing-runs.md', 'sh').split('\n')) {
    const { code, stdout, stderr } = await seqwright(line.split('#')[0].trim().split(' ').slice(1), { cwd })
    expect(code, stderr).toBe(0)
    outputs.push(stdout)
  }
  const [, verdict, ert, , summary, behaviour] = outputs
  expect(verdict).toMatch(/^Within 1,000 evaluations, mayfly is ahead of random-search/)
  expect(ert).toMatch(/^algorithm,function,dimension,target,runs,successes,ert\nmayfly,1,2,1,6,6,/)
  expect(summary).toContain('Algorithm: random-search\nFunction ID: 1')
  expect(Object.values(JSON.parse(behaviour)).filter(Number.isFinite)).toHaveLength(13)

  const printed: unknown[][] = []
  runInNewContext(block('analysis.md', 'js').replace(/^import .*/, ''), {
    ...analysis,
    Random,
    readLogs: (path) => analysis.readLogs(join(cwd, path)),
    console: { log: (...values) => printed.push(values) },
  })
  expect(printed.map(([first]) => first)).toEqual([
    'mayfly',
    'random-search',
    expect.stringContaining('Within 500 evaluations, mayfly'),
  ])
})

it('every export of the analysis is documented', () => {
  expect(Object.keys(analysis).filter((name) => !page('analysis.md').includes(`${name}(`))).toEqual([])
})
