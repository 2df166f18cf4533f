import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { PlacementProgress } from '@shared/api/placement'
import { bestOf, type PlacementRequest } from '@shared/cell/placement'
import { describe, expect, it } from 'vitest'
import { startApp, until } from '../../support/app'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { partCell } from '../../worker/cell/placement/part-cell'
import { specOf } from '../../worker/cell/workplace'
import { boxStl } from '../cell-project'

/** A folder with the cell, whose clamp is a mesh. */
function folderWithCell(): string {
  const cwd = temporaryFolder()
  const cell = partCell()
  cell.obstacles![2] = { name: 'Clamp, <left>', mesh: 'clamp.stl', at: [-850, 95, 0, 0, 0, 0] }
  writeFileSync(join(cwd, 'clamp.stl'), boxStl(30, 30, 30))
  writeFileSync(join(cwd, 'part.cell.json'), JSON.stringify(cell))
  return cwd
}
const place = (cwd: string, flags: string, ...more: string[]) =>
  seqwright(['place', 'part.cell.json', ...flags.split(' ').filter(Boolean), ...more], { cwd })

describe('seqwright place', () => {
  it('brings all work within reach, and writes a map and a cell that solves from another folder', async () => {
    const cwd = folderWithCell()
    mkdirSync(join(cwd, 'out'))
    const flags = '--x -900:-300 --y -300:300 --budget 24 --json -o out/moved.cell.json --map map.svg --carry'
    const { code, stdout, stderr } = await place(cwd, flags, 'Clamp, <left>')
    expect([code, stderr]).toEqual([0, ''])
    const { present, best, trials, carried } = JSON.parse(stdout)
    expect([present.reached, best.reached, trials.length, carried]).toEqual([
      2,
      4,
      24,
      ['Plate', 'Clamp, <left>'],
    ])
    expect(readFileSync(join(cwd, 'map.svg'), 'utf8')).toMatch(/^<svg.*Reaches 4 of 4.*<\/svg>$/s)

    const moved = JSON.parse(readFileSync(join(cwd, 'out/moved.cell.json'), 'utf8'))
    expect(moved.workFrame).toEqual(best.frame)
    expect(moved.obstacles[2].at.slice(0, 2)).toEqual([best.frame[0], expect.closeTo(best.frame[1] + 95)])
    const solved = await seqwright(['solve', 'out/moved.cell.json', '--json', '--max-evaluations', 20_000], {
      cwd,
    })
    const { Operations, CostSum } = JSON.parse(solved.stdout)
    expect(Operations).toHaveLength(4)
    expect(CostSum).toBeLessThan(1.05 * best.time)
  })

  it('says so when the present placement is the best, and lists its trials as CSV', async () => {
    const cwd = folderWithCell()
    const { code, stdout } = await place(cwd, '--move base --x 400:600 --budget 10 --map map.csv')
    expect(code).toBe(0)
    expect(stdout).toMatch(/2 of 4 operations in about .*\nBest +The present placement/)
    expect(readFileSync(join(cwd, 'map.csv'), 'utf8')).toMatch(
      /^x,y,z,rx,ry,rz,reached,time,obstruction,origin\r\n0,0,0,0,0,0,2,/,
    )
  })

  it('exits with 1, and writes no cell, if nothing is ever reached', async () => {
    const cwd = temporaryFolder()
    writeFileSync(
      join(cwd, 'part.cell.json'),
      JSON.stringify({ ...partCell(), workFrame: [5000, 0, 0, 0, 0, 0] }),
    )
    const { code } = await place(cwd, '--y 0:100 --budget 10 -o moved.cell.json --map map.svg')
    expect([code, ...['moved.cell.json', 'map.svg'].map((name) => existsSync(join(cwd, name)))]).toEqual([
      1,
      false,
      true,
    ])
  })

  it.each([
    ['', 'There is no range to search.'],
    ['--x 5', 'Write it as LOW:HIGH'],
    ['--x 5:1', 'The range of x, from 5 to 1, runs backwards.'],
    ['--x 1:5 --carry Pots', 'There is no obstacle "Pots" to carry. Did you mean Post?'],
    ['--x 1:5 --map map.png', 'A map is written as SVG or CSV.'],
    ['--x 1:5 -o part.cell.json', 'would overwrite the input'],
  ])('refuses "%s"', async (flags, message) => {
    expect(await place(folderWithCell(), flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
  })
})

it('the window can follow a search, stop it, and learn why one fails', async () => {
  const { call, events } = await startApp()
  const request: PlacementRequest = {
    move: 'work',
    ranges: { x: [-900, -300], y: [-300, 300] },
    carry: [],
    budget: 2000,
    seed: 1,
  }
  const progress = (search: string, test: (progress: PlacementProgress) => boolean) =>
    until(() =>
      events
        .flatMap(({ name, payload }) => (name === 'placement/progress' ? [payload as PlacementProgress] : []))
        .find((known) => known.search === search && test(known)),
    )

  await call('placement/start', { search: 'long', problem: specOf(partCell()), request })
  await progress('long', ({ trials }) => trials.length > 2)
  await call('placement/stop', { search: 'long' })
  const stopped = await progress('long', ({ ended }) => ended)
  expect(stopped.diagnostics).toEqual([])
  expect(stopped.trials.length).toBeLessThan(2000)
  expect(bestOf(stopped.trials)).not.toBeNull()

  await call('placement/start', {
    search: 'bad',
    problem: specOf({ ...partCell(), robot: { model: 'ur6', home: [0] } }),
    request,
  })
  expect((await progress('bad', ({ ended }) => ended)).diagnostics[0].message).toContain('ur6')
})
