import { expect, test } from 'vitest'
import { exportProgram } from '@shared/programs'
import { listedSequence } from '@shared/task/check'
import { imported, near } from '../import/support'
import { interpret, movesOf } from './interpreters'

const svg = (shape: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">${shape}</svg>`
const taskOf = async (name: string, text: string) => (await imported(name, text)).task
const RING = await taskOf('a.svg', svg('<circle cx="30" cy="70" r="20"/>'))
const LINES = await taskOf('a.csv', 'x1,y1,x2,y2\n0,0,30,0\n0,20,30,20')
const HOLES = await taskOf(
  'a.drl',
  'M48\nMETRIC\nT1C0.8\nT2C3.0\n%\nT1\nX10.0Y10.0\nX20.0Y10.0\nT2\nX30.0Y20.0\nM30\n',
)

const write = (task, choices = {}) => exportProgram(task, listedSequence(task), 'a.nc', choices)
const commands = (task, choices) =>
  write(task, choices)
    .text.split('\n')
    .filter((line) => line && !/^[(;]/.test(line))
/** Each move by its height, with G0 as "up", and each other step by its text. */
const story = (task, choices) =>
  interpret('nc', write(task, choices)).steps.map((step: any) =>
    step.kind === 'move'
      ? `${step.speed === Infinity ? 'rapid' : step.speed} z${step.to.origin[2]}`
      : (step.text ?? `wait ${step.seconds}`),
  )

test('a ring is two arcs on its circle, and a rounded rectangle four lines and four arcs', async () => {
  const arcs = movesOf(interpret('nc', write(RING))).filter(({ via }) => via)
  const radii = arcs.flatMap(({ via, to }: any) =>
    [via, to].map(({ origin: [x, y] }) => Math.hypot(x - 30, y - 30)),
  )
  expect(radii).toEqual(near([20, 20, 20, 20], 2))
  const rectangle = await taskOf('a.svg', svg('<rect x="10" y="10" width="60" height="40" rx="8"/>'))
  expect(
    write(rectangle)
      .text.match(/^G[123](?= )/gm)!
      .slice(1)
      .join('')
      .replace(/G3/g, 'G2'),
  ).toMatch(/^(G1G2){4}$|^(G2G1){4}$/)
  expect(write(RING, { arcs: false }).text).not.toMatch(/^G[23] /m)
})

test('a polygon keeps its corners, and an ellipse stays within the tolerance', async () => {
  const corners = Array.from(
    { length: 12 },
    (_, i) => `${50 + 30 * Math.cos((i * Math.PI) / 6)},${50 + 30 * Math.sin((i * Math.PI) / 6)}`,
  )
  expect(write(await taskOf('a.svg', svg(`<polygon points="${corners.join(' ')}"/>`))).text).not.toMatch(
    /^G[23] /m,
  )
  const moves = movesOf(
    interpret('nc', write(await taskOf('a.svg', svg('<ellipse cx="50" cy="50" rx="40" ry="20"/>')))),
  )
  expect(moves.length).toBeLessThan(25)
  for (const { origin } of moves.flatMap(({ via }: any) => via ?? [])) {
    const [x, y] = [(origin[0] - 50) / 40, (origin[1] - 50) / 20]
    expect(Math.abs(x * x + y * y - 1) / Math.hypot(x / 20, y / 10)).toBeLessThan(0.06)
  }
})

test('a spindle gets its tool, then time to spin up, and pecks at the plunge feed', () => {
  const peck = ['2 z-1', 'rapid z10', '2 z-2', 'rapid z10']
  expect(story(HOLES, { spindle: 9000, depth: 2, passes: 2, plungeSpeed: 2 })).toEqual([
    ...['off', 'Fit tool 1', 'on', 'wait 3', 'rapid z10', ...peck, 'rapid z10', ...peck],
    ...['off', 'Fit tool 2', 'on', 'wait 3', 'rapid z10', ...peck, 'off'],
  ])
  expect(write(HOLES).warnings.map(({ message }) => message)).toContainEqual(
    expect.stringContaining('holes have no depth'),
  )
})

test('a closed contour goes deeper without a lift, and an open one starts again', () => {
  expect(story(RING, { depth: 3, passes: 2, plungeSpeed: 5 })).toEqual([
    'rapid z10',
    '5 z-1.5',
    '20 z-1.5',
    '20 z-1.5',
    '5 z-3',
    '20 z-3',
    '20 z-3',
    'rapid z10',
  ])
  expect(story(LINES, { depth: 2, passes: 2 }).slice(0, 7)).toEqual([
    'rapid z10',
    '20 z-1',
    '20 z-1',
    'rapid z10',
    'rapid z10',
    '20 z-2',
    '20 z-2',
  ])
})

test('a laser is off for travel, a torch pierces first, and a pen switches nothing', () => {
  const burn = ['rapid z0', 'on', '20 z0', 'off']
  expect(story(LINES, { mode: 'laser' })).toEqual(['off', ...burn, ...burn])
  const cut = ['rapid z10', 'rapid z3.8', 'on', 'wait 0.7', '20 z1.5', '20 z1.5', 'off', 'rapid z10']
  expect(story(LINES, { mode: 'plasma', pierceDelay: 0.7 })).toEqual(['off', ...cut, ...cut])
  expect(write(LINES, { mode: 'pen' })).toMatchObject({
    text: expect.not.stringMatching(/M[345]$/m),
    warnings: [],
  })
})

test('GRBL pauses for a tool, lifted and with the spindle stopped', () => {
  const lines = commands(HOLES, { dialect: 'grbl', spindle: 9000, depth: 2 })
  expect(lines.join(' ')).not.toMatch(/M6|G43|T\d/)
  expect(lines.slice(lines.lastIndexOf('M0') - 2).slice(0, 6)).toEqual([
    'G0 X20.0 Y10.0 Z10.0',
    'M5',
    'M0',
    'G0 Z10.0',
    'S9000 M3',
    'G4 P3',
  ])
})

test('Marlin gets one command a line, a feed for every move, and milliseconds', () => {
  const lines = commands(HOLES, { dialect: 'marlin', spindle: 9000, depth: 2 })
  for (const line of lines)
    expect(line).toMatch(/^(G21|G90|M5|M400|M3 S9000|G4 P3000|M0 Fit tool \d|G[01]( [XYZ][-\d.]+)+ F[\d.]+)$/)
  expect(write(HOLES, { dialect: 'marlin' }).text).not.toContain('(')
})

test('FANUC gets its frame of percent signs, and goes up before a change', () => {
  const { text } = write(HOLES, { dialect: 'fanuc' })
  expect(text).toMatch(/^%\nO0001\n[^a-z]*G91 G28 Z0.0\nG90\nT2 M6\nG43 H2\n[^a-z]*M30\n%\n$/)
})

test('files that a program is split into each stand alone, and together do the same', async () => {
  const task = await taskOf(
    'a.csv',
    `tool,x,y\n${Array.from({ length: 30 }, (_, i) => `${i < 20 ? 1 : 2},${i},0`).join('\n')}`,
  )
  const choices = { spindle: 9000, depth: 1 }
  const { text, more } = write(task, { ...choices, maxLines: 60 })
  const texts = [text, ...more.map((file) => file.text)]
  expect(more.map(({ name }) => name).slice(0, 2)).toEqual(['a_2.nc', 'a_3.nc'])
  for (const own of texts) {
    expect(own.split('\n').length).toBeLessThanOrEqual(61)
    expect(own).toMatch(/G21[^X]*T\d M6[^X]*M3\n[^]*M5\nM30\n$/)
  }
  expect(texts.flatMap((text) => movesOf(interpret('nc', { text, more: [] })))).toEqual(
    movesOf(interpret('nc', write(task, choices))),
  )
})

test('the spindle does not start on the way to the first tool change', () => {
  const lines = commands({ ...HOLES, startDepot: HOLES.configs[2].id }, { spindle: 9000, depth: 1 })
  const first = (code: RegExp) => lines.findIndex((line) => code.test(line))
  expect(first(/^G0 X/)).toBeLessThan(first(/M6/))
  expect(first(/M6/)).toBeLessThan(first(/M3$/))
})
