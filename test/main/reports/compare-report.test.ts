import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { ReportTexts } from '@main/reports/report-texts'
import { VERSION } from '@main/installation'
import { addRevision, addRun } from '../compare/fill'
import { comparisonOf, headingsOf, openProject, parseCsv, textOf } from './support'

/** On every problem, each run of `quick` ends below each run of `slow`. */
function addContest(project, problems = 1) {
  return Array.from({ length: problems }, (_, i) => addRevision(project, `cell ${i + 1}`)).flatMap(
    (revision) =>
      [1, 2, 3, 4, 5, 6].flatMap((seed) => [
        addRun(project, revision, 'quick', [50, 10 + seed / 3], { job: { seed, budget: { timeLimit: 20 } } }),
        addRun(project, revision, 'slow', [60, 30 + seed], {
          job: { seed: seed + 10, parameters: { depth: 2 } },
        }),
      ]),
  )
}

test('a comparison report has the verdict, the method, and the settings and seeds of its runs', async () => {
  const project = openProject()
  const text = await textOf(project, { subject: comparisonOf(addContest(project)) }, 'md')
  expect(text).toMatch(/## Verdict\n\n\*\*.*quick is ahead of slow depth=2/)
  expect(text).toContain("Holm's correction")
  expect(text).toContain(`| quick | – | 20 ms | Seqwright ${VERSION} | 1 | 6 | 1–6 |`)
  expect(text).toContain(`| slow | depth=2 | none | Seqwright ${VERSION} | 1 | 6 | 11–16 |`)
  const [, picture] = text.match(/^\[picture-1\]: data:image\/svg\+xml;base64,(.*)$/m)
  expect(Buffer.from(picture, 'base64').toString()).toMatch(/^<svg.*>quick<\/text>/s)
})

test('CSV has a row for each run at full precision, or else the first table that is chosen', async () => {
  const project = openProject()
  const subject = comparisonOf(addContest(project))
  const runs = parseCsv(await textOf(project, { subject }, 'csv'))
  expect(runs).toHaveLength(12)
  expect(runs[0]).toMatchObject({ algorithm: 'quick', seed: 1, best: 10 + 1 / 3, time_limit_ms: 20 })
  const board = parseCsv(await textOf(project, { subject, sections: ['verdict', 'leaderboard'] }, 'csv'))
  expect(board.map(({ win_chance }) => win_chance)).toEqual([1, 0])
})

test('of many problems six are shown in detail, and the one that was asked for comes first', async () => {
  const project = openProject()
  const runs = addContest(project, 8)
  const problem = `cell 8/${project.revisions.hash(project.runs.summary(runs.at(-1)).revisionId)}`
  const html = await textOf(
    project,
    { subject: comparisonOf(runs, { problem }), sections: ['results'] },
    'html',
  )
  expect(headingsOf(html, 3)).toEqual([8, 1, 2, 3, 4, 5].map((number) => `cell ${number}`))
  expect(html).toContain('6 of these 8 problems follow in detail.')
  const results = parseCsv(
    await textOf(project, { subject: comparisonOf(runs), sections: ['results'] }, 'csv'),
  )
  expect(results).toHaveLength(16)
  expect(results[0]).toMatchObject({ problem: 'cell 1', algorithm: 'quick', best: 10 + 1 / 3 })
})

test('of many algorithms, the tests of the leader are shown, and all are in the CSV', async () => {
  const project = openProject()
  const revision = addRevision(project)
  const runs = [...'abcdefghi'].map((name, i) => addRun(project, revision, name, [10 + i]))
  const request = { subject: comparisonOf(runs), sections: ['tests'] }
  expect((await textOf(project, request, 'tex')).match(/^[a-i] & [a-i] /gm)).toEqual(
    [...'bcdefghi'].map((rival) => `a & ${rival} `),
  )
  expect(parseCsv(await textOf(project, request, 'csv'))).toHaveLength(36)
})

test('runs that did not finish are listed, and no runs are refused', async () => {
  const project = openProject()
  await expect(textOf(project, { subject: comparisonOf([]) }, 'html')).rejects.toThrow('no runs')
  const failed = addRun(project, addRevision(project), 'quick', [], { status: 'failed' })
  const html = await textOf(project, { subject: comparisonOf([failed]) }, 'html')
  expect(headingsOf(html)).toEqual(['Verdict', 'Settings', 'Runs'])
  expect(html).toMatch(/nothing to compare.*<td>Failed<\/td>/s)
})

test('a zip holds every table and the data of every chart', async () => {
  const project = openProject()
  const subject = comparisonOf(addContest(project, 1))
  const files = unzipSync(
    await textOf(project, { subject, sections: ['leaderboard', 'results', 'runs'] }, 'zip'),
  )
  expect(Object.keys(files)).toEqual([
    '01 Leaderboard.csv',
    '02 Convergence.csv',
    '03 Final cost.csv',
    '04 Runs.csv',
  ])
  expect(strFromU8(files['04 Runs.csv'])).toBe(await textOf(project, { subject }, 'csv'))
})

test('a stored title belongs to the same runs and settings, and gives way to another', async () => {
  const project = openProject()
  const runs = addContest(project, 1)
  new ReportTexts(project.db).save(comparisonOf(runs), { title: 'Stored', notes: '' })
  const titleOf = async (subject, title?) =>
    headingsOf(await textOf(project, { subject, title, sections: [] }, 'html'), 1)[0]
  expect(await titleOf(comparisonOf(runs.toReversed(), { settings: { budget: null } }))).toBe('Stored')
  expect(await titleOf(comparisonOf(runs, { settings: { gap: 0 } }))).toBe('Comparison')
  expect(await titleOf(comparisonOf(runs), 'Given')).toBe('Given')
})
