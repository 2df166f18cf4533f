import fc from 'fast-check'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { exportProgram } from '@shared/programs'
import { SAFETY_NOTICE, type ExportChoices } from '@shared/programs/settings'
import { readXml } from '@shared/formats/xml'
import { radians } from '@shared/robot/pose'
import { listedSequence } from '@shared/task/check'
import type { Task } from '@shared/task/model'
import { imported, near, positionsOf, solved } from '../import/support'
import { interpret, movesOf } from './interpreters'

const MACHINES = ['script', 'mod', 'src', 'ls', 'nc']
const STROKES = 'tool,x1,y1,x2,y2\n2,0,0,30,0\n5,0,20,30,25\n2,0,5,30,5.5\n5,-40,40,-40,41'
const POSES = '850,100,700,170,20,30\n800,-150,650,-175,30,10\n900,0,750,180,40,-20'
const strokes = (await imported('job.csv', STROKES, { start: [-5, -5], cyclic: true })).task
const solution = await solved(strokes)
const visited = solution.steps.flatMap(positionsOf(strokes))

const listed = (task: Task, file: string, choices?: ExportChoices) =>
  exportProgram(task, listedSequence(task), file, choices)
const posesFor = async (robot: string) =>
  (
    await imported('a.csv', POSES, {
      robot,
      toolFrame: [0, 10, 90, 0, 0, 0],
      workFrame: [-350, 0, -450, 0, 0, 5],
      maxConfigurations: 8,
    })
  ).task

describe.each(MACHINES)('.%s', (extension) => {
  const exported = exportProgram(strokes, solution.sequence, `job.${extension}`, {
    approach: 7,
    workSpeed: 12,
    depth: 1,
  })
  const { steps } = interpret(extension, exported)
  const moves = movesOf({ steps } as any)
  const working = moves.filter(({ speed }) => Math.abs(speed! - 12) < 1e-6)

  test('visits the solved points in order, with the tool pointing down', () => {
    expect(working.map(({ to }) => to.origin)).toEqual(
      near(
        visited.map(([x, y]) => [x, y, -1]),
        3,
      ),
    )
    for (const { to } of moves) expect(to.z).toEqual(near([0, 0, -1]))
  })

  test('travels only at the approach height, from the start and back to it', () => {
    const points = moves.map(({ to }) => to.origin)
    const travels = points.filter(
      (point, i) =>
        i > 0 &&
        !working.includes(moves[i]) &&
        String(point.slice(0, 2)) !== String(points[i - 1].slice(0, 2)),
    )
    expect(travels).toHaveLength(5)
    for (const point of travels)
      expect([points[points.indexOf(point) - 1][2], point[2]]).toEqual(near([7, 7]))
    expect([points[0], points.at(-1)]).toEqual(
      near([
        [-5, -5, 7],
        [-5, -5, 7],
      ]),
    )
  })

  test('changes tools with the tool lifted, and warns in its header', () => {
    const before = steps.filter((_, i) => (steps[i + 1] as any)?.text?.startsWith('Fit tool'))
    expect(before.map(({ to }: any) => to.origin[2])).toEqual(near([7, 7]))
    const header = exported.text.replace(/ ;\n +\d+: +!/g, ' ').slice(0, 700)
    for (const sentence of SAFETY_NOTICE) expect(header).toContain(sentence)
  })
})

test.each(MACHINES.slice(0, -1))(
  '.%s begins with a stop that asks for a posture, or else at a home',
  (extension) => {
    const firstOf = (home?) => interpret(extension, listed(strokes, `a.${extension}`, { home })).steps[0]
    const home = [0, -90, 90, 0, 90, 0]
    expect(firstOf()).toEqual({ kind: 'stop', text: expect.stringMatching(/^Jog the tool/) })
    expect(firstOf(home)).toMatchObject({ kind: 'joint', axes: near(home, 3) })
  },
)

test('G-code starts the spindle after each tool change, and keeps the tool numbers', () => {
  const { text } = listed(strokes, 'a.nc', { spindle: 9000 })
  expect(text.match(/^(T\d+ M6|M5)$/gm)!.join(' ')).toBe('M5 T2 M6 M5 T5 M6 M5 T2 M6 M5 T5 M6 M5')
  expect(text.match(/M6\n(.*\n){3}S9000 M3/g)).toHaveLength(4)
  expect(listed(strokes, 'a.nc', { toolChanges: false }).text).not.toMatch(/M6|M3$/m)
})

test('strokes that touch are worked without a lift', async () => {
  const { task } = await imported('a.csv', 'x1,y1,x2,y2\n0,0,5,0\n5,0,5,5')
  expect(movesOf(interpret('nc', listed(task, 'a.nc'))).map(({ to }) => to.origin[2])).toEqual([
    10, 0, 0, 0, 10,
  ])
})

test('an ordered SVG imports again as the same strokes, in order and at true size', async () => {
  const { text } = exportProgram(strokes, solution.sequence, 'a.svg')
  const points = (await imported('a.svg', text)).paths.flat()
  const fromFirst = (all: number[][]) => all.map(([x, y]) => [x - all[0][0], y - all[0][1]])
  expect(fromFirst(points)).toEqual(near(fromFirst(visited)))
})

test("a CSV lists the waypoints, and a robot's also their poses", async () => {
  const rowsOf = (text: string) => Papa.parse<any>(text.trim(), { header: true, dynamicTyping: true }).data
  const rows = rowsOf(exportProgram(strokes, solution.sequence, 'a.csv').text)
  expect(rows.map((row) => [row.x_mm, row.y_mm])).toEqual([[-5, -5], ...visited, [-5, -5]])
  const [first] = rowsOf(listed(await posesFor('kr6'), 'a.csv').text)
  expect(first).toMatchObject({ j1_deg: expect.any(Number), x_mm: near(850, 3), ry_deg: near(20, 3) })
})

test('names stay text in every format', () => {
  const parts = fc.constantFrom(
    '\n',
    '\r',
    ')',
    '(MSG,',
    '"',
    ';',
    '#',
    '!',
    '%',
    '=1+1',
    '</title>',
    'end',
    'movej',
    'M30',
    '\u2028',
    'ü',
    '\\',
    '日',
  )
  const property = fc.property(fc.array(parts, { minLength: 1, maxLength: 6 }), (pieces) => {
    const name = pieces.join('')
    const annotations = { Units: 'mm', Title: name, Resources: JSON.stringify({ 2: name }) }
    const task = { ...strokes, annotations, motions: strokes.motions.map((motion) => ({ ...motion, name })) }
    for (const extension of MACHINES) {
      const [named, plain] = [listed(task, `${name}x.${extension}`), listed(strokes, `a.${extension}`)].map(
        (exported) =>
          interpret(extension, exported).steps.map((step) => (step.kind === 'stop' ? step.kind : step)),
      )
      expect(named).toEqual(plain)
    }
    expect(readXml(listed(task, 'a.svg').text).children[1].children).toHaveLength(4)
    const cell = Papa.parse<string[]>(listed(task, 'a.csv').text, { newline: '\n' }).data[2][3]
    expect([name, `'${name}`]).toContain(cell)
    expect(cell).not.toMatch(/^\s*[=+@-]/)
  })
  fc.assert(property, { seed: 8, numRuns: 25 })
})

test('a KRL program is named as its file, unless that is not legal', () => {
  expect(listed(strokes, 'Cell_4.src').text).toMatch(/^DEF Cell_4\(\)/)
  const { text, warnings } = listed(strokes, 'halt.src')
  expect(text).toMatch(/^DEF seq_halt\(\)/)
  expect(warnings.at(-1)!.message).toContain('rename it to seq_halt.src')
})

test('units come from the task or the user, and an assumption is said aloud', async () => {
  const firstX = (task: Task, choices = {}) =>
    movesOf(interpret('nc', listed(task, 'a.nc', choices)))[0].to.origin[0]
  expect(firstX({ ...strokes, annotations: { Units: 'inches' } })).toBe(-127)
  expect(firstX(strokes, { units: 'cm' })).toBe(-50)
  expect(listed({ ...strokes, annotations: {} }, 'a.nc').warnings[0].message).toContain(
    'millimetres were assumed',
  )

  const task = await posesFor('ur5e')
  const bare = {
    ...task,
    annotations: {},
    configs: task.configs.map((config) => ({ ...config, position: config.position.map(radians) })),
  }
  const exported = listed(bare, 'a.script')
  expect(interpret('script', exported).steps[0]).toMatchObject({ axes: near(task.configs[0].position, 3) })
  expect(exported.warnings[0].message).toContain('radians were assumed')
  expect(() => listed({ ...task, annotations: {} }, 'a.script')).toThrow('does not say in what units')
})

test('what cannot be expressed safely is refused with its reason', async () => {
  const ur = await posesFor('ur5e')
  const matrix = { ...strokes, configs: strokes.configs.map((config) => ({ ...config, position: [] })) }
  expect(() => listed(matrix, 'a.nc')).toThrow('without coordinates')
  expect(() => listed(ur, 'a.src')).toThrow('is for arms by KUKA')
  expect(() => listed(ur, 'a.nc')).toThrow('cannot express joint values')
  expect(() => listed(ur, 'a.script', { units: 'rad' })).toThrow('outside the joint limits')
  expect(() => listed(ur, 'a.script', { approach: 2000 })).toThrow('cannot back off')
  expect(() => listed(strokes, 'a.nc', { approach: 0 })).toThrow('travel on the work')
  expect(() => listed(strokes, 'a.docx')).toThrow('.script (URScript)')
  expect(() => exportProgram(strokes, [1], 'a.nc')).toThrow('does not solve this task')
})
