import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { expect, it } from 'vitest'
import { withProject } from '@main/store/project'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { cocoFiles, encode } from '../../worker/compare/logs'
import { sequencing, tinyTask } from '../tasks'
import { addRevision, addRun } from './fill'

function withArchive(files) {
  const cwd = temporaryFolder()
  writeFileSync(join(cwd, 'logs.zip'), zipSync(encode(files)))
  return { cwd }
}

it('prints only the ERT table as CSV, warns beside it, and can import the logs', async () => {
  const files = cocoFiles(
    [
      [
        [1, 9],
        [10, 1],
      ],
      [
        [1, 9],
        [40, 5],
      ],
      [
        [1, 9],
        [100, 5],
      ],
      [
        [1, 9],
        [7, 1],
      ],
    ],
    { name: '=1+1' },
  )
  const options = withArchive({ ...files, 'data/f1.dat': files['data/f1.dat'].slice(0, -20) })
  const table = (ert) =>
    `algorithm,function,dimension,target,runs,successes,ert\n"'=1+1",1,2,1,3,1,${ert}\n"'=1+1",1,2,0.1,3,0,inf\n`
  const flags = ['--table', 'ert', '--targets=1,0.1', '--csv']
  expect(await seqwright(['analyze', 'logs.zip', ...flags, '--project', 'p.seqw'], options)).toEqual({
    code: 0,
    stdout: table(150),
    stderr: expect.stringMatching(/f1\.dat:12: warning: .*Run 4 is left out/),
  })
  expect((await seqwright(['analyze', 'p.seqw', ...flags, '--convention', 'ioh'], options)).stdout).toBe(
    table(210),
  )
})

it('refuses bad input plainly, and makes no project by reading one', async () => {
  const options = withArchive(cocoFiles([[[1, 9]]]))
  const cases = [
    ['analyze absent.seqw', 'no such project'],
    ['analyze logs.zip --targets=1,x', 'Use a number'],
    ['analyze logs.zip --clock seconds', 'keep no time'],
    ['behaviour logs.zip --json', 'no metadata.json'],
  ]
  for (const [command, message] of cases) {
    expect(await seqwright(command.split(' '), options)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  }
  expect(existsSync(join(options.cwd, 'absent.seqw'))).toBe(false)
})

it('pools the runs of two projects only on the very same task, and tells suites apart', async () => {
  const cwd = temporaryFolder()
  for (const name of ['a', 'b']) {
    await withProject(join(cwd, `${name}.seqw`), (project) => {
      const problems = {
        cell: sequencing(tinyTask({ cyclic: name === 'b' })),
        door: sequencing(tinyTask()),
        suite: { kind: name === 'a' ? 'bbob' : 'pbo', function: 1, instance: 1, dimension: 4 },
      }
      for (const [task, problem] of Object.entries(problems))
        addRun(project, addRevision(project, task, problem), name, [name === 'a' ? 100 : 200])
    })
  }
  const { stdout, stderr } = await seqwright(
    ['analyze', 'a.seqw', 'b.seqw', '--targets=0%', '--csv', '--convention', 'ioh'],
    { cwd },
  )
  expect(
    stdout
      .split('\n')
      .slice(1, -1)
      .map((row) => row.split(','))
      .map((row) => `${row[1]} ${row[5]}`),
  ).toEqual([...['cell (a) 1', 'door 1', 'bbob:1 1'], ...['cell (b) 1', 'door 0', 'pbo:1 1']])
  expect(stderr).toContain('cell differs between the sources')
})
