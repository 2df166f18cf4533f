import { expect, test } from 'vitest'
import { writeReport } from '@main/reports/write-report'
import { VERSION } from '@main/installation'
import { emptyOutcome } from '@worker/search/merge'
import { addRevision, addRun } from '../compare/fill'
import { pointTask, tinyTask } from '../tasks'
import { addSolved, headingsOf, openProject, pagesOf, parseCsv, textOf } from './support'

test('a run report tells the result, the bound and how to repeat the run', async () => {
  const project = openProject()
  const job = { seed: 42, parameters: { note: "it's" }, budget: { evaluations: 900 } }
  const subject = addSolved(project, tinyTask({ annotations: { Units: 'mm' } }), [1, 3, 2], {
    job,
    outcome: { bound: 8 },
  })
  const html = await textOf(project, { subject }, 'html')

  expect(headingsOf(html)).toEqual([
    'Result',
    'Path',
    'Task',
    'Cost split',
    'Timeline',
    'Bound and convergence',
    'Settings',
    'Steps',
  ])
  expect(html).toContain(
    'The sequence of 3 steps costs 10 mm: travel. Its idle travel is 47.4% less than in the listed order.',
  )
  expect(html).toContain('No solution can be better than 8 mm, so a longer search can gain 20% at most.')
  expect(html).toContain(`--set 'note=it'\\''s' --seed 42 --threads 1 --time-limit 0 --max-evaluations 900`)
  expect(html).toContain(`<dt>Seqwright version</dt><dd>${VERSION}</dd>`)
  expect(html.match(/<svg/g)).toHaveLength(4)
  expect(html).not.toMatch(/<script|<link|src=|href=|#[\da-f]{8}\b/)
})

test('the steps add up to the cost, with the move back to the start', async () => {
  const project = openProject()
  const subject = addSolved(project, tinyTask({ cyclic: true }), [1, 3, 2])
  const rows = parseCsv(await textOf(project, { subject }, 'csv'))
  expect(rows.map(({ name, approach, total }) => [name, approach, total])).toEqual([
    ['Motion 1', 0, 0],
    ['Motion 3', 1, 1],
    ['Motion 2', 9, 10],
    ['Closing move', 10, 20],
  ])
})

test('sections, title and notes are as chosen', async () => {
  const project = openProject()
  const subject = addSolved(project, tinyTask(), [1, 3, 2])
  const request = { subject, title: 'Line 2', notes: 'Checked.\n\nTwice.', sections: ['steps', 'result'] }
  const { name, content } = await writeReport(project, request, 'html')
  expect(name).toBe('Line 2 report.html')
  expect(headingsOf(content)).toEqual(['Notes', 'Result', 'Steps'])
  expect(content).toContain('<p>Checked.</p>\n<p>Twice.</p>')
  await expect(textOf(project, { subject, sections: ['step'] }, 'md')).rejects.toThrow('no section "step"')
  await expect(textOf(project, { subject, sections: ['path'] }, 'csv')).rejects.toThrow('no table')
})

test.for([
  [
    { outcome: { ...emptyOutcome('infeasible'), conflict: ['1 precedes 2.'] } },
    /No solution exists.*1 precedes 2/s,
  ],
  [{ status: 'failed', error: 'Out of memory.' }, /One may still exist.*The run failed: Out of memory/s],
  [{ status: 'queued' }, /has not ended/],
])('a run without a solution says why: %#', async ([state, words]) => {
  const project = openProject()
  const subject = { kind: 'run', id: addRun(project, addRevision(project), 'automatic', [], state) }
  const html = await textOf(project, { subject }, 'html')
  expect(html).toMatch(words)
  expect(headingsOf(html)).toEqual(['Result', 'Task', 'Settings'])
  expect(pagesOf(await textOf(project, { subject }, 'pdf'))).toBe(1)
})

test('a formula problem has its variables and constraints in place of steps', async () => {
  const project = openProject()
  const problem = {
    kind: 'formula',
    variables: [{ name: 'x', type: 'float', min: 0, max: 9 }],
    minimize: 'x',
    constraints: ['x >= 3'],
  }
  const outcome = { ...emptyOutcome('time'), value: 7, solution: [2.5] }
  const id = addRun(project, addRevision(project, 'beam', problem), 'mayfly', [], { outcome })
  const text = await textOf(project, { subject: { kind: 'run', id } }, 'md')
  expect(text).toContain('This solution breaks a constraint')
  expect(text).toContain('| x | 2.5 | 0 | 9 |')
  expect(text).toContain('| x &gt;= 3 | Broken |')
})

test('a long sequence is cut short for reading, with a warning, and is whole as CSV', async () => {
  const project = openProject()
  const task = pointTask(Array.from({ length: 2500 }, (_, i) => [i % 50, Math.floor(i / 50)]))
  const subject = addSolved(
    project,
    task,
    task.motions.map(({ id }) => id),
  )
  const { content, diagnostics } = await writeReport(project, { subject }, 'html')
  expect(content).toContain('The first 2,000 of 2,500 rows')
  expect(content).not.toContain('Motion 2001')
  expect(diagnostics).toMatchObject([{ message: 'Steps shows the first 2,000 of 2,500 rows.' }])
  expect(parseCsv(await textOf(project, { subject }, 'csv'))).toHaveLength(2500)
})

test("the path has the tools' colours with their names, and a changeover has its own column", async () => {
  const project = openProject()
  const plain = tinyTask({
    changeover: 'Constant',
    changeoverConstant: 50,
    annotations: { Units: 'mm', Resources: '{"1":"0.3 <mm>"}' },
  })
  const subject = addSolved(
    project,
    { ...plain, configs: plain.configs.map((config, resource) => ({ ...config, resource })) },
    [1, 3, 2],
  )
  const html = await textOf(project, { subject }, 'html')
  const [, color] = /background: (#\w+)"><\/span>0\.3 &lt;mm&gt;/.exec(html)!
  expect(html).toContain(`stroke="${color}"`)
  expect(html).toContain('costs 110 cost units: travel, plus 2 changeovers.')
  expect(html).toMatch(/>Travel \(mm\)<\/th><th[^>]*>Change</)
  expect(parseCsv(await textOf(project, { subject }, 'csv')).map(({ approach }) => approach)).toEqual([
    0, 51, 59,
  ])
})
