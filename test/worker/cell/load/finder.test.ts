import { expect, it } from 'vitest'
import { armWith, inventoryOf, joint, link, refusal, textStl, urdf } from './support'

const RIGHT = textStl([0.1, 0.1, 0.1])
const mesh = (filename: string) => `<mesh filename="${filename}"/>`

/** Only the first of the paths holds a sound mesh, so any other choice is refused. */
const load = (text: string, [right, ...wrong]: string[], packages?: string[]) =>
  inventoryOf(
    { urdf: 'src/arm/urdf/a.urdf', packages },
    { 'src/arm/urdf/a.urdf': text, [right]: RIGHT, ...Object.fromEntries(wrong.map((path) => [path, ''])) },
  )

it.for<[name: string, paths: string[], packages?: string[]]>([
  ['m.stl', ['src/arm/urdf/m.stl', 'm.stl']],
  ['..\\meshes\\m.stl', ['src/arm/meshes/m.stl', 'meshes/m.stl']],
  ['/opt/arm/m.stl', ['/opt/arm/m.stl', 'opt/arm/m.stl']],
  ['file:///opt/my%20arm/m.stl', ['/opt/my arm/m.stl', 'm.stl']],
  ['file:///C:/arm/m.stl', ['C:/arm/m.stl', 'm.stl']],
  ['package://arm/meshes/m.stl', ['src/arm/meshes/m.stl', 'arm/meshes/m.stl']],
  ['package://hand/meshes/m.stl', ['../hand/meshes/m.stl', 'src/arm/meshes/m.stl']],
  ['package://arm/meshes/m.stl', ['share/arm/meshes/m.stl', 'src/arm/meshes/m.stl'], ['share']],
  ['package://hand/meshes/m.stl', ['hand-1.2/meshes/m.stl', 'src/arm/meshes/m.stl'], ['hand-1.2/']],
  ['package://renamed/meshes/m.stl', ['src/arm/meshes/m.stl']],
  ['package://arm/meshes/collision/m.stl', ['M.STL']],
  ['package://arm/meshes/collision/m.stl', ['collision/m.stl', 'visual/m.stl']],
  ['/home/someone/arm/m.stl', ['m.stl']],
])('finds %s at the first of %j', async ([name, paths, packages]) => {
  const { meshes, diagnostics } = await load(armWith(mesh(name)), paths, packages)
  expect([meshes.size, diagnostics]).toEqual([1, []])
})

it('warns if the match is in a folder of another name', async () => {
  const { diagnostics } = await load(armWith(mesh('package://arm/small/m.stl')), ['large/m.stl'])
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('"large/m.stl" stands in'), line: 2 },
  ])
})

it('does not take the mesh of one package for that of another', async () => {
  const text = urdf(
    link('a', mesh('package://arm/meshes/m.stl')),
    link('b', mesh('package://hand/meshes/m.stl')),
    joint('a', 'b'),
  )
  expect(await refusal(load(text, ['src/arm/meshes/m.stl']))).toMatch(
    /^src\/arm\/urdf\/a.urdf:3: .*"package:\/\/hand\/meshes\/m.stl" was not found/,
  )
})

it('warns if a mesh that stood in turns out to be that of another package', async () => {
  const text = urdf(
    link('a', mesh('package://hand/m.stl')),
    link('b', mesh('package://arm/m.stl')),
    joint('a', 'b'),
  )
  const { diagnostics } = await load(text, ['src/arm/m.stl'])
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('"package://hand/m.stl" was not found'), line: 2 },
  ])
})

it('does not choose between equal matches', async () => {
  expect(await refusal(load(armWith(mesh('package://arm/m.stl')), ['x/m.stl', 'y/m.stl']))).toMatch(
    /could be "x\/m.stl" or "y\/m.stl"/,
  )
})

it('does not take one loose file for two', async () => {
  const text = urdf(link('a', mesh('upper/m.stl')), link('b', mesh('lower/m.stl')), joint('a', 'b'))
  expect(await refusal(load(text, ['m.stl']))).toMatch(
    /a.urdf:3: .*"lower\/m.stl" was not found.*"m.stl" is taken for "upper\/m.stl"/,
  )
})

it('names each missing mesh, and where it was looked for', async () => {
  const text = urdf(link('a', mesh('package://arm/a.stl')), link('b', mesh('b.stl')), joint('a', 'b'))
  expect((await refusal(load(text, ['m.stl'], ['share']))).split('\n')).toEqual([
    expect.stringMatching(
      /a.urdf:2: .*"package:\/\/arm\/a.stl" was not found.* "share\/arm\/a.stl", .*"src\/arm\/urdf\/arm\/a.stl"/,
    ),
    expect.stringMatching(/a.urdf:3: .*"b.stl" was not found.* "src\/arm\/urdf\/b.stl"/),
  ])
})

it.for(['https://meshes.invalid/m.stl', '\\\\meshes.invalid\\share\\m.stl'])('refuses %s', async (name) => {
  expect(await refusal(load(armWith(mesh(name)), ['m.stl']))).toMatch(/only local files/)
})
