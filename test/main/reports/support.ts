import { join } from 'node:path'
import Papa from 'papaparse'
import { onTestFinished } from 'vitest'
import { writeReport } from '@main/reports/write-report'
import { Project } from '@main/store/project'
import { emptyOutcome } from '@worker/search/merge'
import { checkSequence } from '@shared/task/check'
import { temporaryFolder } from '../../support/folder'
import { addRevision, addRun } from '../compare/fill'
import { sequencing } from '../tasks'

export function openProject() {
  const project = new Project(join(temporaryFolder(), 'shop.seqw'))
  onTestFinished(() => project.close())
  return project
}

/** Stores a run that found this sequence, and gives it as a report's subject. */
export function addSolved(project, task, solution, { name = 'cell', outcome = {}, ...more } = {}) {
  const value = checkSequence(task, solution).cost
  const trace = [{ elapsed: 1, evaluations: 1, value }]
  const id = addRun(project, addRevision(project, name, sequencing(task)), 'automatic', [], {
    outcome: { ...emptyOutcome('time'), value, solution, trace, elapsed: 5, ...outcome },
    ...more,
  })
  return { kind: 'run', id }
}

export const comparisonOf = (runs, more = {}) => ({
  kind: 'comparison',
  name: '',
  request: { selection: { runs, tasks: [], experiments: [], imports: [] }, settings: {}, ...more },
})

export const textOf = async (project, request, format) =>
  (await writeReport(project, request, format)).content

export const parseCsv = (text) =>
  Papa.parse(text, { header: true, skipEmptyLines: true, dynamicTyping: true }).data

export const headingsOf = (html, level = 2) =>
  [...html.matchAll(new RegExp(`<h${level}>(.*?)</h`, 'g'))].map(([, title]) => title)

export const pagesOf = (pdf) =>
  Buffer.from(pdf)
    .toString('latin1')
    .match(/\/Type \/Page\b/g).length
