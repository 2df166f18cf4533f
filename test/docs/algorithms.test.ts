// After a change to an algorithm's description or to the schema, `vitest run test/docs/algorithms -u` rewrites the files.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { expect, it } from 'vitest'
import { cellJsonSchema } from '@shared/cell/cell-file'
import { EXAMPLE_PROBLEMS } from '@shared/problems/examples'
import { FUNCTIONS } from '@shared/problems/formula/operations'
import { problemJsonSchema } from '@shared/problems/problem-file'
import { describeAlgorithms } from '@worker/registry'
import { seqwright } from '../support/cli'
import { temporaryFolder } from '../support/folder'

const pathOf = (file) => join(import.meta.dirname, '../..', file)
const read = (file) => readFileSync(pathOf(file), 'utf8')

async function expectFile(file, text) {
  const options = { ...(await resolveConfig(pathOf(file))), filepath: file }
  await expect(await format(text, options)).toMatchFileSnapshot(pathOf(file))
}

const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const code = (words) => words.map((word) => `\`${word}\``).join(', ')
const number = (value) => (value >= 1e6 ? value.toExponential().replace('+', '') : value)

function algorithmTables() {
  return [...Map.groupBy(describeAlgorithms(), ({ family }) => family)].map(([family, members]) => {
    const rows = members.map(({ id, summary, problems, parallel, tracked }) => [
      code([id]),
      [summary, parallel && 'Can use several threads.', tracked && `Tracks ${code(tracked)}.`]
        .filter(Boolean)
        .join(' '),
      problems.join(', '),
    ])
    return `## ${family}\n\n${table(['Id', 'What it does', 'Problems'], rows)}`
  })
}

/** Algorithms with the same parameters share a table. */
function parameterTables() {
  const tunable = describeAlgorithms().filter(({ parameters }) => parameters.length > 0)
  return [...Map.groupBy(tunable, ({ parameters }) => JSON.stringify(parameters)).values()].map((sharing) => {
    const rows = sharing[0].parameters.map((it: any) => [
      code([it.name]),
      it.choices ? code(it.choices) : 'min' in it ? `${number(it.min)} to ${number(it.max)}` : it.type,
      it.default ?? '',
      it.help.replaceAll('*', '\\*') + (it.problems ? ` For ${it.problems.join(', ')}.` : ''),
    ])
    return `### ${sharing.map(({ title }) => title).join(', ')}\n\n${table(['Key', 'Values', 'Default', 'Meaning'], rows)}`
  })
}

it("the algorithms' tables follow their descriptions", async () => {
  const tables = { algorithms: algorithmTables(), parameters: parameterTables() }
  const page = read('docs/algorithms.md').replace(
    /(<!-- generated: (\w+) -->).*?(<!-- end -->)/gs,
    (_, begin, name, end) => [begin, ...tables[name], end].join('\n\n'),
  )
  await expectFile('docs/algorithms.md', page)
})

it('the published schemas follow those that files are checked with', async () => {
  await expectFile('resources/schemas/problem.schema.json', JSON.stringify(problemJsonSchema(), null, 2))
  await expectFile('resources/schemas/cell.schema.json', JSON.stringify(cellJsonSchema(), null, 2))
})

it('every function and example is documented', () => {
  const page = read('docs/problems.md')
  expect(page).toContain([...FUNCTIONS.keys()].join(' '))
  for (const name of Object.keys(EXAMPLE_PROBLEMS)) expect(page).toContain(`example:${name}`)
})

it.each(['problems', 'algorithms'])('the commands in %s.md print the lines shown', async (name) => {
  const page = read(`docs/${name}.md`)
  const cwd = temporaryFolder()
  for (const [, file, text] of page.matchAll(/`(\w+\.json)`[^`]*```json\n(.*?)```/gs))
    writeFileSync(join(cwd, file), text)
  const commands = [...page.matchAll(/^\$ (?:echo (\S+) \| )?seqwright (.*)\n([^`]*)/gm)]
  expect(commands.length).toBeGreaterThan(1)
  await Promise.all(
    commands.map(async ([, input, command, shown]) => {
      const { code, stdout, stderr } = await seqwright(command.split(' '), { cwd, input })
      expect({ code, stderr }, command).toEqual({ code: 0, stderr: '' })
      expect(stdout.split('\n'), command).toEqual(expect.arrayContaining(shown.split('\n')))
    }),
  )
})
