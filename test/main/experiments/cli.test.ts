import { appendFileSync, copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { RESOURCES_FOLDER } from '@main/installation'
import { expect, onTestFinished, test } from 'vitest'
import { until } from '../../support/app'
import { seqwright, startCli } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { LONG, progressIn, resultsIn, startLab, undisturbedResults, writeSpec } from './support'

function started(args) {
  const cli = startCli(args)
  onTestFinished(() => void cli.child.kill('SIGKILL'))
  return cli
}

test('after kill -9 and Ctrl-C the finished runs are there, and the same command does exactly the rest', async () => {
  const folder = temporaryFolder()
  const project = join(folder, 'p.seqw')
  const args = ['experiment', writeSpec(folder, LONG), '--project', project, '--threads', 1]
  const killed = started(args)
  const { finished } = await progressIn(project)
  killed.child.kill('SIGKILL')
  await killed.ended
  const kept = JSON.parse((await seqwright(['runs', project, '--json'])).stdout)
  expect(kept.length).toBeGreaterThanOrEqual(finished)

  const paused = started(args)
  await progressIn(project, kept.length)
  paused.child.kill('SIGINT')
  expect(await paused.ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`last ${80 - kept.length} of 80`),
  })

  const { code, stdout } = await seqwright([...args, '--json'])
  expect([code, JSON.parse(stdout)]).toMatchObject([0, { status: 'finished', finished: 80 }])
  expect(JSON.parse((await seqwright(['runs', project, '--json'])).stdout).slice(0, kept.length)).toEqual(
    kept,
  )
  expect(await resultsIn(project)).toEqual(await undisturbedResults())
})

test('the window can stop what the command line runs, and a second command takes over from one that dies', async () => {
  const { call, folder, project, reaches } = await startLab()
  const args = [
    'experiment',
    writeSpec(folder, { ...LONG, repetitions: 1e5 }),
    '--project',
    project,
    '--threads',
    1,
  ]
  const first = started(args)
  const { id } = await progressIn(project)
  const second = started(args)
  await until(() => second.output.stderr.includes('Following it'))
  first.child.kill('SIGKILL')
  await first.ended
  const { finished } = await call('experiments/get', { id })
  await reaches(id, (now) => now.finished > finished)
  await call('experiments/stop', { id, how: 'pause' })
  expect((await second.ended).stdout).toContain('long: paused')
  const places = (await resultsIn(project)).map(({ place }) => place)
  expect(places).toEqual([...places.keys()])
})

test("the manual's example runs, exports, and is not resumed once its task has changed", async () => {
  const cwd = temporaryFolder()
  const manual = readFileSync(join(RESOURCES_FOLDER, '../docs/experiments.md'), 'utf8')
  writeFileSync(join(cwd, 'study.json'), /```json\n(.*?)```/s.exec(manual)![1])
  copyFileSync(join(RESOURCES_FOLDER, 'examples/drilling.seq'), join(cwd, 'drilling.seq'))
  const [dryRun, ...commands] = [...manual.matchAll(/^seqwright (.*?)(?: +#.*)?$/gm)].map(([, line]) =>
    line.split(' '),
  )
  expect((await seqwright(dryRun, { cwd })).stdout).toMatch(/^study: \d+ runs on \d+ threads? in about/)
  expect(existsSync(join(cwd, 'shop.seqw'))).toBe(false)
  for (const command of commands)
    expect(await seqwright(command, { cwd }), command.join(' ')).toMatchObject({ code: 0 })

  appendFileSync(join(cwd, 'drilling.seq'), '\n# A remark changes nothing.\n')
  expect((await seqwright(commands[0], { cwd })).code).toBe(0)
  copyFileSync(join(RESOURCES_FOLDER, 'examples/drawing.seq'), join(cwd, 'drilling.seq'))
  expect(await seqwright(commands[0], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('other problems'),
  })
  expect(await seqwright(commands[1], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('exists already'),
  })
})
