import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { FolderFiles, gatherCell, readCellFile } from '@main/cell/read-cell'
import { MILLIMETRES } from '@shared/formats/units'
import { linkPoses } from '@shared/robot/linkage'
import { IDENTITY, radians } from '@shared/robot/pose'
import { loadInventory } from '@worker/cell/load/load-cell'
import { Random } from '@worker/search/random'
import { temporaryFolder } from '../../support/folder'
import { askReferee } from '../../support/referee'
import { DATA } from '../../support/reference-data'
import { BOX, collada } from '../../worker/cell/load/scenes'
import { closeTo, isClosed, link, lowestOf, meshOf, urdf, volumeOf } from '../../worker/cell/load/support'

const CELLS = join(DATA, 'cells')
const ARMS = globSync('robots/**/*.urdf', { cwd: CELLS })
const CAD = globSync('cad/*.{step,stp}', { cwd: CELLS })

/** The referee drives only the joints that it is given, so those that mimic others are worked out here. */
const POSES = `
urdf = read_urdf(Path(question["urdf"]))
mimics = {j.get("name"): j.find("mimic") for j in urdf.findall("joint") if j.find("mimic") is not None}
model = Model(urdf, joints=question["joints"] + list(mimics))
def poses(joints):
    value = dict(zip(question["joints"], joints))
    model.move(joints + [value.get(m.get("joint"), 0) * float(m.get("multiplier", 1)) + float(m.get("offset", 0)) for m in mimics.values()])
    return {link.get("name"): model.pose(link.get("name"))[:3].T.flatten().tolist() for link in urdf.findall("link")}
answer = [poses(joints) for joints in question["configurations"]]`

it('has all the arms and STEP files', () => expect([ARMS.length, CAD.length]).toEqual([15, 7]))

it.for([...ARMS, 'airbus/robot.urdf', 'mbm/ur5/ur5.urdf', 'mbm/panda/panda.urdf'])(
  'loads %s, and puts every link where the referee does',
  async (path) => {
    const cell = { robot: { urdf: path, home: [0] }, operations: [] }
    const { inventory, meshes, diagnostics } = await loadInventory(cell, new FolderFiles(CELLS))
    const { linkage } = inventory
    expect(diagnostics).toEqual([])
    expect(meshes.size).toBeGreaterThanOrEqual(linkage.joints.length)

    const random = new Random(1)
    const configurations = Array.from({ length: 20 }, () =>
      linkage.joints.map(({ limits: [low, high] }) => low + (high - low) * random.next()),
    )
    const answers = askReferee<Record<string, number[]>[]>(POSES, {
      urdf: join(CELLS, path),
      joints: linkage.joints.map(({ name }) => name),
      configurations: configurations.map((joints) => joints.map(radians)),
    })
    configurations.forEach((joints, i) => {
      const poses = linkPoses(linkage, joints, IDENTITY).map(({ x, y, z, origin }, link) => [
        linkage.links[link].name,
        closeTo([...x, ...y, ...z, ...origin.map((length) => length / MILLIMETRES.m)], 9),
      ])
      expect(answers[i]).toEqual(Object.fromEntries(poses))
    })
  },
)

it('loads the Airbus cell', async () => {
  const file = join(CELLS, 'airbus/airbus.cell.json')
  const { loaded, diagnostics } = await readCellFile(file, readFileSync(file))
  expect([loaded.cell.operations.length, loaded.scene.obstacles[0].solids.length, diagnostics]).toEqual([
    245,
    3,
    [],
  ])
})

it.for(['ur5', 'panda'])(
  'loads a problem of each MotionBenchMaker scene for the %s, with its SRDF',
  async (arm) => {
    const { robot, problems } = JSON.parse(readFileSync(join(CELLS, `mbm/${arm}.json`), 'utf8'))
    const scenes = new Map<string, any>(problems.map((problem) => [problem.scenario, problem]))
    expect(scenes.size).toBe(7)
    for (const { home, goal, obstacles } of scenes.values()) {
      const cell = { robot: { ...robot, home }, obstacles, operations: [{ name: 'Goal', joints: goal }] }
      const { loaded, diagnostics } = await gatherCell(cell, join(CELLS, 'mbm'))
      expect(diagnostics).toEqual([])
      expect(loaded.scene.linkage.mayTouch.length).toBeGreaterThan(30)
    }
  },
)

it.for(CAD)('makes closed solids of %s', async (path) => {
  const { mesh, diagnostics } = await meshOf(path, readFileSync(join(CELLS, path)))
  expect([isClosed(mesh), diagnostics]).toEqual([true, []])
  expect(volumeOf(mesh)).toBeGreaterThan(0)
})

it.for(Object.entries({ mm: 'mm', m: 'm', in: 'inch' }))(
  'gives the cube in %s its one size',
  async ([name, unit]) => {
    const { units, size } = await meshOf('cube.step', readFileSync(join(CELLS, `cad/cube-${name}.step`)))
    expect(units).toBe(unit)
    expect(size.map((length) => length * MILLIMETRES[units!])).toEqual(closeTo([1000, 1000, 1000], 3))
  },
)

it('places a Collada mesh as the referee does', async () => {
  const scene = `<node><translate>30 40 50</translate><rotate>1 0 0 30</rotate><node><scale>1 2 3</scale>${BOX}</node></node>`
  const text = collada({ scene, metres: '0.01' }).replace(
    'semantic="NORMAL" source="#normals"',
    'semantic="NORMAL" source="#points"',
  )
  const folder = temporaryFolder()
  writeFileSync(join(folder, 'box.dae'), text)
  writeFileSync(join(folder, 'box.urdf'), urdf(link('box', '<mesh filename="box.dae"/>')))
  writeFileSync(join(folder, 'floor.urdf'), urdf(link('floor', '<box size="9 9 2"/>')))
  const code = `
box, floor = (Model(read_urdf(Path(question) / name)) for name in ("box.urdf", "floor.urdf"))
FCL.ref_base(floor.handle, doubles([0, 0, -1, 0, 0, 0]))
floor.move([])
answer = 1000 * box.distance(floor)`
  const { mesh, units } = await meshOf('box.dae', text)
  expect(lowestOf(mesh)[2] * MILLIMETRES[units!]).toBeCloseTo(askReferee<number>(code, folder), 2)
})
