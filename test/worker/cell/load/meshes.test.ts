import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { MILLIMETRES } from '@shared/formats/units'
import { InputError } from '@shared/input/diagnostic'
import { unshared } from '@worker/cell/load/meshes/triangles'
import { weld } from '@worker/cell/load/meshes/weld'
import { BOX, collada, glb, INPUTS, list, stepBall } from './scenes'
import {
  binaryStl,
  closeTo,
  cornersOf,
  inventoryOf,
  isClosed,
  lowestOf,
  meshOf,
  QUADS,
  refusal,
  textStl,
  TRIANGLES,
  volumeOf,
} from './support'

const obj = (face = (corner: number) => `${corner + 1}`) =>
  [
    ...cornersOf().map((corner) => `v ${corner.join(' ')}`),
    ...QUADS.map((quad) => `f ${quad.map(face).join(' ')}`),
  ].join('\n')
const surfaces = (tag: string, inner: string) => collada({ surfaces: `<${tag}>${INPUTS}${inner}</${tag}>` })

it.for<[string, string, string | Buffer, string | null]>([
  ['text', 'box.stl', textStl(), null],
  ['binary', 'box.STL', binaryStl(), null],
  ['binary with a line end added', 'box.stl', Buffer.concat([binaryStl(), Buffer.from('\r\n')]), null],
  ['capitals and CR LF', 'box.stl', textStl().toUpperCase().replaceAll('\n', '\r\n'), null],
  ['UTF-16', 'box.stl', Buffer.from(`\ufeff${textStl()}`, 'utf16le'), null],
  ['quads', 'box.obj', `mtllib missing.mtl\n${obj((corner) => `${corner + 1}/1/1`)} # last`, null],
  ['counted from the end', 'box.obj', obj((corner) => `\\\n${corner - 8}`), null],
  ['triangles', 'box.dae', collada(), 'mm'],
  ['a unit with a comma', 'box.dae', collada({ metres: '0,0254' }), 'inch'],
  ['polylist', 'box.dae', surfaces('polylist', `<vcount>4 4 4 4 4 4</vcount>${list(QUADS.flat())}`), 'mm'],
  ['polygons', 'box.dae', surfaces('polygons', QUADS.map(list).join('')), 'mm'],
  ['fans', 'box.dae', surfaces('trifans', QUADS.map(list).join('')), 'mm'],
  [
    'strips',
    'box.dae',
    surfaces('tristrips', QUADS.map(([a, b, c, d]) => list([a, b, d, c])).join('')),
    'mm',
  ],
  ['plain', 'box.glb', glb(), 'm'],
])('reads a closed box: %s in %s', async ([, file, content, units]) => {
  const { mesh, ...facts } = await meshOf(file, content)
  expect(facts).toMatchObject({ units, triangles: 12, size: [10, 20, 30] })
  expect([mesh.positions.length, isClosed(mesh)]).toEqual([24, true])
  expect(volumeOf(mesh)).toBeCloseTo(6000)
})

it('gives the same Mesh object for the same bytes under any name', async () => {
  expect((await meshOf('a.stl', textStl())).mesh).toBe((await meshOf('parts/b.stl', textStl())).mesh)
})

it('leaves the notch of a concave face open', async () => {
  const outline = ['40 0', '40 10', '10 10', '10 40', '0 40', '0 0']
  const { mesh } = await meshOf(
    'bracket.obj',
    `${outline.map((point) => `v ${point} 3`).join('\n')}\nf 1 2 3 4 5 6`,
  )
  const parts = [0, 3, 6, 9].map((at) => volumeOf({ ...mesh, indices: mesh.indices.subarray(at, at + 3) }))
  // At a height of 3, the volume under each triangle is its area.
  expect(Math.min(...parts)).toBeGreaterThan(0)
  expect(volumeOf(mesh)).toBeCloseTo(700)
})

it('welds vertices that differ only by rounding, wherever they lie', () => {
  const offsets = fc.array(fc.double({ min: -100, max: 100, noNaN: true }), { minLength: 3, maxLength: 3 })
  const errors = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 108, maxLength: 108 })
  const property = fc.property(offsets, errors, (offset, error) => {
    const numbers = TRIANGLES.flat().flatMap((corner) => cornersOf()[corner])
    const mesh = weld(
      unshared(Float32Array.from(numbers, (value, i) => value + offset[i % 3] + 2e-7 * error[i])),
    )
    expect([mesh.positions.length, isClosed(mesh)]).toEqual([24, true])
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

describe('scenes', () => {
  it('follows the transforms of Collada nodes, and not its up axis', async () => {
    const library = `<node id="part"><rotate>0 0 1 90</rotate><scale>1 1 -2</scale>${BOX}</node>`
    const scene =
      '<node><matrix>1 0 0 100 0 1 0 0 0 0 1 0 0 0 0 1</matrix><node><translate>0 7 0</translate><instance_node url="#part"/></node></node>'
    const { mesh, size } = await meshOf('box.dae', collada({ library, scene }))
    expect([lowestOf(mesh), size]).toEqual([closeTo([80, 7, -60]), closeTo([20, 10, 60])])
    expect(volumeOf(mesh)).toBeCloseTo(12_000)
  })

  it('converts a Collada unit that has no name', async () => {
    expect(await meshOf('box.dae', collada({ metres: '0.1' }))).toMatchObject({
      units: 'm',
      size: closeTo([1, 2, 3]),
    })
  })

  it('follows the nodes of a GLB, and neither fetches its textures nor prints', async () => {
    const spies = [
      vi.spyOn(globalThis, 'fetch').mockRejectedValue(null),
      vi.spyOn(console, 'warn'),
      vi.spyOn(console, 'error'),
    ]
    const { mesh, size } = await meshOf(
      'boxes.glb',
      glb({
        nodes: [
          { children: [1, 2], translation: [5, 0, 0] },
          { mesh: 0 },
          { mesh: 0, scale: [-1, 1, 1], translation: [-1, 0, 0] },
        ],
        meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, material: 0 }] }],
        materials: [{ emissiveTexture: { index: 0 } }],
        textures: [{ source: 0 }],
        images: [{ uri: 'https://textures.invalid/steel.png' }],
      }),
    )
    expect([lowestOf(mesh), size]).toEqual([closeTo([-6, 0, 0]), closeTo([21, 20, 30])])
    expect(volumeOf(mesh)).toBeCloseTo(12_000)
    for (const spy of spies) expect(spy).not.toHaveBeenCalled()
    vi.restoreAllMocks()
  })
})

it.for([
  [100, '.MILLI.', 'mm'],
  [0.1, '$', 'm'],
] as const)('tessellates a STEP ball of %d to within 0.25 mm', async ([radius, prefix, unit]) => {
  const { mesh, units, diagnostics } = await meshOf('ball.step', stepBall(radius, prefix))
  expect([units, isClosed(mesh), diagnostics]).toEqual([unit, true, []])
  let nearest = Infinity
  for (let at = 0; at < mesh.indices.length; at += 3) {
    const centre = [0, 1, 2].map((axis) =>
      [0, 1, 2].reduce((sum, i) => sum + mesh.positions[3 * mesh.indices[at + i] + axis] / 3, 0),
    )
    nearest = Math.min(nearest, Math.hypot(...centre) * MILLIMETRES[unit])
  }
  expect(nearest).toBeGreaterThan(99.75)
  expect(nearest).toBeLessThan(100)
})

it('warns of a STEP file that has lost a face', async () => {
  const { diagnostics } = await meshOf('ball.stp', stepBall(5).replace('(#12)', '(#12,#99)'))
  expect(diagnostics).toMatchObject([{ severity: 'warning', file: 'ball.stp', line: 18 }])
})

it.for<[number[], RegExp]>([
  [[0.1, 0.2, 0.3], /only 0.3 mm across.* If it is 300 mm, set its units to "m"/],
  [[1e5, 1, 1], /100 m across.* Check its units/],
])('doubts the units of a mesh of size %j', async ([size, warning]) => {
  const [{ message, hint, at }] = (await meshOf('box.stl', textStl(size))).diagnostics
  expect(`${message} ${hint}`).toMatch(warning)
  expect(at).toEqual({ key: 'obstacles', row: 0 })
})

describe('a broken mesh', () => {
  const doubling = Array.from(
    { length: 40 },
    (_, i) => `<node id="n${i}">${`<instance_node url="#n${i + 1}"/>`.repeat(2)}</node>`,
  )
  const repeating = (library: string) =>
    collada({ library, scene: '<node><instance_node url="#n0"/></node>' })

  it.for<[string, string | Buffer, RegExp]>([
    ['a.stl', '', /^a.stl: error: The file is empty/],
    ['a.stl', binaryStl().subarray(0, 400), /announces 12 triangles, but has the bytes of 6/],
    ['a.stl', binaryStl().fill(0xff, 80, 84), /announces 4,294,967,295 triangles/],
    ['a.stl', binaryStl().fill(0, 80, 84), /announces 0 triangles, but has the bytes of 12/],
    ['a.stl', binaryStl([1, NaN, 1]), /Triangle 1 has the coordinate NaN/],
    ['a.stl', textStl().split('\n').slice(0, 15).join('\n'), /^a.stl:15: .*cut short/],
    ['a.stl', textStl().replace('0 20 0', '0 nan 0'), /^a.stl:5: .*"0 nan 0"/],
    ['a.stl', textStl().replace('0 20 0', '0 20,5 0'), /decimal points/],
    ['a.stl', textStl().replace('  vertex 0 20 0\n', ''), /^a.stl:6: .*2 vertices/],
    ['a.stl', textStl([0, 0, 0]), /no triangles/],
    ['a.stl', 'Dear colleague, '.repeat(20), /not an STL/],
    ['a.stl', 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n', /git lfs pull/],
    ['a.stl', '\n<!DOCTYPE html>\n<html></html>', /web page/],
    ['a.stl', obj(), /holds OBJ, not STL. End its name with .obj/],
    ['a.obj', binaryStl(), /holds STL, not OBJ/],
    ['a.ply', 'ply', /Export it as one of: .stl, .obj, .dae, .glb, .step, .stp/],
    ['a.obj', `${obj()}\nf 1 2 9`, /^a.obj:15: .*vertex "9", and there are 8/],
    ['a.obj', `${obj()}\nf 1 2`, /^a.obj:15: .*only 2 corners/],
    ['a.dae', collada().slice(0, 700), /^a.dae:\d+: error: The XML is not well-formed/],
    ['a.dae', collada().replace('>0 0 0', '>0 NaN 0'), /^a.dae:5: .*"NaN"/],
    ['a.dae', collada().replace('<p>0 0', '<p>0 8'), /^a.dae:7: .*vertex 8, and there are 8/],
    ['a.dae', collada().replace('count="12"', 'count="13"'), /^a.dae:7: .*39 corners, but has 36/],
    ['a.dae', collada().replace('"#box"', '"other.dae#box"'), /^a.dae:10: .*in one file/],
    ['a.dae', collada({ metres: '0' }), /^a.dae:3: .*unit cannot be "0"/],
    [
      'a.dae',
      collada({ library: '&more;' }).replace(
        '<COLLADA',
        '<!DOCTYPE COLLADA [<!ENTITY more SYSTEM "more.xml">]><COLLADA',
      ),
      /entity/,
    ],
    ['a.dae', repeating('<node id="n0"><instance_node url="#n0"/></node>'), /holds itself/],
    ['a.dae', repeating(`${doubling.join('')}<node id="n40"/>`), /more than 200,000 nodes/],
    ['a.glb', glb().subarray(0, 300), /only 300 of its/],
    [
      'a.glb',
      glb({ buffers: [{ uri: 'https://meshes.invalid/a.bin' }] }),
      /at "https:\/\/meshes.invalid\/a.bin", which is not read/,
    ],
    ['a.glb', glb({ extensionsRequired: ['KHR_draco_mesh_compression'] }), /without compression/],
    ['a.glb', glb({ nodes: [{ children: [1] }, { children: [0] }] }), /holds itself/],
    [
      'a.glb',
      glb({ accessors: [{ componentType: 5126, type: 'VEC3', count: 1e9 }] }),
      /more than 5,000,000 triangles/,
    ],
    ['a.glb', glb({ bufferViews: [] }), /damaged/],
    ['a.step', stepBall(5).slice(0, 500), /^a.step:\d+: .*cut short/],
    ['a.step', stepBall(5).replace("BREP('',#11)", "BREP('',#98)"), /^a.step:17: .*damaged/],
  ])('%# %s is refused', async ([file, content, message]) => {
    expect(await refusal(meshOf(file, content))).toMatch(message)
  })

  it.for(
    Object.entries({
      'a.stl': textStl(),
      'b.stl': binaryStl(),
      'a.obj': obj(),
      'a.dae': collada(),
      'a.glb': glb(),
    }),
  )('is read or refused, whichever byte of %s is changed', async ([file, content]) => {
    const change = fc.tuple(
      fc.nat(content.length - 1),
      fc.constantFrom(...Buffer.from('\0 -019"<>[]e\xff', 'latin1')),
    )
    const property = fc.asyncProperty(change, async ([at, byte]) => {
      const outcome = await meshOf(file, Buffer.from(content).fill(byte, at, at + 1)).catch((error) => error)
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError)
      else expect(outcome.size.every(Number.isFinite)).toBe(true)
    })
    await fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

it('stops at the mesh that takes a cell past its triangles', async () => {
  const corners = TRIANGLES.flat()
  const surfaces = `<triangles>${INPUTS}${list(Array(1000).fill(corners).flat())}</triangles>`
  const contents = Object.fromEntries(
    [1, 2, 3].map((i) => [
      `${i}.dae`,
      collada({ surfaces, scene: `<node id="n${i}">${BOX.repeat(210)}</node>` }),
    ]),
  )
  const obstacles = Object.keys(contents).map((mesh) => ({ name: mesh, mesh }))
  expect(await refusal(inventoryOf({ model: 'ur5e' }, contents, { obstacles }))).toMatch(
    /^2.dae: error: With this one, the cell's meshes have more than 5,000,000 triangles[^\n]*$/,
  )
})
