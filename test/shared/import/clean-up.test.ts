import { expect, test } from 'vitest'
import { Random } from '@worker/search/random'
import { count } from '../../support/random-tasks'
import { drill, dxf, imported, near, svg } from './support'

const line = (x1, y1, x2, y2, more = '') => `LINE 10:${x1} 20:${y1} 11:${x2} 21:${y2}${more && ` ${more}`}`
const SIDES = [line(0, 0, 60, 0), line(60, 0, 60, 40), line(60, 40, 0, 40), line(0, 40, 0, 0)]
const OUTLINE = 'LWPOLYLINE 70:1 10:0 20:0 10:60 20:0 10:60 20:40 10:0 20:40'
const HOLE = 'CIRCLE 10:20 20:20 40:5'
const drawing = (entities: string[], choices = {}, tables = {}) =>
  imported('a.dxf', dxf(entities, tables), choices)
const said = ({ diagnostics }) => diagnostics.map(({ message }) => message).join('\n')

test.each([
  ['every side twice', [...SIDES, ...SIDES]],
  ['a side with a shorter line on it', [line(10, 0, 30, 0), ...SIDES]],
  ['a side from two lines that overlap', [line(0, 0, 40, 0), line(60, 0, 25, 0), ...SIDES.slice(1)]],
  ['a side twice, once in halves', [line(0, 0, 30, 0), line(30, 0, 60, 0), ...SIDES]],
  ['a side a little beside its copy', [...SIDES, line(0, 0.004, 60, 0.004)]],
  ['a line on a polyline', [OUTLINE, line(60, 40, 60, 0)]],
  ['lines on all of a polyline', [...SIDES, OUTLINE]],
  [
    'a polyline twice, from another corner',
    [OUTLINE, 'LWPOLYLINE 70:1 10:60 20:40 10:60 20:0 10:0 20:0 10:0 20:40'],
  ],
  ['arcs on the hole', [OUTLINE, 'ARC 10:20 20:20 40:5 50:13 51:200', 'ARC 10:20 20:20 40:5 50:200 51:13']],
  ['slivers at a corner and astray', [...SIDES, line(60, 40, 60.003, 40), line(30, 30, 30, 30.001)]],
  ['a polyline without length', [OUTLINE, 'LWPOLYLINE 10:3 20:3 10:3 20:3']],
  ['an arc that ends just before it starts', [OUTLINE, 'ARC 10:0 20:900 40:880 50:270 51:269.99999']],
  ['a centre line', [OUTLINE, line(-5, 20, 65, 20, '6:CENTER2')]],
])('a plate with %s is cut once, hole first', async (_, entities) => {
  const { made, report } = await drawing([...entities, HOLE])
  expect([made.operations, made.precedences, made.length]).toEqual([
    { 'closed contour': 2 },
    1,
    near(231.4, 1),
  ])
  expect(report.skipped).not.toEqual([])
  expect((await drawing([...entities, HOLE], { cleanUp: false })).made.length).toBeGreaterThanOrEqual(
    made.length - 1e-3,
  )
})

test('parts that share an edge both stay closed, and a cusp keeps its last pieces', async () => {
  const neighbour = [line(60, 0, 90, 0), line(90, 0, 90, 40), line(90, 40, 60, 40), line(60, 40, 60, 0)]
  const curve = count(60).map((i) => [i, i + 1].flatMap((k) => [(k / 60) ** 2 * 30, (k / 60) ** 4 * 20]))
  const cusp = [line(0, 0, 30, 0), line(30, 0, 30, 20), ...curve.map(([a, b, c, d]) => line(a, b, c, d))]
  expect((await drawing([OUTLINE, ...neighbour])).made.operations).toEqual({ 'closed contour': 2 })
  expect((await drawing(cusp)).made.operations).toEqual({ 'closed contour': 1 })
})

test('random copies and parts of copies change nothing', async () => {
  for (const seed of count(40)) {
    const random = new Random(seed)
    const corners = count(7).map((i) =>
      [Math.cos, Math.sin].map((part) => (30 + 20 * random.next()) * part(0.9 * i)),
    )
    const along = (i: number, share: number) =>
      corners[i].map((value, axis) => value + share * (corners[(i + 1) % 7][axis] - value))
    const part = (i: number, from: number, to: number) => (line as any)(...along(i, from), ...along(i, to))
    const sides = count(7).map((i) => part(i, 0, 1))
    const copies = count(5).map(() =>
      part(random.int(7), ...(random.shuffle([0, 0.3, 0.6, 1]) as [number, number])),
    )
    const [clean, unclean] = [await drawing(sides), await drawing(random.shuffle([...sides, ...copies]))]
    expect([unclean.made.operations, unclean.made.length], `seed ${seed}`).toEqual([
      { 'closed contour': 1 },
      near(clean.made.length),
    ])
  }
})

test('findings are marked where they are, also once the drawing has been moved', async () => {
  const entities = [
    line(10, 10, 70, 10),
    line(10, 10, 70, 10),
    line(70, 10.4, 70, 50),
    line(70, 50, 10, 10),
    'TEXT 10:20 20:30',
  ]
  const { report } = await drawing(entities, { toOrigin: true })
  expect(report.marks).toEqual([
    { kind: 'skipped', points: [[10, 20]] },
    {
      kind: 'doubled',
      points: [
        [0, 0],
        [60, 0],
      ],
    },
    { kind: 'gap', points: expect.arrayContaining([[60, 0], near([60, 0.4])]) },
  ])
})

test('hatching has no gaps, and a copy on another layer stays', async () => {
  expect(said((await drawing(count(50).map((i) => line(0, i / 20, 30, i / 20)))).report)).toBe('')
  const { made, report } = await drawing([`${HOLE} 8:Cut`, `${HOLE} 8:Mark`, `${OUTLINE} 8:cut`])
  expect([made.operations, report.groups.length]).toEqual([{ 'closed contour': 3 }, 2])
  expect(said(report)).toMatch(/repeat 1 contour/)
})

test('a dashed line type gives its dashes, and a drawing too large for inches stays metric', async () => {
  const tables = {
    layers: ['LTYPE 2:DASHED 49:3 49:-2', 'LAYER 2:Fold 6:DASHED'],
    header: '9:$LTSCALE 40:2 9:$MEASUREMENT 70:0',
  }
  const { made, report } = await drawing([line(0, 0, 200, 0, '8:Fold')], {}, tables)
  expect([made.operations, made.length]).toEqual([{ 'open contour': 20 }, near(120)])
  expect(said(report)).toMatch(/too large for inches/)
})

test('doubled holes, rows and shapes go in every format', async () => {
  const counts = async (file: string, text: string) => (await imported(file, text)).paths.length
  expect(
    await counts(
      'a.drl',
      drill(['METRIC', 'T1C1', 'T2C2'], ['T1', 'X1.0Y1.0', 'X9.0Y1.0', 'X1.0Y1.0', 'T2', 'X1.0Y1.0']),
    ),
  ).toBe(3)
  expect(await counts('a.csv', 'x1,y1,x2,y2\n0,0,50,0\n50,0,0,0\n9,9,9,9.0001')).toBe(1)
  expect(
    await counts(
      'a.svg',
      svg('<circle cx="9" cy="9" r="5"/><path d="M14 9A5 5 0 0 0 4 9A5 5 0 0 0 14 9"/><path d="M1 1h0"/>'),
    ),
  ).toBe(1)
  const { paths, report } = await imported('a.csv', 'name,x,y\nTop,5,5\nBottom,5,5\nC,20,9')
  expect([paths.length, said(report)]).toEqual([3, expect.stringMatching(/row 3.*done again/)])
})

test('a guess that makes the work implausible names its flag', async () => {
  const hintOf = async (file: string, text: string) =>
    (await imported(file, text)).report.diagnostics[0]?.hint
  expect(await hintOf('a.dxf', dxf([line(0, 0, 0.3, 0.2)]))).toMatch(/--units/)
  expect(await hintOf('a.csv', 'Designator,X,Y\nR1,100,100\nC1,3000,1500')).toMatch(/--units/)
  expect(await hintOf('a.drl', drill(['INCH', 'T1C.03'], ['T1', 'X100Y100', 'X400Y300']))).toMatch(/--digits/)
})
