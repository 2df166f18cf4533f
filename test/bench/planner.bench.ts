// The planner on MotionBenchMaker, and the kernel against the plain checker.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readCellFile } from '@main/cell/read-cell'
import { radians } from '@shared/robot/pose'
import { PlainWorld } from '@worker/cell/collision/plain-world'
import { World } from '@worker/cell/collision/world'
import { Planner } from '@worker/cell/planner/planner'
import { travelling } from '@worker/cell/workplace'
import { Random } from '@worker/search/random'
import { MBM_ARMS, mbmProblems } from '../support/mbm'
import { DATA } from '../support/reference-data'
import { printHeader, printRow, SEEDS } from './engine/measure'

const LOAD = travelling(0)
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0)
const mean = (values: number[]): string => (sum(values) / values.length).toFixed(2)
const median = (values: number[]): string =>
  `${values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(2)} ms`

function plan({ scene, meshes, home, goal, vampLength }, seed: number) {
  const world = new World(scene, meshes)
  if (world.contactAt(home, LOAD) || world.contactAt(goal, LOAD)) return []
  const begun = performance.now()
  let found: number | undefined
  const way = new Planner(scene, world, seed).findWay(
    { from: home, to: goal, load: LOAD },
    { effort: 1, goOn: () => true, onFound: () => (found = performance.now()) },
  )
  const ended = performance.now()
  if (!way) return []
  const stops = [home, ...way, goal]
  const length = sum(
    stops.slice(1).map((to, i) => radians(Math.hypot(...to.map((value, j) => value - stops[i][j])))),
  )
  return { first: (found ?? ended) - begun, whole: ended - begun, vias: way.length, length, vampLength }
}

const scenes = []
printHeader(
  'MotionBenchMaker',
  'Seed',
  'Solved',
  'First path',
  'Shortened',
  'Via points',
  'Length',
  "VAMP's length",
)
for (const arm of MBM_ARMS) {
  const problems = await mbmProblems(arm)
  scenes.push({ name: arm, worlds: problems.filter((_, i) => i % 25 === 0) })
  // The first seed also pays for compiling the code, and for opening the arm's meshes.
  for (const seed of SEEDS) {
    const solved = problems.flatMap((problem) => plan(problem, seed))
    const both = solved.filter(({ vampLength }) => vampLength)
    const of = (rows, key) => rows.map((row) => row[key])
    printRow(
      ...[
        arm,
        seed,
        `${solved.length} of ${problems.length}`,
        median(of(solved, 'first')),
        median(of(solved, 'whole')),
      ],
      ...[mean(of(solved, 'vias')), mean(of(both, 'length')), mean(of(both, 'vampLength'))],
    )
  }
}

const airbus = join(DATA, 'cells/airbus/airbus.cell.json')
scenes.push({ name: 'Airbus', worlds: [(await readCellFile(airbus, readFileSync(airbus))).loaded] })

/** Questions a second, on the second time through. */
function rateOf(batches, ask): number {
  let time = 0
  for (let pass = 0; pass < 2; pass++) {
    const begun = performance.now()
    for (const batch of batches) for (let i = 0; i < batch.poses.length; i++) ask(batch, i)
    time = performance.now() - begun
  }
  return (1000 * sum(batches.map(({ poses }) => poses.length))) / time
}

printHeader('Random questions a second', 'Plain', 'Kernel', 'Times as many')
for (const { name, worlds } of scenes) {
  const random = new Random(1)
  const batches = worlds.map(({ scene, meshes }) => {
    const world = new World(scene, meshes)
    const anywhere = () => scene.limits.map(([low, high]) => random.uniform(low, high))
    const poses = Array.from({ length: 14_000 / worlds.length }, anywhere)
    return { plain: new PlainWorld(scene, meshes), space: world.spaceFor(LOAD), poses, home: scene.home }
  })
  const row = (what: string, asked, plain, kernel) => {
    const [slow, quick] = [rateOf(asked, plain), rateOf(asked, kernel)]
    printRow(`${name}, ${what}`, Math.round(slow), Math.round(quick), (quick / slow).toFixed(1))
  }
  row(
    'configurations',
    batches,
    ({ plain, poses }, i) => plain.contactAt(poses[i], LOAD),
    ({ space, poses }, i) => space.suspects(poses[i], poses[i]),
  )
  row(
    'moves from home',
    batches.map((batch) => ({ ...batch, poses: batch.poses.slice(0, batch.poses.length / 20) })),
    ({ plain, home, poses }, i) => plain.contactAlong([home, poses[i]], LOAD),
    ({ space, home, poses }, i) => space.isClear(home, poses[i]),
  )
}
