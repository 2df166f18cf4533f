import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { behaviourOf, compareSelection } from '@main/compare/compare-selection'
import { Imports } from '@main/compare/imports'
import { everything, loadSelection } from '@main/compare/load-selection'
import { packImport } from '@main/compare/pack-import'
import { Project } from '@main/store/project'
import { selectionSchema } from '@shared/api/compare'
import { createProblem } from '@worker/problems/create'
import { temporaryFolder } from '../../support/folder'
import { cocoFiles, read } from '../../worker/compare/logs'
import { sequencing, tinyTask } from '../tasks'
import { addRevision, addRun } from './fill'

function openProject() {
  const project = new Project(join(temporaryFolder(), 'test.seqw'))
  onTestFinished(() => project.close())
  return project
}

const compareAll = (project, options = {}) =>
  compareSelection(project, everything(project), options).comparison!
const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message)

describe("comparing a project's runs", () => {
  it('never pools the revisions of a task, and says so', () => {
    const project = openProject()
    addRun(project, addRevision(project), 'automatic', [19, 10])
    addRun(project, addRevision(project, 'cell', sequencing(tinyTask({ cyclic: true }))), 'automatic', [20])
    const comparison = compareAll(project)
    expect(comparison.problems.map(({ title, bestKnown }) => [title, bestKnown])).toEqual([
      ['cell, revision 1', 10],
      ['cell, revision 2', 20],
    ])
    expect(messages(comparison)).toEqual(['cell has runs of 2 revisions, which count as separate problems.'])
    expect(comparison.settings.clock).toBe('seconds')
  })

  it('leaves out deleted and unfinished runs, unless one is chosen by itself', () => {
    const project = openProject()
    const revision = addRevision(project)
    const [kept, deleted] = [10, 11].map((cost) => addRun(project, revision, 'automatic', [cost]))
    const stopped = addRun(project, revision, 'automatic', [19], { status: 'cancelled' })
    project.runs.setDeleted([deleted], true)
    const ids = (selection) =>
      loadSelection(project, selectionSchema.parse(selection)).runs.map(({ ref }) => ref!.id)
    expect([ids(everything(project)), ids({ runs: [stopped, deleted] }), ids({})]).toEqual([
      [kept],
      [stopped],
      [],
    ])
    expect(messages(compareAll(project))).toEqual(['1 run did not finish, and is left out.'])
  })

  it('keeps unlike runs of one algorithm apart, and warns of unlike budgets', () => {
    const project = openProject()
    const revision = addRevision(project)
    const jobs = [{}, { threads: 4 }, { start: [1, 2, 3] }, { budget: { timeLimit: 5 } }]
    for (const job of jobs)
      addRun(project, revision, 'automatic', [10], { job, outcome: { solution: [1, 2, 3] } })
    addRun(project, revision, 'mayfly', [12], { job: { parameters: { gravity: 0.4 } } })
    const comparison = compareAll(project)
    expect(comparison.algorithms.map(({ name }) => name)).toEqual([
      'automatic on 1 thread',
      'automatic on 1 thread, continued',
      'automatic on 4 threads',
      'mayfly gravity=0.4',
    ])
    expect(messages(comparison)).toEqual([
      "1 run went on from an earlier result, so the earlier run's time and evaluations count too.",
      'The runs of Automatic on 1 thread on cell had different budgets.',
      'On cell, Automatic on 1 thread ran on 1 thread, but Automatic on 4 threads on 4.',
    ])
  })

  it('pools the instances of a suite function by their raw values, with imported runs too', async () => {
    const project = openProject()
    for (const instance of [1, 2]) {
      for (const kind of ['bbob', 'pbo'] as const) {
        const spec = { kind, function: 1, instance, dimension: 2 }
        const { optimum } = (await createProblem(spec)).benchmark!
        addRun(project, addRevision(project, `${kind} ${instance}`, spec), 'random-search', [
          optimum! + (kind === 'bbob' ? 0.5 : 0),
        ])
      }
    }
    new Imports(project.db).add(packImport(read(cocoFiles([[[10, 0.25]], [[10, 0.25]]]))))
    const comparison = compareAll(project, { clock: 'seconds' })
    expect(
      comparison.problems.map(({ title, results }) => [
        title,
        results.map(({ runs, median }) => [runs, median]),
      ]),
    ).toEqual([
      [
        'BBOB f1 Sphere, 2-D',
        [
          [2, 0.25],
          [2, 0.5],
        ],
      ],
      ['PBO f1 OneMax, 2-D', [[2, 2]]],
    ])
    expect(messages(comparison)).toEqual(['Some of these logs keep no time, so evaluations are counted.'])
  })

  it('finds tracked parameters and recorded behaviour', () => {
    const project = openProject()
    const revision = addRevision(project)
    const tracked = { evaluations: [1, 10, 20], values: { Sigma: [2, null, 1], raw_y: [5, 4, 3] } }
    const series = {
      diversity: [4, 2, 1],
      fitness: [5, 4, 3],
      infeasible: [0, 30, 0],
      mobility: [],
      moves: [],
    }
    const behaviour = {
      iterations: 3,
      size: 2,
      bestValue: 3,
      bestIndex: 0,
      interactions: [0, 3, 3, 0],
      ...series,
    }
    const logged = addRun(project, revision, 'mayfly', [5, 3], { log: { tracked, behaviour } })
    const plain = addRun(project, revision, 'automatic', [3])
    const { runs, behaviours } = loadSelection(project, everything(project))
    expect(runs[0].tracked).toEqual({ Sigma: { evaluations: [1, 20], values: [2, 1] } })
    expect(behaviours).toMatchObject([{ kind: 'run', id: logged }])
    expect(behaviourOf(project, behaviours[0]).indicators).toMatchObject({
      INFEASIBLE_percent: 10,
      SNID: 0.5,
    })
    expect(() => behaviourOf(project, { kind: 'run', id: plain })).toThrow(/not recorded/)
  })
})
