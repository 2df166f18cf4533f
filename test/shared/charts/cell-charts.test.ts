import { expect, test } from 'vitest'
import type { Cycle, Segment } from '@shared/cell/cycle'
import { sceneOf } from '@shared/cell/scene'
import { cycleJointsChart, cycleTimelineChart } from '@shared/charts/cell/cycle-charts'
import { silhouette } from '@shared/charts/cell/silhouette'
import { cycleSteps, detourSpans } from '@shared/charts/cell/spans'
import { toolPath } from '@shared/charts/cell/tool-path'
import { LIGHT } from '@shared/charts/palette'
import { IDENTITY, shift } from '@shared/robot/pose'

const cell = {
  robot: { urdf: 'slide.urdf', home: [0], speeds: [100], base: [0, 0, 5, 0, 0, 0] },
  tools: [{ name: 'Pen', tcp: [0, 7, 0, 0, 0, 0] }],
  operations: ['A', 'B', 'C'].map((name) => ({ name, joints: [0] })),
}

const rest = { operation: null, tool: 0, part: null }
/** A step of 1 at an acceleration of 4 takes a second. */
const move = (from: number, to: number): Segment => ({
  ...rest,
  kind: 'joint',
  activity: 'travel',
  from: [from],
  to: [to],
  duration: 1,
})
const pause = (at: number, duration: number, operation: number | null): Segment => ({
  ...{ ...rest, kind: 'pause', at: [at], duration, operation },
  activity: operation === null ? 'toolChange' : 'dwell',
})

/** C and B are at one place, and B takes no time. */
const cycle: Cycle = {
  time: 9.5,
  split: { travel: 4, work: 0, dwell: 2.5, toolChange: 3 },
  operations: [2, 1, 0],
  skipped: [],
  trajectory: {
    speeds: [100],
    accelerations: [4],
    segments: [
      move(0, 1),
      pause(1, 2, 2),
      pause(1, 0, 1),
      move(1, 0),
      pause(0, 3, null),
      move(0, -1),
      pause(-1, 0.5, 0),
      move(-1, 0),
    ],
  },
  detours: [],
  closest: null,
}

test('travel and tool changes count with the operation that they lead to', () => {
  const steps = cycleSteps(cell, cycle)
  expect(
    steps.map(({ name, start, end, split }) => [name, start, end, split.travel, split.toolChange]),
  ).toEqual([
    ['C', 1, 3, 1, 0],
    ['B', 3, 3, 0, 0],
    ['A', 8, 8.5, 2, 3],
    ['Return home', 9.5, 9.5, 1, 0],
  ])
  const open = {
    ...cycle,
    trajectory: { ...cycle.trajectory, segments: cycle.trajectory.segments.slice(0, -1) },
  }
  expect(cycleSteps(cell, open).map(({ name }) => name)).toEqual(['C', 'B', 'A'])
})

test('a detour marks its own moves, in its step, on the timeline and on the path of the tool', () => {
  const around = {
    ...cycle,
    trajectory: {
      ...cycle.trajectory,
      segments: cycle.trajectory.segments.toSpliced(3, 1, move(1, 2), move(2, 0)),
    },
    detours: [{ segment: 3, vias: 1, start: 3, extra: 1, from: '"B"', to: 'the tool change' }],
  }
  expect(detourSpans(around)).toMatchObject([{ start: 3, end: 5, step: 2 }])
  expect(cycleSteps(cell, around).map(({ vias }) => vias)).toEqual([0, 0, 1, 0])
  expect(cycleTimelineChart(cell, around, LIGHT).option.yAxis).toMatchObject({
    data: ['Travel', 'Dwell', 'Tool changes', 'Detours'],
  })

  const drive = { kind: 'sliding', axis: [1, 0, 0], joint: 0, multiplier: 1, offset: 0 }
  const linkage = {
    links: [{ parent: -1, origin: IDENTITY, drive, solids: [] }],
    joints: [{ limits: [-9, 9] }],
    tip: 0,
  }
  const path = toolPath(sceneOf(cell, { linkage, meshFiles: {}, fixtures: {} }), around)
  expect(path.filter(({ kind }) => kind === 'detour').map(({ points }) => points)).toEqual([
    [
      [1, 7, 5],
      [2, 7, 5],
    ],
    [
      [2, 7, 5],
      [0, 7, 5],
    ],
  ])
})

test('the joint curves pass through the end of every move', () => {
  const { rows } = cycleJointsChart(cycle, LIGHT).table!()
  for (const row of [
    [0, 0],
    [1, 1],
    [4, 0],
    [8, -1],
    [9.5, 0],
  ])
    expect(rows).toContainEqual(row)
})

test("a mesh's outline is scaled and placed, and has no inner points", () => {
  const mesh = {
    positions: Float32Array.of(0, 0, 0, 2, 0, 0, 0.5, 0.5, 9, 0, 2, 0, 1, 0, 3),
    indices: Uint32Array.of(),
  }
  const solid = { kind: 'mesh', mesh: 'm', scale: [10, 1, 1], at: shift(5, 0, 0) } as const
  expect(silhouette(solid, new Map([['m', mesh]]), ([x, y]) => [x, y])).toEqual([
    [5, 0],
    [25, 0],
    [5, 2],
  ])
})
