import type { TaskSummary } from '@shared/api/tasks'
import { checkFileSize } from '@shared/input/limits'
import type { ProblemData } from '@shared/problems/schema'
import { KIND_TITLES } from '@shared/search/problem-spec'
import { call } from '../app/api'
import { showDiagnostics } from '../app/feedback'
import { saveFile, toFileData } from '../app/files'
import { router } from '../app/router'
import { actionsOf, pageOf, type Action } from '../tasks/task-actions'

type Named = Pick<TaskSummary, 'id' | 'name' | 'kind'>

export async function addProblem(name: string, problem: ProblemData): Promise<void> {
  await router.push(pageOf(await call('tasks/create', { name, problem })))
}

/** Each begins small and valid, so that it shows how its kind is written. */
const STARTERS: [noun: string, ProblemData][] = [
  [
    'formula problem',
    {
      kind: 'formula',
      variables: ['x', 'y'].map((name) => ({ name, type: 'float', min: 0, max: 10 })),
      minimize: '(x - 3)^2 + (y - 4)^2',
      penalty: { quadratic: 1e6, count: 0 },
    },
  ],
  [
    'quadratic assignment',
    {
      kind: 'assignment',
      flows: [0, 1, 2, 3].map(() => [0, 0, 0, 0]),
      distances: [0, 1, 2, 3].map((from, _, all) => all.map((to) => Math.abs(from - to))),
    },
  ],
  [
    'list ordering',
    {
      kind: 'ordering',
      items: [3, 1, 2].map((hours, i) => ({ name: `Job ${i + 1}`, hours })),
      minimize: 'before.hours + hours',
    },
  ],
  ['BBOB function', { kind: 'bbob', function: 1, instance: 1, dimension: 5 }],
  ['PBO function', { kind: 'pbo', function: 1, instance: 1, dimension: 64 }],
]

export const NEW_PROBLEMS = STARTERS.map(([noun, problem]) => ({
  kind: problem.kind,
  noun,
  title: KIND_TITLES[problem.kind],
  run: () => addProblem(`New ${noun}`, problem),
}))

export async function importProblem(file: File): Promise<void> {
  checkFileSize(file.size, file.name)
  const { task, diagnostics } = await call('problems/import', { file: await toFileData(file) })
  await router.push(pageOf(task))
  // The editor shows what is wrong with the problem, but cannot know what happened while reading.
  const notes = diagnostics.filter(({ at }) => !at)
  if (notes.length > 0) void showDiagnostics(`Notes on ${file.name}`, notes)
}

export function problemActions(problem: Named): Action[] {
  const { id, kind } = problem
  const exportAs = (format: 'json' | 'dat', title: string): Action => ({
    title: `Export as ${title}`,
    run: async () => saveFile(await call('problems/export', { id, format })),
  })
  const qaplib = kind === 'assignment' ? [exportAs('dat', 'QAPLIB')] : []
  return actionsOf(problem, 'problem', [exportAs('json', '.json'), ...qaplib])
}
