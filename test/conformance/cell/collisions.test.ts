import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readCellFile } from '@main/cell/read-cell'
import type { Joints } from '@shared/robot/arm'
import type { Load } from '@worker/cell/collision/contact'
import { World } from '@worker/cell/collision/world'
import { Random } from '@worker/search/random'
import { describe, expect, it } from 'vitest'
import { temporaryFolder } from '../../support/folder'
import { askReferee } from '../../support/referee'
import { DATA } from '../../support/reference-data'

const LOAD: Load = { tool: 0, part: null, touches: [] }

/** For each configuration that we call free, what FCL finds touching. For the others, its least distance in mm. */
const ASK = `
cell = Cell(question["cell"])
def room(joints):
    return 0 if cell.collision(joints) else 1000 * min(map(cell.arm.distance, [cell.arm, *cell.obstacles.values()]))
answer = {"hits": [cell.collision(np.array(q)) for q in question["free"]],
          "rooms": [room(np.array(q)) for q in question["colliding"]]}`

const between = (from: Joints, to: Joints, share: number): number[] =>
  from.map((value, i) => value + share * (to[i] - value))

/** Random configurations, both sides of the first contact of each refused move, and samples of certified ones. */
async function compareWithFcl(
  file: string,
  moves: number,
  least: number,
  also: Joints[] = [],
): Promise<void> {
  const { scene, meshes } = (await readCellFile(file, readFileSync(file))).loaded
  const world = new World(scene, meshes)
  const random = new Random(1)
  const isFree = (joints: Joints): boolean => world.contactAt(joints, LOAD) === null
  const anywhere = (): number[] => scene.limits.map(([low, high]) => random.uniform(low, high))
  const starts = [scene.home, ...also]
  expect(starts.every(isFree)).toBe(true)

  const free = [...starts]
  const colliding: Joints[] = []
  let certified = 0
  for (let move = 0; move < moves; move++) {
    const from = starts[random.int(2) ? random.int(starts.length) : also.length]
    const to = between(from, anywhere(), random.next())
    if (!world.contactAlong([from, to], LOAD)) {
      certified++
      starts.push(to)
      for (let step = 1; step <= 20; step++) free.push(between(from, to, step / 20))
      continue
    }
    let inside = Array.from({ length: 50 }, (_, i) => (i + 1) / 50).find(
      (share) => !isFree(between(from, to, share)),
    )
    if (inside === undefined) continue
    let outside = inside - 1 / 50
    // To some hundredths of a millimetre: FCL has its vertices in single precision.
    for (let halving = 0; halving < 10; halving++) {
      const share: number = (inside + outside) / 2
      if (isFree(between(from, to, share))) outside = share
      else inside = share
    }
    const before = between(from, to, Math.max(0, outside - 2e-5))
    if (isFree(before)) free.push(before)
    colliding.push(between(from, to, inside))
  }

  const { hits, rooms } = askReferee<{ hits: (string | null)[]; rooms: number[] }>(ASK, {
    cell: file,
    free,
    colliding,
  })
  expect(hits.filter(Boolean)).toEqual([])
  expect(Math.max(...rooms)).toBeLessThan(0.1)
  expect(Math.min(certified, colliding.length)).toBeGreaterThan(moves / 20)
  expect(free.length + colliding.length).toBeGreaterThan(least)
}

// These add up to over 100,000 configurations.
describe('the checker is never free where FCL collides, and never collides where FCL is 0.1 mm clear', () => {
  it('in the Airbus cell', () => compareWithFcl(join(DATA, 'cells/airbus/airbus.cell.json'), 2500, 16_000))

  describe.each(['ur5', 'panda'])('for the %s of MotionBenchMaker', (arm) => {
    const folder = join(DATA, 'cells/mbm')
    const { robot, problems } = JSON.parse(readFileSync(join(folder, `${arm}.json`), 'utf8'))
    const onePerScenario = new Map<string, any>(problems.map((problem: any) => [problem.scenario, problem]))

    it.each([...onePerScenario])('in %s', (_, { home, goal, obstacles }) => {
      const file = join(temporaryFolder(), 'scene.cell.json')
      const paths = { urdf: join(folder, robot.urdf), srdf: join(folder, robot.srdf) }
      const operations = [{ name: 'Goal', joints: goal }]
      writeFileSync(
        file,
        JSON.stringify({ robot: { ...robot, ...paths, home }, obstacles, clearance: 0, operations }),
      )
      return compareWithFcl(file, 1000, 6000, [goal])
    })
  })
})
