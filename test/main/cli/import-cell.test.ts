import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ARMS } from '@shared/robot/arms'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'

function workshop() {
  const cwd = temporaryFolder()
  for (const folder of ['arms', 'cells', 'cells/old']) mkdirSync(join(cwd, folder))
  writeFileSync(join(cwd, 'arms/own.json'), JSON.stringify({ ...ARMS.kr6, name: 'Ours' }))
  writeFileSync(join(cwd, 'a.csv'), 'name,x,y,z\nNear,450,0,300\nFar,2000,0,300\nFurther,3000,0,300')
  return {
    cwd,
    run: (line: string) => seqwright(line.split(' '), { cwd }),
    read: (file: string) => JSON.parse(readFileSync(join(cwd, file), 'utf8')),
  }
}

test('a cell names its files from its own folder, also when work is added and it is saved elsewhere', async () => {
  const { run, read } = workshop()
  const { code, stdout } = await run('import a.csv --robot arms/own.json --cell -o cells/a.cell.json')
  expect(code).toBe(0)
  expect(stdout).toMatch(
    /Reach +1 of 3; 2 cannot be done.*\nNot done +Far: too far by .*, and 1 more like it/,
  )
  expect(read('cells/a.cell.json').robot.model).toBe('../arms/own.json')

  await run('import a.csv --add-to cells/a.cell.json')
  await run('import a.csv --add-to cells/a.cell.json -o cells/old/b.cell.json')
  expect(read('cells/a.cell.json').operations).toHaveLength(6)
  expect(read('cells/old/b.cell.json').robot.model).toBe('../../arms/own.json')
  expect((await run('check cells/old/b.cell.json')).stdout).toContain('3 of its 9 operations')
})

test.each([
  ['--robot arm.urdf -o out.json', 'Add --cell'],
  ['--robot ur5e --approach 30 -o out.json', 'no place for --approach'],
  ['--cell -o out.json', 'needs an arm'],
  ['--cell --robot ur5e', '--output'],
  ['--cell --robot ur5e -o out.seq', 'NAME.cell.json'],
  ['--cell --robot ur5e --tip flange -o out.json', 'Only a URDF'],
  ['--cell --robot missing.urdf -o out.json', 'missing.urdf'],
  ['--cell --robot ur5e --speed 0 -o out.json', '--speed cannot be'],
  ['--add-to a.cell.json --robot ur5e', 'already has its arm'],
])('import %s is refused', async (flags, words) => {
  const { cwd, run } = workshop()
  expect(await run(`import a.csv ${flags}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  })
  expect(existsSync(join(cwd, 'out.json'))).toBe(false)
})

test('--encoding says how to read names that a guess would get wrong', async () => {
  const { cwd, run, read } = workshop()
  writeFileSync(join(cwd, 'b.csv'), Buffer.from('name,x,y,z\n\xa3\xf3d\x9f,450,0,300', 'latin1'))
  expect((await run('import b.csv --robot ur5e --cell --encoding windows-1250 -o b.cell.json')).code).toBe(0)
  expect(read('b.cell.json').operations[0].name).toBe('Łódź')
  expect(await run('import b.csv --encoding klingon -o b.seq')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('klingon'),
  })
})
