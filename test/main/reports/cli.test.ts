import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { Imports } from '@main/compare/imports'
import { packImport } from '@main/compare/pack-import'
import { runExamples } from '../../docs/examples'
import { seqwright } from '../../support/cli'
import { cocoFiles, encode, read as readFiles } from '../../worker/compare/logs'
import { addRevision, addRun } from '../compare/fill'
import { temporaryFolder } from '../../support/folder'
import { hardTask, writeTaskFile } from '../tasks'
import { comparisonOf, openProject, parseCsv, textOf } from './support'

function setUp() {
  const project = openProject()
  const [door, hood] = ['door', 'hood'].map((name) => addRevision(project, name))
  addRun(project, door, 'quick', [12])
  addRun(project, door, 'slow', [14], { status: 'cancelled' })
  addRun(project, hood, 'quick', [11])
  const cwd = dirname(project.path)
  const report = (...flags) => seqwright(['report', 'shop.seqw', ...flags], { cwd })
  return { cwd, report, read: (file) => readFileSync(join(cwd, file), 'utf8') }
}

test('the examples of the manual work', () => runExamples('reports.md'))

test('all runs are reported, unless flags narrow them', async () => {
  const { report, read } = setUp()
  await Promise.all([
    report('-o', 'all.CSV'),
    report('-o', 'door.md', '--task', 'door'),
    report('-o', 'hood.md', '--task', 'hood'),
  ])
  expect(parseCsv(read('all.CSV')).map(({ status }) => status)).toEqual(['finished', 'cancelled', 'finished'])
  expect(read('door.md')).toMatch(/^# door\n\n2 runs.*listed but not compared: 1 run/s)
  expect(read('hood.md')).toMatch(/^# hood\n\nRun 3/)
})

test('imported logs are compared and listed beside the own runs of a project', async () => {
  const { cwd, report, read } = setUp()
  writeFileSync(
    join(cwd, 'rival.zip'),
    zipSync(
      encode(
        cocoFiles(
          [
            [
              [1, 9],
              [5, 0],
            ],
          ],
          { name: 'rival' },
        ),
      ),
    ),
  )
  await seqwright(['analyze', 'rival.zip', '--project', 'shop.seqw'], { cwd })
  await report('-o', 'all.md', '--sections', 'leaderboard,runs')
  expect(read('all.md')).toMatch(/^\| rival \| 1 \|.*\| rival \| Imported \|/ms)
})

test('the command in a run report repeats the run', async () => {
  const cwd = temporaryFolder()
  const task = writeTaskFile(cwd, 'cell.seq', hardTask())
  const costOf = async (args) => JSON.parse((await seqwright([...args, '--json'], { cwd })).stdout).CostSum
  const flags = '--algorithm tabu-search --set tenure=4 --seed 7 --threads 1 --max-evaluations 3000'.split(
    ' ',
  )
  const cost = await costOf(['solve', task, ...flags, '--project', 'shop.seqw'])
  await seqwright(['report', 'shop.seqw', '-o', 'run.md', '--sections', 'settings'], { cwd })
  const [, repeat] = readFileSync(join(cwd, 'run.md'), 'utf8').match(/^ {4}seqwright solve TASK (.*)$/m)
  expect(await costOf(['solve', task, ...repeat.split(' ')])).toBe(cost)
})

test('a report names the damaged file of an import', async () => {
  const project = openProject()
  const files = cocoFiles([[[1, 9]], [[1, 8]]])
  const id = new Imports(project.db).add(
    packImport(readFiles({ ...files, 'data/f1.dat': `${files['data/f1.dat']}oops\n` })),
  )
  const subject = comparisonOf([], { selection: { runs: [], tasks: [], experiments: [], imports: [id] } })
  expect(await textOf(project, { subject, sections: ['verdict'] }, 'md')).toMatch(/f1\.dat, line 5: .*oops/)
})

test('a wrong format or name is refused in words, and nothing is written', async () => {
  const { cwd, report } = setUp()
  const [format, task] = await Promise.all([report('-o', 'r.docx'), report('-o', 'r.md', '--task', 'dor')])
  expect(format).toMatchObject({ code: 2, stderr: expect.stringContaining('.pdf .html') })
  expect(task).toMatchObject({ code: 2, stderr: expect.stringMatching(/"dor".*door/s) })
  expect(existsSync(join(cwd, 'r.md'))).toBe(false)
})
