import { join } from 'node:path'
import { compareSelection } from '@main/compare/compare-selection'
import { everything } from '@main/compare/load-selection'
import { writeReport } from '@main/reports/write-report'
import { Project } from '@main/store/project'
import { selectionSchema } from '@shared/api/compare'
import { leaderboardTable } from '@shared/compare/tables'
import { gapOf } from '@shared/runs/basis'
import { strFromU8, unzipSync } from 'fflate'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryFolder } from '../../support/folder'
import { addRevision, addRun } from './fill'

function scene() {
  const project = new Project(join(temporaryFolder(), 'test.seqw'))
  onTestFinished(() => project.close())
  const revision = addRevision(project)
  const add = (algorithm, costs, more = {}) =>
    costs.map((cost) => addRun(project, revision, algorithm, [300, cost], more))
  const compare = (runs?, options = {}) =>
    compareSelection(project, runs ? selectionSchema.parse({ runs }) : everything(project), options)
      .comparison!
  return { project, revision, add, compare }
}
const eight = (least) => Array.from({ length: 8 }, (_, i) => least + i / 100)
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message)

test('the verdict is about the runner-up, by title, and lists the undecided apart', () => {
  const { add, compare } = scene()
  add('automatic', eight(100))
  add('tabu-search', eight(100.3))
  add('random-permutation', [194])
  const comparison = compare()
  expect(comparison.verdict).toMatchObject({
    sentence:
      'Within 20 ms, Automatic is ahead of Tabu search by 0.3% in median cost, and 8 runs each are enough to tell.',
    evidence: expect.stringMatching(/ Undecided: Automatic against Random permutation\.$/),
    leader: 'automatic',
    conclusive: false,
  })
  const { columns, rows, note } = leaderboardTable(comparison)
  expect(rows.map(([title]) => title)).toEqual(['Automatic', 'Tabu search', 'Random permutation'])
  expect(columns.map(({ title }) => title)).toContain('Behind best known')
  expect(note).toContain('ERT is the expected running time')
})

test("the best known is the project's, whichever runs are ticked", () => {
  const { add, compare } = scene()
  add('automatic', [100])
  const { verdict, problems } = compare(add('random-permutation', [200, 200.5]))
  expect(problems[0].bestKnown).toBe(100)
  expect(verdict.sentence).toBe(
    'Only Random permutation was run, and 0% of its 2 runs came within 1% of the best known.',
  )
})

test('a continued run is charged with the work before it, or else left out', () => {
  const { project, revision, add, compare } = scene()
  const [first] = add('automatic', [100], { outcome: { solution: [1, 3, 2], elapsed: 500 } })
  const second = addRun(project, revision, 'automatic', [100, 90], {
    job: { start: [1, 3, 2] },
    outcome: { solution: [2, 3, 1] },
  })
  const third = addRun(project, revision, 'tabu-search', [90], { job: { start: [2, 3, 1] } })
  project.runs.setDeleted([first], true)
  const comparison = compare([second, third])
  expect(comparison.problems[0].results.map(({ medianSolveTime }) => medianSolveTime)).toEqual([0.52, 0.52])
  expect(comparison.verdict.sentence).not.toContain('as fast')
  expect(messages(comparison)).toContain(
    "2 runs went on from an earlier result, so the earlier run's time and evaluations count too.",
  )

  const orphan = addRun(project, revision, 'automatic', [80], { job: { start: [3, 2, 1] } })
  expect(compare([second, orphan])).toMatchObject({ runs: 1 })
  expect(messages(compare([second, orphan])).join()).toContain('Left out: 1 run')
})

test('unequal time limits and threads are flagged, until a budget makes the time equal', () => {
  const { add, compare } = scene()
  add('automatic', eight(100), { job: { budget: { timeLimit: 600 }, threads: 2 }, outcome: { elapsed: 600 } })
  add('tabu-search', eight(110), { job: { budget: { timeLimit: 500 } }, outcome: { elapsed: 500 } })
  const threads = 'On cell, Tabu search ran on 1 thread, but Automatic on 2.'
  expect(messages(compare())).toEqual([
    'On cell, Tabu search had a time limit of 500 ms, but Automatic had 600 ms.',
    threads,
  ])
  expect(messages(compare(undefined, { budget: 0.5 }))).toEqual([threads])
})

test.each([
  [571, null, 'Under a limit of 500 ms,'],
  [571, 5, 'Under a limit of 500 ms,'],
  [571, 0.2, 'Within 200 ms,'],
  [300, 5, 'Within 300 ms,'],
])('runs of %d ms with a limit of 500 ms, at a budget of %s s: %s', (elapsed, budget, words) => {
  const { add, compare } = scene()
  for (const [algorithm, cost] of [
    ['automatic', 100],
    ['tabu-search', 110],
  ])
    add(algorithm, eight(cost), { job: { budget: { timeLimit: 500 } }, outcome: { elapsed } })
  expect(compare(undefined, { budget }).verdict.sentence.slice(0, words.length)).toBe(words)
})

test('runs of equal cost have one gap, from the best bound that no run has beaten', () => {
  const { project, add } = scene()
  for (const bound of [88.3, 97.3, null, 101]) add('automatic', [100], { outcome: { bound: bound } })
  const gaps = project.bases.addTo(project.runs.all()).slice(0, 3).map(gapOf)
  expect(gaps).toEqual(Array(3).fill(expect.closeTo(0.027, 9)))
})

test("a report's CSV files keep their released columns, and the algorithms' ids", async () => {
  const { project, add } = scene()
  add('automatic', [100, 101])
  addRun(project, addRevision(project, 'other'), 'automatic', [5])
  const subject: any = { kind: 'comparison', request: { selection: everything(project), settings: {} } }
  const { content } = await writeReport(project, { subject, sections: ['results'] }, 'zip')
  const files = Object.values(unzipSync(content as Uint8Array)).map((bytes) => strFromU8(bytes))
  expect(files).toContainEqual(expect.stringMatching(/Algorithm,Median,Gap,Best,.*\s+automatic,/))
})
