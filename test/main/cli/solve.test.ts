import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { withProject } from '@main/store/project'
import { until } from '../../support/app'
import { seqwright, startCli } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { FOR_EVER, hardTask, tinyTask, writeTaskFile } from '../tasks'

const QUICK = ['--max-evaluations', 1000, '--threads', 1]
const NAME = 'cellule [é] 1.seq'

function workplace(task = tinyTask()) {
  const cwd = temporaryFolder()
  writeTaskFile(cwd, NAME, task)
  return { cwd, run: (...args: (string | number)[]) => seqwright(args, { cwd }) }
}

test('solve --json prints the result alone, and stores nothing', async () => {
  const { cwd, run } = workplace()
  const { code, stdout, stderr } = await run('solve', NAME, ...QUICK, '--seed', 4, '--json')
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(JSON.parse(stdout)).toMatchObject({ CostSum: 10, StatusCode: 1, Algorithm: 'automatic', Seed: 4 })
  expect(readdirSync(cwd)).toEqual([NAME])
})

test('a result is written, stored, listed and verified', async () => {
  const { run } = workplace()
  expect((await run('solve', NAME, ...QUICK, '-o', 'best.xml', '--project', 'p.seqw')).stdout).toMatch(
    /^Cost +10$/m,
  )
  expect(JSON.parse((await run('runs', 'p.seqw', '--json')).stdout)).toMatchObject([
    { id: 1, status: 'finished', algorithm: 'automatic', problem: 'cellule [é] 1', seed: 1, best: 10 },
  ])
  expect((await run('convert', NAME, 'task.json')).code).toBe(0)
  expect(await run('check', 'task.json', 'best.xml')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Cost +10/),
  })
})

test('check prices a sequence itself, and refuses one that is not valid', async () => {
  const { cwd, run } = workplace()
  const check = (MotionIDs: number[]) => {
    writeFileSync(
      join(cwd, 'r.json'),
      JSON.stringify({ MotionIDs: [9999999, ...MotionIDs, 8888888], CostSum: 5 }),
    )
    return run('check', NAME, 'r.json', '--json')
  }
  expect(JSON.parse((await check([1, 2, 3])).stdout)).toMatchObject({
    ...{ valid: true, cost: 19 },
    diagnostics: [{ severity: 'warning', message: expect.stringContaining('states a cost of 5') }],
  })
  expect(await check([1, 2])).toMatchObject({ code: 2, stdout: expect.stringContaining('"valid": false') })
})

test('check reports a repeated mistake once, and gives every value in JSON', async () => {
  const { cwd, run } = workplace()
  const rows = '1;1;1;1;[1];Ture\n2;1;1;2;[1];Flase\n3;1;1;3;[7]\n4;1;1;4;[8]'
  writeFileSync(join(cwd, 'a.seq'), `DistanceFunction: Max\nConfigList:\n1;[0]\nProcessHierarchy:\n${rows}`)
  expect((await run('check', 'a.seq')).stderr).toMatch(
    /^a.seq:5: .* 2 times, on lines 5–6.\na.seq:7: .* 7–8.\n$/,
  )
  const { diagnostics } = JSON.parse((await run('check', 'a.seq', '--json')).stdout)
  const about = (value, line) => ({ message: expect.stringContaining(value), hint: expect.any(String), line })
  const both = { severity: 'error', file: 'a.seq', count: 2 }
  expect(diagnostics).toEqual([
    { ...both, ...about('Ture', 5), repeats: [about('Flase', 6)] },
    { ...both, ...about('configuration 7', 7), repeats: [about('configuration 8', 8)] },
  ])
  writeFileSync(join(cwd, 'r.seq'), 'MotionIDs: 7, 8, 9')
  expect((await run('check', NAME, 'r.seq')).stderr).toMatch(/^r.seq: error: Motion 7 .* Found 3 times.\n$/)
})

test('--history holds the evaluations, and a parameter without effect is pointed out', async () => {
  const { cwd, run } = workplace()
  const annealing = ['--algorithm', 'simulated-annealing', '--set', 'sigma=0.1', '--max-evaluations', 50]
  const { stderr } = await run('solve', NAME, ...annealing, '--history', 'h.csv')
  expect(stderr).toContain('warning: sigma has no effect')
  expect(readFileSync(join(cwd, 'h.csv'), 'utf8')).toMatch(/^evaluation,.*\n\d+,/)
})

test('a task without a solution exits with 1', async () => {
  const { run } = workplace(
    tinyTask({ processPrecedences: [{ before: 1, after: 2 }], motionPrecedences: [{ before: 2, after: 1 }] }),
  )
  const { code, stdout } = await run('solve', NAME, ...QUICK, '--json')
  expect([code, JSON.parse(stdout).StatusCode]).toEqual([1, 2])
})

test.for([
  [['solve', 'missing.seq'], 'missing.seq: error: There is no such file.'],
  [['solve', NAME, '--time-limit', '1s'], 'Use a whole number of 0 or more.'],
  [['solve', NAME, '--algorithm', 'automatik'], 'Did you mean automatic?'],
  [['solve', NAME, '--set', 'heat'], 'KEY=VALUE'],
  [['solve', NAME, '-o', 'nowhere/r.json'], 'Its folder does not exist.'],
  [['solve', NAME, '-o', NAME], 'would overwrite the input'],
  [['solve', NAME, '--project', NAME], 'not a Seqwright project'],
  [['sovle', NAME], 'Did you mean solve?'],
] as const)('%j exits with 2 before any search, and changes no file', async ([args, message]) => {
  const { cwd, run } = workplace(hardTask(FOR_EVER))
  const before = readFileSync(join(cwd, NAME), 'utf8')
  const { code, stdout, stderr } = await run(...args)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toContain(message)
  expect([readdirSync(cwd), readFileSync(join(cwd, NAME), 'utf8')]).toEqual([[NAME], before])
})

test.skipIf(process.platform === 'win32')('Ctrl-C returns the best so far', async () => {
  const { cwd } = workplace(hardTask(FOR_EVER))
  const project = join(cwd, 'p.seqw')
  const stored = () => withProject(project, ({ runs }) => runs.all()[0])
  const { child, ended } = startCli(['solve', NAME, '--project', project, '--json'], { cwd })
  onTestFinished(() => void child.kill('SIGKILL'))
  await until(async () => existsSync(project) && (await stored())?.best)
  child.kill('SIGINT')
  const { code, stdout } = await ended
  expect(code).toBe(0)
  expect(await stored()).toMatchObject({ status: 'cancelled', best: JSON.parse(stdout).CostSum })
})

test("a task as the only argument writes its result beside it, as ProSeqqo's does", async () => {
  const { cwd, run } = workplace()
  await run(NAME)
  expect(JSON.parse(readFileSync(join(cwd, 'cellule [é] 1_out.json'), 'utf8')).CostSum).toBe(10)
})

test('an invalid task gives StatusCode 4, and leaves an earlier result as it was', async () => {
  const { cwd, run } = workplace()
  await run('solve', NAME, '-o', 'earlier.json', ...QUICK)
  writeFileSync(join(cwd, 'typo.seq'), 'Task: General\nLocalSearchStrategy: GuidedLocalSerch\n')
  const statusOf = (file: string) => JSON.parse(readFileSync(join(cwd, file), 'utf8')).StatusCode

  const { code, stdout } = await run('solve', 'typo.seq', '-o', 'new.json', '--json')
  expect([code, JSON.parse(stdout).StatusCode, statusOf('new.json')]).toEqual([2, 4, 4])
  await run('solve', 'typo.seq', '-o', 'earlier.json')
  expect(statusOf('earlier.json')).toBe(1)
})
