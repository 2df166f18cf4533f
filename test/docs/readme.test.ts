import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '@main/installation'
import { SequencingProblem } from '@worker/engine/problem'
import { Search } from '@worker/search/search'
import { seqwright } from '../support/cli'
import { temporaryFolder } from '../support/folder'
import { pointsTask, scatter } from '../support/random-tasks'

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8')
const manual = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

test('the README lists every page of the manual', () => {
  for (const page of manual) expect(read('README.md')).toContain(`(${page})`)
})

test.each(['README.md', 'CONTRIBUTING.md', ...manual])(
  'the links and source paths of %s lead somewhere',
  (page) => {
    const links = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) =>
      join(dirname(page), link),
    )
    const paths = [...read(page).matchAll(/`((?:src-\w+|test)\/[\w./-]*)`/g)].map(([, path]) => path)
    expect([...links, ...paths].filter((path) => !existsSync(join(ROOT, path)))).toEqual([])
  },
)

test('the README’s commands work', async () => {
  const cwd = temporaryFolder()
  cpSync(join(ROOT, 'resources/examples'), join(cwd, 'resources/examples'), { recursive: true })
  for (const [, command] of read('README.md').matchAll(/^npx seqwright (.*)$/gm)) {
    const { code, stderr } = await seqwright(command.split(' '), { cwd })
    expect(code, stderr).toBe(0)
  }
  expect(readFileSync(join(cwd, 'gluing.src'), 'utf8')).toMatch(/^ *LIN /m)
})

test('the algorithm in CONTRIBUTING keeps its budget and finds a sequence', async () => {
  const file = join(temporaryFolder(), 'shuffling.ts')
  const from = (path: string) => JSON.stringify(join(ROOT, 'src-worker/engine', path))
  const imports = `import { createDecoder } from ${from('decoder.ts')}\nimport { range } from ${from('compile/arrays.ts')}\n`
  writeFileSync(file, imports + /```ts\n(.*?)```/s.exec(read('CONTRIBUTING.md'))![1])
  const problem = new SequencingProblem(pointsTask(scatter(12)))
  const search = new Search(problem, { seed: 1, budget: { evaluations: 200 }, parameters: {} })
  await (await import(file)).shuffling(problem, search)
  const { evaluations, trace } = search.outcome()
  expect(evaluations).toBe(200)
  expect(trace.length).toBeGreaterThan(1)
})
