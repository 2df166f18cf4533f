import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { boxOf } from '@shared/formats/drawings/geometry'
import type { ImportChoices } from '@shared/import/settings'
import { ARMS } from '@shared/robot/arms'
import { poseOf } from '@shared/robot/orientation'
import { Robot } from '@shared/robot/robot'
import { checkSequence, listedSequence, type PricedSequence } from '@shared/task/check'
import { imported, near, positionsOf, solved } from '../shared/import/support'
import { DATA, entriesOf } from '../support/reference-data'

const PATHS = new Map(entriesOf('drawings').map((path) => [basename(path), join(DATA, path)]))
const bytes = (file: string) => readFileSync(PATHS.get(file)!)
const read = (file: string, choices?: ImportChoices) => imported(file, bytes(file), choices)
const INCH = 25.4

/** By winding number, so that it shares nothing with the importer's test. */
function encloses(outline: number[][], [x, y]: number[]) {
  const angles = outline.map((point) => Math.atan2(point[1] - y, point[0] - x))
  const turn = angles
    .slice(1)
    .reduce((sum, angle, i) => sum + Math.atan2(Math.sin(angle - angles[i]), Math.cos(angle - angles[i])), 0)
  return Math.abs(turn) > Math.PI
}

describe('drawings', () => {
  test.each([
    ['r12-mirrored-arcs.dxf', 1, { line: 10, arc: 6, circle: 11, polyline: 1 }, [284, 208, 1527.77]],
    ['r14-splines.dxf', INCH, { spline: 121 }, [3.969, 0.95, 33.38]],
    ['r2004-bulges-inch.dxf', INCH, { polyline: 15 }, [19.02, 7.467, 75.64]],
    ['r2018-closed-shapes.dxf', 1, { polyline: 33, circle: 5, ellipse: 2 }, [1016, 831.338, 15581.53]],
    ['r2007-block-array.dxf', INCH, { line: 6, arc: 3, circle: 14 }, [1.852, 7.25, 29.32]],
    [
      'r2018-loose-lines-arcs.dxf',
      1000,
      { line: 52, arc: 22 },
      [223.97, 199.984, 1961.2],
      ['closed contour', 'open contour'],
    ],
  ])(
    '%s has its counts, size, length and kinds of contour, and solves',
    async (file, unit, found, figures, kinds = ['closed contour']) => {
      const { task, report, made } = await read(file)
      expect(report.found).toEqual(found)
      expect(Object.keys(made.operations).sort()).toEqual(kinds)
      const measured = [...made.size, (await solved(task)).split.work]
      figures.forEach((figure, i) => expect(Math.abs(measured[i] / unit / figure - 1)).toBeLessThan(0.001))
    },
  )

  test('the mirrored arcs close a 284 × 208 panel, and its dimensions are listed as skipped', async () => {
    const { paths, report } = await read('r12-mirrored-arcs.dxf')
    expect(
      paths.map((path) => boxOf(path)).map(({ min, max }) => [max[0] - min[0], max[1] - min[1]]),
    ).toContainEqual(near([284, 208], 3))
    expect(report.skipped).toMatchObject([{ what: 'DIMENSION', count: 13 }])
  })

  test('the texts among the loose pieces are listed as skipped', async () => {
    const { report } = await read('r2018-loose-lines-arcs.dxf')
    expect(report.skipped).toMatchObject([{ what: expect.stringContaining('TEXT'), count: 9 }])
  })

  test('half circles keep their radii and places under nested transforms', async () => {
    const { paths } = await read('arcs-nested-transforms.svg')
    const pixel = INCH / 96
    // Each is drawn round (0, -12), then scaled, turned and moved. The page is 200 high, and y runs down it.
    const arcs = [
      [40, 40, 0, 1],
      [80, 40, 36, 1],
      [40, 80, 0, 1],
      [80, 80, 36, 1],
      [40, 120, 0, 1],
      [80, 120, 36, 2],
    ]
    expect(paths).toHaveLength(arcs.length)
    arcs.forEach(([x, y, degrees, scale], i) => {
      const [radius, turn] = [12 * scale, (degrees * Math.PI) / 180]
      const centre = [x + radius * Math.sin(turn), 200 - y + radius * Math.cos(turn)]
      const points = paths[i].map((point) => point.map((value, axis) => value / pixel - centre[axis]))
      expect(points.map((point) => Math.hypot(...point))).toEqual(
        near(
          points.map(() => radius),
          2,
        ),
      )
      expect(points.at(-1)).toEqual(
        near(
          points[0].map((value) => -value),
          2,
        ),
      )
      // The half that passes through the origin of its own coordinates.
      const depths = points.map(([u, v]) => -u * Math.sin(turn) - v * Math.cos(turn))
      expect(Math.max(...depths) / radius).toBeCloseTo(1, 1)
    })
  })

  test('every hole is cut before its part', async () => {
    const { task } = await read('r2018-closed-shapes.dxf')
    const cuts = (await solved(task)).steps.map(positionsOf(task))
    const pairs = cuts.flatMap((hole, i) =>
      cuts.flatMap((part, j) => (i !== j && hole.every((point) => encloses(part, point)) ? [[i, j]] : [])),
    )
    expect(pairs.length).toBeGreaterThan(10)
    expect(pairs.filter(([hole, part]) => hole > part)).toEqual([])
  })

  test('cuts that cross the outline come before it', async () => {
    const { task } = await read('r2004-bulges-inch.dxf')
    expect(new Set(task.processPrecedences.map(({ before }) => before)).size).toBe(14)
    const { min, max } = boxOf(positionsOf(task)((await solved(task)).steps.at(-1)!))
    expect(max[0] - min[0]).toBeGreaterThan(18 * INCH)
  })

  test.each([
    ['business-card-mm.svg', { path: 1, subpath: 93 }, [85, 55], 'mm', 'file'],
    [
      'arcs-nested-transforms.svg',
      { path: 6, subpath: 6 },
      [200, 200].map((px) => (px * INCH) / 96),
      'px (96 to the inch)',
      'assumed',
    ],
    ['voronoi-cm.svg', { path: 453, subpath: 453 }, [377.9375, 297], 'px (96 to the inch)', 'file'],
  ])('%s has its counts and page, and solves', async (file, found, page, name, source) => {
    const { task, report, made } = await read(file)
    expect(report).toMatchObject({ found, page: near(page), units: { name, source } })
    expect(report.skipped.filter(({ reason }) => !reason.includes('no length'))).toEqual([])
    expect((await solved(task)).split.work).toBeCloseTo(made.length, 2)
  })

  test.each([
    ['bottom-left', [0, 0]],
    ['top-right', [377.9375, 297]],
  ] as const)(
    'from the %s corner, solving cuts idle travel and keeps the working length',
    async (start, corner) => {
      const { task } = await read('voronoi-cm.svg', { start })
      const before = (checkSequence(task, listedSequence(task)) as PricedSequence).split
      const { split, steps } = await solved(task)
      expect(task.configs.find(({ id }) => id === task.startDepot)!.position).toEqual(near([...corner], 1))
      expect(steps[0].approach.travel).toBeLessThan(100)
      expect(split.work).toBeCloseTo(before.work)
      expect(split.travel).toBeLessThan(0.9 * before.travel)
    },
  )

  test.each([
    ['kicad7-metric-slots.drl', { hole: 565, slot: 4 }, 12, [51.375, -119.45], [128.625, -72.375]],
    [
      'inch-implied-decimals.drd',
      { hole: 36 },
      5,
      [0.15 * INCH, 0.4064 * INCH],
      [2.08 * INCH, 1.6964 * INCH],
    ],
  ])('%s has its holes, tools and extent, and solves', async (file, found, tools, min, max) => {
    const { task, report, paths } = await read(file)
    expect([report.found, report.groups.length, report.skipped]).toEqual([found, tools, []])
    expect(boxOf(paths.filter((path) => path.length === 1).flat())).toEqual({
      min: near(min),
      max: near(max),
    })
    expect((await solved(task)).split.changeover).toBeGreaterThanOrEqual(1000 * (tools - 1))
  })

  test('drills go by rising size', async () => {
    const { task } = await read('kicad7-metric-slots.drl', { ordered: true })
    const sizes = new Map(
      [
        ...bytes('kicad7-metric-slots.drl')
          .toString()
          .matchAll(/^T(\d+)C([\d.]+)/gm),
      ].map(([, tool, size]) => [+tool, +size]),
    )
    const tools = new Map(task.configs.map(({ id, resource }) => [id, resource!]))
    const used = (await solved(task)).steps.map(({ configs }) => sizes.get(tools.get(configs[0])!)!)
    expect(used).toEqual(used.toSorted((a, b) => a - b))
    expect(new Set(used).size).toBe(11)
  })

  test('the centroid file has 92 parts of 43 kinds', async () => {
    const { task, report } = await read('centroid-top.csv')
    expect([report.groups.length, report.units.source, (await solved(task)).steps.length]).toEqual([
      43,
      'assumed',
      92,
    ])
    expect(task.configs[0]).toMatchObject({ name: 'C1', position: [117, -102] })
  })

  test.each(Object.keys(ARMS))('each robot target is reached by the %s, or named', async (robot) => {
    const file = 'robot-targets-xyzwpr.csv'
    const targets = bytes(file)
      .toString()
      .trim()
      .split('\n')
      .map((row) => poseOf(row.split(',').map(Number)))
    const { task, report } = await read(file, { robot, maxConfigurations: 8 })
    const rows = (await solved(task, 5000)).steps.map((step) => {
      const row = Number(step.motion.name.replace('Row ', ''))
      const { origin, x, z } = new Robot(ARMS[robot]).forward(positionsOf(task)(step)[0])
      expect([origin, x, z]).toEqual(
        near([targets[row - 1].origin, targets[row - 1].x, targets[row - 1].z], 3),
      )
      return row
    })
    expect([...rows, ...report.skipped.flatMap(({ lines }) => lines)].sort((a, b) => a - b)).toEqual(
      targets.map((_, i) => i + 1),
    )
  })
})

describe('published kinematics', () => {
  test('the UR5e at two joint vectors, with all branches', () => {
    const robot = new Robot(ARMS.ur5e)
    expect(robot.forward([0, 0, 0, 0, 0, 0]).origin).toEqual(near([-817.2, -232.9, 62.8]))
    const pose = robot.forward([10, -70, 80, -100, -60, 30])
    expect(pose.origin).toEqual(near([-589.914, -289.942, 407.508], 3))
    expect([pose.x, pose.z]).toEqual(
      near(
        [
          [0.362168, 0.82543, -0.433013],
          [0.086824, -0.492404, -0.866025],
        ],
        5,
      ),
    )
    const branches = robot.inverse(pose).map((branch) => branch.map((q) => q - 360 * Math.round(q / 360)))
    expect(branches).toHaveLength(8)
    for (const branch of [
      [10, -70, 80, -100, -60, 30],
      [10, 6.142, -80, -16.142, -60, 30],
      [10, -34.808, 21.743, 103.065, 60, -150],
      [10, -13.948, -21.743, 125.692, 60, -150],
      [-146.154, 170.994, 82.039, -149.895, 117.214, 57.039],
      [-146.154, -110.966, -82.039, -63.857, 117.214, 57.039],
      [-146.154, -161.483, 15.419, 69.202, -117.214, -122.961],
      [-146.154, -146.686, -15.419, 85.244, -117.214, -122.961],
    ]) {
      expect(branches).toContainEqual(near(branch, 3))
    }
  })

  test.each([
    ['irb2400', [940, 0, 1455], [653.532, 157.735, 1220.718], [0.437547, 0.577151, -0.689528], 8],
    ['kr6', [785, 0, 435], [711.109, -165.388, 423.661], [0.437547, -0.577151, -0.689528], 4],
    ['m10ia', [890, 0, 1250], [187.749, 83.105, 1719.602], [-0.12131, 0.47861, 0.869607], 8],
  ])('the %s at two joint vectors', (model, atZero, origin, axis, branches) => {
    const robot = new Robot(ARMS[model])
    expect(robot.forward([0, 0, 0, 0, 0, 0])).toMatchObject({ origin: near(atZero), z: near([1, 0, 0]) })
    const pose = robot.forward([10, -20, 30, 40, 50, 60])
    expect(pose).toMatchObject({ origin: near(origin, 3), z: near(axis, 5) })
    expect(robot.inverse(pose)).toHaveLength(branches)
  })
})
