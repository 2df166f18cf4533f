import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import listCellExamples from '@main/background/list-cell-examples'
import { solutionOf } from '@shared/cell/route'
import { writeSamples } from '@shared/cell/samples'
import { xyzwprOf, poseOf } from '@shared/robot/orientation'
import { compose } from '@shared/robot/pose'
import { cycleOf } from '@worker/cell/cycle'
import { Planner } from '@worker/cell/planner/planner'
import { travelling, Workplace } from '@worker/cell/workplace'
import { clutterCell, pipeCell } from '../../support/cells'
import { seqwright } from '../../support/cli'
import { temporaryFolder } from '../../support/folder'
import { MBM_ARMS, mbmProblems } from '../../support/mbm'
import { askReferee, judge } from '../../support/referee'
import { CELLS, makersArm } from './arms'

/** Solves, checks and samples a cell by the command line, and returns the result with the referee's verdict. */
async function refereed(cell: object | string, evaluations: number, judged = cell) {
  const cwd = temporaryFolder()
  const fileOf = (given, name) => {
    if (typeof given !== 'string') writeFileSync(join(cwd, name), JSON.stringify(given))
    return typeof given === 'string' ? given : join(cwd, name)
  }
  const file = fileOf(cell, 'a.cell.json')
  for (const line of [
    ['solve', file, '--max-evaluations', evaluations, '--threads', 2, '-o', 'r.json'],
    ['check', file, 'r.json'],
    ['export', file, 'r.json', '-o', 's.csv', '--sample', 4],
  ]) {
    const { code, stderr } = await seqwright(line, { cwd })
    expect(code, stderr).toBe(0)
  }
  const result = JSON.parse(readFileSync(join(cwd, 'r.json'), 'utf8'))
  const { output } = judge(fileOf(judged, 'judged.cell.json'), join(cwd, 's.csv'))
  expect(output).toMatch(new RegExp(`^valid: ${result.Operations.length} of`))
  return result
}

test('the referee accepts the Airbus cycle, which beats that of RoboTSP', async () => {
  const { Operations, CostSum } = await refereed(join(CELLS, 'airbus/airbus.cell.json'), 10_000_000)
  expect(Operations).toHaveLength(245)
  expect(CostSum).toBeLessThan(78.6)
})

test.each([1, 2, 3, 4])(
  'the referee accepts a cycle through clutter %i, with sheets of 1 mm',
  async (seed) => {
    // Without a clearance, the detours graze what they go around.
    const cell = { ...clutterCell(seed, 25, makersArm('ur5e')), clearance: seed % 2 ? 0 : 5 }
    const { Operations, Detours } = await refereed(cell, 3_000_000)
    expect(Operations.length).toBeGreaterThan(12)
    expect(Detours).not.toEqual([])
  },
)

test('among pipes, the referee accepts the cycle through the targets that can be reached', async () => {
  const { Operations, Skipped } = await refereed(pipeCell(1, 60, makersArm('ur5e')), 3_000_000)
  expect(Math.min(Operations.length, Skipped.length)).toBeGreaterThan(20)
  expect(Skipped.filter(({ Reason }) => !/Pipe|Riser/.test(Reason))).toEqual([])
})

// The referee knows one tool, no groups, and no obstacles on the work frame.
const byTool = listCellExamples().flatMap(({ id, problem: { cell } }) =>
  cell.tools!.map((tool) => ({ id, cell, tool })),
)

test.each(byTool)(
  "the referee accepts $id with the maker's meshes and $tool.name",
  async ({ cell, tool }) => {
    const recipes = cell.recipes!.filter((recipe) => (recipe.tool ?? cell.tools![0].name) === tool.name)
    const { model, ...settings } = cell.robot
    const inWorld = ({ on, at, ...obstacle }) => ({
      ...obstacle,
      at: on === 'work' ? xyzwprOf(compose(poseOf(cell.workFrame!), poseOf(at))) : at,
    })
    const { Skipped } = await refereed(
      {
        ...{ ...cell, precedences: undefined, toolChange: undefined, tools: [tool], recipes },
        robot: { ...settings, ...makersArm(model!) },
        obstacles: cell.obstacles!.map(inWorld),
        operations: cell.operations.filter(({ recipe }) => recipes.some(({ name }) => name === recipe)),
      },
      500_000,
    )
    expect(Skipped).toEqual([])
  },
)

/** The referee is slow to load an arm, and never frees it. Every home here is free, so one arm serves all problems. */
const JUDGE_ALL = `
cell, answer = Cell(f"{question['folder']}/0.cell.json"), []
for i in range(question["count"]):
    stem = f"{question['folder']}/{i}"
    data = json.load(open(f"{stem}.cell.json"))
    cell.home = np.array(data["robot"]["home"])
    scene = ET.Element("robot", name="obstacles")
    scene.append(link_of("obstacles", data["obstacles"], None))
    cell.data, cell.obstacles = data, {"obstacles": Model(scene)}
    cell.obstacles["obstacles"].move([])
    answer.append(judge(cell, f"{stem}.csv")[0])`

const scenes = []
for (const arm of MBM_ARMS)
  for (const [scenario, problems] of Map.groupBy(await mbmProblems(arm), ({ scenario }) => scenario))
    scenes.push({ arm, scenario, problems })

test.each(scenes)(
  "the referee accepts a path for each of MotionBenchMaker's problems in $scenario with the $arm",
  ({ problems }) => {
    const folder = temporaryFolder()
    problems.forEach(({ home, goal, ...loaded }, i) => {
      const workplace = new Workplace(loaded)
      const planner = new Planner(loaded.scene, workplace.world, 1)
      const vias = planner.findWay(
        { from: home, to: goal, load: travelling(0) },
        { effort: 1, goOn: () => true },
      )
      expect(vias, `${loaded.scenario} ${loaded.index}`).not.toBeNull()
      const visits = [{ operation: 0, stage: 0, entry: 0, spin: 0, reversed: false, joints: goal }]
      const solution = solutionOf({ visits, detours: [{ transfer: 0, vias: vias! }], strandings: [] })
      writeFileSync(join(folder, `${i}.cell.json`), JSON.stringify(loaded.cell))
      writeFileSync(
        join(folder, `${i}.csv`),
        writeSamples(loaded.cell, cycleOf(workplace, solution).trajectory, 10),
      )
    })
    expect(askReferee<string[][]>(JUDGE_ALL, { folder, count: problems.length }).flat()).toEqual([])
  },
)
