import { describe, expect, test } from 'vitest'
import { lastJoints, Playback } from '@shared/cell/playback'
import { exportCellProgram } from '@shared/programs/cell/cell-program'
import { readTemplate } from '@shared/programs/template'
import { ARMS } from '@shared/robot/arms'
import { dot, minus } from '@shared/robot/pose'
import { Robot } from '@shared/robot/robot'
import { compose } from '@shared/robot/pose'
import { solveCell } from '../../worker/cell/workplace'
import { near } from '../import/support'
import { interpret } from './interpreters'
import { Machine } from './interpreters/machine'

const ARMS_AT = [
  { model: 'ur5e', extension: 'script', home: [180, -90, 90, -90, -90, 0], work: [480, 0, 100] },
  { model: 'irb2400', extension: 'mod', home: [0, 0, 0, 0, 90, 0], work: [1000, 0, 700] },
  { model: 'kr6', extension: 'src', home: [0, -90, 90, 0, 90, 0], work: [450, 0, 200] },
  { model: 'm10ia', extension: 'ls', home: [0, 0, 0, 0, -90, 0], work: [900, 0, 500] },
]

const down = (x: number, y: number, tilt = 0, spin = 0) => [x, y, 0, 180, tilt, 180 + spin]
const ring = Array.from({ length: 120 }, (_, i) =>
  down(40 * Math.cos((i * Math.PI) / 60), -120 + 40 * Math.sin((i * Math.PI) / 60)),
)
const rod = (length: number) => [{ cylinder: { radius: 6, length }, at: [0, 0, length / 2, 0, 0, 0] }]

/** Beads with corners, a curve and turns of the tool, a hole, and a part to carry over a wall, with two tools. */
const cellOf = ({ model, home, work }, more = {}) => ({
  title: 'Lid',
  robot: { model, home, locks: ['shoulder', 'elbow', 'wrist'] },
  tools: [
    { name: 'Gun', tcp: [0, 0, 120, 0, 0, 0], mass: 1.5, shapes: rod(120) },
    { name: 'Cup', tcp: [10, 5, 90, 0, 0, 30], mass: 0.75, shapes: rod(90) },
  ],
  toolChange: { at: home.with(0, home[0] + 20), time: 2 },
  obstacles: [{ name: 'Wall', box: [200, 4, 120], on: 'work' }],
  workFrame: [...work, 0, 0, 0],
  recipes: [
    {
      name: 'Bead',
      approach: 20,
      speed: 80,
      start: [{ output: 1, value: true }, { wait: 0.2 }],
      end: [{ output: 1, value: false }],
    },
    {
      name: 'Drill',
      approach: 20,
      depth: 5,
      speed: 2.5,
      dwell: 0.3,
      start: [
        { input: 2, value: true },
        { output: 1, value: 0.5 },
      ],
    },
    {
      name: 'Carry',
      tool: 'Cup',
      approach: 30,
      speed: 200,
      start: [{ call: 'grip' }],
      end: [{ call: 'drop' }],
    },
  ],
  operations: [
    { name: 'Ring', recipe: 'Bead', path: ring, closed: true },
    {
      name: 'Zigzag',
      recipe: 'Bead',
      path: [0, 1, 2, 3, 4].map((i) => down(30 * i - 60, 100 + 30 * (i % 2))),
    },
    {
      name: 'Twist',
      recipe: 'Bead',
      path: [down(-50, 170), down(0, 170, 10), down(0, 170, 10, 40), down(50, 175, 0, 40)],
    },
    { name: 'Hole', recipe: 'Drill', point: down(60, -60) },
    { name: 'Cap', recipe: 'Carry', pick: down(0, 80), place: down(0, -70) },
  ],
  ...more,
})

/** From a point to the nearest of the lines through some points. */
const gapTo = (points) => (point) =>
  Math.min(
    ...points.slice(1).map((to, i) => {
      const [line, off] = [minus(to, points[i]), minus(point, points[i])]
      const share = Math.max(0, Math.min(1, dot(off, line) / dot(line, line) || 0))
      return Math.hypot(...off.map((value, axis) => value - share * line[axis]))
    }),
  )

describe.each(ARMS_AT)('the program of a cell with the $model', async (arm) => {
  const { cycle, workplace } = await solveCell(cellOf(arm))
  const { segments } = cycle.trajectory
  const write = (choices = {}, name = 'lid') =>
    exportCellProgram(workplace, cycle, `${name}.${arm.extension}`, choices)
  const machineOf = (exported) => new Machine(ARMS[arm.model], interpret(arm.extension, exported))
  const exported = write()
  const machine = machineOf(exported)
  const statedIn = (text: string) => Number(/Cycle time ([\d.]+) s/.exec(text)![1])

  test('goes home, and then to every stop of the trajectory, via points included', () => {
    expect(cycle.detours).not.toEqual([])
    expect(machine.stops).toEqual(
      near([arm.home, ...segments.filter(({ kind }) => kind === 'joint').map(lastJoints)], 2),
    )
  })

  test('keeps the tool within a tenth of a millimetre of the certified paths, in the same configuration', () => {
    const playback = new Playback(cycle.trajectory)
    const robot = new Robot(ARMS[arm.model])
    const planned = segments.flatMap(({ kind, duration, tool }, i) => {
      const at = (k: number) => playback.jointsAt(playback.starts[i] + (0.999999 * duration * k) / 400)
      const pointAt = (_, k: number) => compose(robot.forward(at(k)), workplace.scene.tools[tool].tcp).origin
      return kind === 'path' ? [Array.from({ length: 401 }, pointAt)] : []
    })
    const followed = machine.strokes.map((poses) => poses.map(({ origin }) => origin))
    const worst = (from, to) =>
      Math.max(
        ...from
          .flat()
          .filter((_, i) => i % 5 === 0)
          .map((point) => Math.min(...to.map((line) => gapTo(line)(point)))),
      )
    expect(Math.max(worst(planned, followed), worst(followed, planned))).toBeLessThan(0.1)
    expect(machine.joints).toEqual(near(arm.home, 2))
  })

  test('does each action and each tool change at its place, and gives each tool its load', () => {
    const due = segments.flatMap((segment: any) => {
      const { action: { output, input, value, call } = {} as any, activity, tool, at } = segment
      const text =
        activity === 'toolChange'
          ? `Fit tool ${tool + 1} - ${['Gun', 'Cup'][tool]}`
          : (call && `call ${call}`) ||
            (output && `output ${output} ${value}`) ||
            (input && `input ${input} ${value}`)
      return text ? { text, joints: near(at, 1) } : []
    })
    expect(due).toHaveLength(12)
    expect(machine.events).toEqual(due)
    expect(new Set(interpret(arm.extension, exported).loads)).toEqual(new Set([1.5, 0.75]))
  })

  test('has arcs for the ring, and stops only at the ends of a bead', () => {
    const moves = interpret(arm.extension, exported).steps.filter((step) => step.kind === 'move')
    expect(moves.filter(({ via }) => via)).toHaveLength(2)
    // The twist stops before and after it turns on the spot.
    expect(machine.strokes).toHaveLength(segments.filter(({ kind }) => kind === 'path').length + 2)
    expect(machineOf(write({ arcs: false })).strokes).toHaveLength(machine.strokes.length)
  })

  test.each([100, 25])('takes the time that it states, at an override of %i', (override) => {
    const slowed = write({ override })
    const stated = statedIn(slowed.text.replace(/ ;\n +\d+: +!/g, ' '))
    if (override === 100) expect(stated).toBeCloseTo(cycle.time, 2)
    else expect(stated).toBeGreaterThan(2.5 * cycle.time)
    expect((machineOf(slowed).time + cycle.split.toolChange) / stated).toSatisfy(
      (ratio: number) => Math.abs(ratio - 1) < 0.1,
    )
  })

  test('does the same in parts, whose names stay distinct', () => {
    const parts = write({ maxLines: 30 }, 'a'.repeat(50))
    expect(interpret(arm.extension, parts)).toEqual(interpret(arm.extension, exported))
    expect(parts.more.length + (parts.text.match(/^ *(def|DEF|LOCAL PROC) /gm)?.length ?? 0)).toBeGreaterThan(
      2,
    )
    for (const { name, text } of parts.more)
      expect(text).toMatch(new RegExp(`^/PROG +${name.replace('.ls', '')}\n`))
  })

  test('tells for each line when it runs', () => {
    const times = exported.lines.flatMap(({ at }) => at ?? [])
    expect(exported.lines.map(({ text }) => `${text}\n`).join('')).toBe(exported.text)
    expect(times).toEqual(times.toSorted((a, b) => a - b))
    expect(times.at(-1)).toBeCloseTo(cycle.time - segments.at(-1)!.duration)
  })

  test("keeps users' names as text, and routines that shorten alike apart", () => {
    const name = '"); halt\n;!#%]\\ END P[#0] {{name}}'
    const cell = cellOf(arm, { title: name })
    const calls = ['x'.repeat(60) + name, 'X'.repeat(61), 'end']
    const renamed = {
      ...cycle,
      trajectory: {
        ...cycle.trajectory,
        segments: segments.map((it: any) =>
          it.action?.call ? { ...it, action: { call: calls.shift() } } : it,
        ),
      },
    }
    for (const entry of [...cell.operations, ...cell.tools]) entry.name = name
    const scene = { ...workplace.scene, tools: workplace.scene.tools.map((tool) => ({ ...tool, name })) }
    const written = exportCellProgram({ cell: cell as any, scene }, renamed, `a.${arm.extension}`)
    const { steps } = interpret(arm.extension, written)
    expect(steps.map(({ kind }) => kind)).toEqual(
      interpret(arm.extension, exported).steps.map(({ kind }) => kind),
    )
    expect(
      new Set(steps.flatMap((step: any) => (step.text?.startsWith('call') ? step.text.toLowerCase() : [])))
        .size,
    ).toBe(2)
    expect(written.warnings.filter(({ message }) => message.includes('is written as'))).toHaveLength(2)
  })
})

describe('for the UR5e', async () => {
  const [arm] = ARMS_AT
  const cell = cellOf(arm)
  cell.operations.push({ name: 'Far', recipe: 'Drill', point: down(2000, 0) })
  const { cycle, workplace } = await solveCell(cell)
  const write = (choices, file = 'a.script') =>
    exportCellProgram(workplace, cycle, file, { allowSkipped: true, ...choices })

  test('the header has the clearance and what is skipped, which must be allowed', () => {
    expect(write({}).text).toMatch(
      /# Clearance 5 mm, closest approach \d+\.\d mm[^]*# Skipped Far - too far by/,
    )
    expect(() => write({ allowSkipped: false })).toThrow('leaves out 1 operation')
  })

  test('another language is refused', () => {
    expect(() => write({}, 'a.src')).toThrow('is for arms by KUKA')
    expect(() => write({}, 'a.nc')).toThrow('cannot express joint values')
  })

  test('a template replaces the header, the footer and actions, and is only filled in', () => {
    const template = {
      header: ['# Shop 4: {{ title }} in {{time}} s', '{{header}}'],
      footer: 'done("${1 + 1}")',
      output: 'valve({{signal}}, {{value}})',
      toolChange: 'swap({{number}}) # {{tool}}',
      wait: '',
    }
    const { text } = write({ template: readTemplate(Buffer.from(JSON.stringify(template)), 't.json') })
    expect(text).toMatch(/^def seq_a\(\):\n {2}# Shop 4: Lid in [\d.]+ s\n {2}# Made by/)
    expect(text).toMatch(/valve\(1, True\)[^]*valve\(1, False\)/)
    expect(text).toContain('swap(2) # Cup\n  set_tcp')
    expect(text).not.toMatch(/set_standard|popup|sleep/)
    expect(text.endsWith('  done("${1 + 1}")\nend\n')).toBe(true)
  })

  test.each([
    ['{"output": "x({{singal}})"}', 'cannot name "singal"'],
    ['{"header": "{{constructor}}"}', 'cannot name "constructor"'],
    ['{"heder": ""}', 'heder'],
    ['{"call": 5}', 'call'],
  ])('the template %s is refused', (text, message) => {
    expect(() => readTemplate(Buffer.from(text), 't.json')).toThrow(message)
  })
})
