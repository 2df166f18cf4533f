import type { FileData } from '@shared/api/contract'
import type { CellSpec } from '@shared/cell/model'
import { createCellResult, writeCellResult } from '@shared/cell/result'
import { writeSamples } from '@shared/cell/samples'
import { createResult, writeResult } from '@shared/formats/result-file'
import { InputError } from '@shared/input/diagnostic'
import { createProblemResult } from '@shared/problems/result'
import { loadCycle } from '../cell/stored-cell'
import { toFileData } from '../files/file-data'
import { withProject, type Project } from '../store/project'

const SAMPLE_MILLISECONDS = 10

async function cellFile(
  project: Project,
  problem: CellSpec,
  id: number,
  stem: string,
  format: string,
): Promise<FileData> {
  const { summary, outcome } = project.runs.load(id)
  const { cycle } = await loadCycle(project, problem, outcome.solution)
  if (format === 'csv') {
    if (!cycle) throw new InputError(`Run ${id} has no trajectory to export.`)
    return toFileData(`${stem}.csv`, writeSamples(problem.cell, cycle.trajectory, SAMPLE_MILLISECONDS))
  }
  const result = createCellResult(problem.cell, cycle, outcome, { ...summary, created: summary.createdAt })
  return toFileData(`${stem}.json`, writeCellResult(result))
}

async function resultFile(project: Project, id: number, format: string): Promise<FileData> {
  const { summary, outcome } = project.runs.load(id)
  const { problem } = project.revisions.get(summary.revisionId)
  const stem = `${summary.problem} run ${id}`
  if (problem.kind === 'cell') return cellFile(project, problem, id, stem, format)
  if (format === 'csv') throw new InputError(`Run ${id} is not of a cell, so it has no trajectory to sample.`)
  if (problem.kind !== 'sequencing') {
    const result = createProblemResult(
      { ...summary, problem },
      { ...outcome, stopReason: summary.stopReason },
    )
    return toFileData(`${stem}.json`, `${JSON.stringify(result, null, 2)}\n`)
  }
  const name = `${stem}.${format}`
  const result = createResult(problem.task, outcome, { ...summary, created: summary.createdAt })
  return toFileData(name, await writeResult(problem.task, result, name))
}

export default function exportResult(request: {
  project: string
  id: number
  format: string
}): Promise<FileData> {
  return withProject(request.project, (project) => resultFile(project, request.id, request.format), {
    readonly: true,
  })
}
