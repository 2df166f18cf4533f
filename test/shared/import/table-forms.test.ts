import { expect, test } from 'vitest'
import { ARMS } from '@shared/robot/arms'
import { Robot } from '@shared/robot/robot'
import { drill, imported, near, refusal } from './support'

const pointsIn = async (text: string, file = 'a.txt') => (await imported(file, text)).paths.flat()

test.each([
  'Unit = inch\nx,y\n1,2\n3,4',
  'x,y\nUnits: inches\n1,2\n3,4',
  'x,y\n1,2\n3,4\nAll dimensions are in inches',
  'Hole table (inch)\nx,y\n1,2\n3,4',
  'Part   Center X   Center Y   Note\nA             1          2   two words\nB             3          4\nUnits used: inch',
  'Part    Value      X (in)  Y (in)\nLED 1   deep red   1       2\nR2                 3       4',
  'Ref Mid X Mid Y Pad X Pad Y\nR1 1in 2in 7in 7in\nC22 3in 4in 8in 8in',
])('%j is in inches', async (text) => {
  expect(await pointsIn(text)).toEqual(
    near([
      [25.4, 50.8],
      [76.2, 101.6],
    ]),
  )
})

test('a placement file has no heights, whatever it is called', async () => {
  for (const file of ['a.xy', 'a.place'])
    expect(await pointsIn('R1 10 20 90 100 0805\nC2 30 5 270 47 0603', file)).toEqual([
      [10, 20],
      [30, 5],
    ])
  expect(await pointsIn('P1 10 20 90\nP2 30 5 0')).toEqual([
    [10, 20, 90],
    [30, 5, 0],
  ])
  expect((await refusal('a.nc', 'G21\nG1 X1 Y2 Z3\nM30')).message).toMatch(/extension/)
})

test.each([
  ['x,y,z,O,A,T', '30,150,45', {}],
  ['x,y,z,z1,y2,z3', '30,150,45', {}],
  ["x,y,z,rz,ry',rz''", '30,150,45', {}],
  ['Euler ZYZ\nx,y,z,rx,ry,rz', '30,150,45', {}],
  ['x,y,z,A,B,C', '30,150,45', { axes: 'zyz' }],
  ['x,y,z,a1,a2,a3', '120,150,0', { axes: 'zxz' }],
  ['x,y,z,phi,theta,psi', '0.5236,2.618,0.7', {}],
  ['x,y,z,I,J,K', '-0.433,-0.25,0.866', {}],
  ['x,y,z,nx,ny,nz', '0.433,0.25,-0.866', {}],
])('the tool axis is read from %j', async (header, angles, choices) => {
  const { paths } = await imported('a.csv', `${header}\n400,0,200,${angles}`, {
    robot: 'ur5e',
    ...(choices as object),
  })
  expect(new Robot(ARMS.ur5e).forward(paths[0][0]).z).toEqual(near([0.433, 0.25, -0.866], 3))
})

test('no column is shown as used and then dropped', async () => {
  const columnsOf = async (text: string, choices = {}) =>
    (await imported('a.csv', text, choices)).report.table!.columns.join(' ')
  expect(await columnsOf('x,y,z,rx,ry,rz,qw,qx,qy,qz\n1,2,3,0,0,0,1,0,0,0')).toBe(
    'x y z ignore ignore ignore qw qx qy qz',
  )
  expect(await columnsOf('x,y,x2,y2,tool,layer\n1,2,3,4,A,B', { rows: 'points' })).toBe(
    'x y ignore ignore tool ignore',
  )
  expect(await columnsOf('x,y,i,j,k\n1,2,3,4,5')).toBe('x y ignore ignore ignore')
  expect((await refusal('a.csv', 'x,y,z,rz2\n1,2,3,4')).message).toMatch(/"rz2".*no second end/)
})

test('patterns of holes are repeated, each from the copy before, and may be nested', async () => {
  const body = [
    'T1',
    'M25',
    'M25',
    'X1.0Y1.0',
    'M01',
    'R2M02X10.0',
    'M02',
    'M01',
    'M02Y20.0',
    'M02',
    'M08',
    'X50.0Y50.0',
  ]
  expect((await pointsIn(drill(['METRIC', 'T1C1'], body), 'a.rou')).join(' ')).toBe(
    '1,1 11,1 21,1 1,21 11,21 21,21 50,50',
  )
  expect(
    (await refusal('a.drl', drill(['METRIC'], ['M25', 'X1.0Y1.0', 'M01', 'M02X9.0M80']))).message,
  ).toMatch(/mirrors/)
})
