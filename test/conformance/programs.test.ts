import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { FolderFiles } from '@main/cell/read-cell'
import { lastJoints } from '@shared/cell/playback'
import { exportCellProgram } from '@shared/programs/cell/cell-program'
import { ARMS } from '@shared/robot/arms'
import { cycleOf } from '@worker/cell/cycle'
import { loadCell } from '@worker/cell/load/load-cell'
import { Workplace } from '@worker/cell/workplace'
import { resolveJob, runLane } from '@worker/lane'
import { near } from '../shared/import/support'
import { interpret } from '../shared/programs/interpreters'
import { Machine } from '../shared/programs/interpreters/machine'
import { seqwright } from '../support/cli'
import { temporaryFolder } from '../support/folder'
import { DATA } from '../support/reference-data'
import { CELLS, makersArm } from './cell/arms'

/** Imports and solves a file of the faults, and gives a function that exports it. */
async function solvedFault(name: string, ...flags: string[]) {
  const cwd = temporaryFolder()
  const imported = await seqwright(['import', join(DATA, 'faults/programs', name), '-o', 'a.seq', ...flags], {
    cwd,
  })
  const solved = await seqwright(['solve', 'a.seq', '-o', 'a.json', '--max-evaluations', 20_000], { cwd })
  expect([imported.code, solved.code], imported.stderr).toEqual([0, 0])
  const write = async (file: string, ...more: (string | number)[]) => {
    const { code, stderr } = await seqwright(['export', 'a.seq', 'a.json', '-o', file, ...more], { cwd })
    expect(code, stderr).toBe(0)
    return { path: join(cwd, file), text: readFileSync(join(cwd, file), 'utf8'), more: [], stderr }
  }
  return { write, imported, solved }
}

/** The machining calls that LinuxCNC's interpreter makes of a file, each as its name and its numbers. */
function machined(path: string) {
  const tools = `${path}.tbl`
  writeFileSync(tools, 'T1 P1 Z0\nT2 P2 Z0\n')
  const { status, stdout, stderr } = spawnSync('rs274', ['-g', '-t', tools, path], { encoding: 'utf8' })
  expect([status, stderr.replace('executing', '').trim()]).toEqual([0, ''])
  return [...stdout.matchAll(/N\.+ ([A-Z_]+)\((.*)\)/g)].map(([, call, values]) => ({
    call,
    values: values.split(',').map(Number),
  }))
}

describe.each(
  [[], ['--dialect', 'linuxcnc'], ['--dialect', 'grbl'], ['--dialect', 'fanuc']].map((flags) => ({ flags })),
)('LinuxCNC runs the G-code of $flags', ({ flags }) => {
  test('that drills with two tools, each loaded before the spindle starts and given time', async () => {
    const { write } = await solvedFault('two-drills.drl')
    const calls = machined((await write('a.nc', '--spindle', 9000, '--depth', 2, ...flags)).path)
    const holes = calls
      .filter(({ call }) => call === 'STRAIGHT_FEED')
      .map(({ values }) => values.slice(0, 3).join())
    expect(holes.toSorted()).toEqual(['10,10,-2', '20,10,-2', '30,20,-2'])
    const letters = {
      CHANGE_TOOL: 'T',
      PROGRAM_STOP: 'T',
      START_SPINDLE_CLOCKWISE: 'S',
      DWELL: 'D',
      STRAIGHT_FEED: 'f',
    }
    expect(calls.map(({ call }) => letters[call] ?? '').join('')).toMatch(/^(TSDf+){2}$/)
  })

  test.each(['spindle', 'laser', 'plasma', 'pen'])(
    'that cuts a ring in two arcs, with a %s',
    async (mode) => {
      const { write } = await solvedFault('ring.svg')
      const arcs = machined((await write('a.nc', '--mode', mode, ...flags)).path).filter(
        ({ call }) => call === 'ARC_FEED',
      )
      expect(arcs.map(({ values }) => values.slice(2, 4))).toEqual(
        near(
          [
            [30, 30],
            [30, 30],
          ],
          1,
        ),
      )
    },
  )
})

test('two beads are done with a lift, in the time that is stated', async () => {
  const exported = await (await solvedFault('two-beads.csv', '--robot', 'ur5e')).write('a.script')
  const machine = new Machine(ARMS.ur5e, interpret('script', exported))
  expect(
    Math.abs(machine.time / Number(/takes about ([\d.]+) s/.exec(exported.stderr)![1]) - 1),
  ).toBeLessThan(0.1)
  expect(machine.strokes.map((poses) => poses.at(-1)!.origin[2])).toEqual(near([0, 0, 10, 0, 0, 10], 2))
})

test("the pendant's zero pose of a FANUC is its zero joints", async () => {
  const { write, imported } = await solvedFault(
    'fanuc-world.csv',
    '--robot',
    'm10ia',
    '--start',
    '0,0,0,0,0,0',
  )
  expect(imported.stdout).toContain("FANUC's world, 450 mm above")
  expect(new Machine(ARMS.m10ia, interpret('ls', await write('A.ls'))).joints).toEqual(
    near([0, 0, 0, 0, 0, 0], 2),
  )
})

test('a pose that the import skipped is named by the run and the program', async () => {
  const { write, solved } = await solvedFault('poses.csv', '--robot', 'ur5e', '--work-frame', '0,700,0,0,0,0')
  expect(solved.stderr).toContain('"Right" cannot be done')
  expect((await write('a.script')).text).toContain('# Skipped Right')
})

async function beadBy(robot: object, [x, y, z]: number[]) {
  const cell: any = {
    robot,
    tools: [{ name: 'Pen', tcp: [5, 0, 100, 0, 0, 0] }],
    recipes: [{ name: 'Bead', approach: 20 }],
    operations: [
      { name: 'Bead', recipe: 'Bead', path: [0, 80].map((along) => [x, y + along, z, 180, 0, 170]) },
    ],
  }
  const files = new FolderFiles(CELLS)
  const workplace = new Workplace(await loadCell(cell, files))
  const job = {
    problem: files.specOf(cell),
    algorithm: 'automatic',
    parameters: {},
    seed: 1,
    threads: 1,
    budget: {},
  }
  return { workplace, cycle: cycleOf(workplace, (await runLane(resolveJob(job))).solution!) }
}

test.each([
  ['ur5e', 'script', [180, -90, 90, -90, -90, 0], [480, 0, 100]],
  ['irb2400', 'mod', [0, 0, 0, 0, 90, 0], [1000, 0, 700]],
  ['kr6', 'src', [0, -90, 90, 0, 90, 0], [450, 0, 200]],
  ['m10ia', 'ls', [0, 0, 0, 0, -90, 0], [900, 0, 500]],
])(
  'the URDF of the %s needs no flags, and its program puts the tool on the work',
  async (model, extension, home, at) => {
    const { workplace, cycle } = await beadBy({ ...makersArm(model), home }, at)
    const machine = new Machine(
      ARMS[model],
      interpret(extension, exportCellProgram(workplace, cycle, `a.${extension}`)),
    )
    const [, bead] = machine.strokes
    expect([bead[0].origin, bead.at(-1)!.origin]).toEqual(near([at, at.with(1, 80)], 0))
    expect(machine.stops.at(-1)).toEqual(near(lastJoints(cycle.trajectory.segments.at(-1)!), 2))
  },
)

test('another URDF needs its maker, and its axes are then mapped as stated', async () => {
  const robot = { urdf: 'robots/kuka_kr6_support/urdf/kr6r900sixx.urdf', home: [0, -90, 90, 0, 90, 0] }
  const write = async (controller?: object) => {
    const { workplace, cycle } = await beadBy({ ...robot, controller }, [550, 0, 200])
    return exportCellProgram(workplace, cycle, 'a.src').text
  }
  await expect(write()).rejects.toThrow('no arm whose controller Seqwright knows')
  expect(await write({ maker: 'KUKA' })).toMatch(/PTP \{A1 0,A2 -90,A3 90,[^]*LIN \{X 550,Y 80,Z 200,/)
  const mapped = await write({
    maker: 'KUKA',
    signs: [1, -1, 1, 1, 1, 1],
    offsets: [5, 0, 0, 0, 0, 0],
    base: [0, 0, 50, 0, 0, 0],
  })
  expect(mapped).toMatch(/PTP \{A1 5,A2 90,A3 90,[^]*LIN \{X 550,Y 80,Z 150,/)
})
