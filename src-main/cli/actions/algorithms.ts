import type { AlgorithmDescription, Parameter } from '@shared/search/description'
import { describeAlgorithms, findAlgorithm } from '@worker/registry'
import { print, printJson, printTable } from '../output'

function valuesOf(parameter: Parameter): string {
  if (parameter.type === 'choice') return parameter.choices.join(', ')
  if (parameter.type === 'boolean') return 'true, false'
  return 'min' in parameter ? `${parameter.min} to ${parameter.max}` : 'text'
}

function printAlgorithm({ title, summary, problems, parameters }: AlgorithmDescription): void {
  print(`${title}\n${summary}\nSolves: ${problems.join(', ')}`)
  for (const parameter of parameters) {
    const fallback = parameter.default === '' ? 'none' : (parameter.default ?? 'chosen from the problem')
    print(`\n${parameter.name} (${valuesOf(parameter)}; default: ${fallback})\n  ${parameter.help}`)
  }
}

export function listAlgorithms(id: string | undefined, flags: { json?: boolean }): void {
  const wanted = id === undefined ? undefined : findAlgorithm(id).id
  const algorithms = describeAlgorithms().filter((algorithm) => algorithm.id === (wanted ?? algorithm.id))
  if (flags.json) printJson(algorithms)
  else if (wanted) printAlgorithm(algorithms[0])
  else {
    printTable([
      ['id', 'title', 'problems'],
      ...algorithms.map(({ id, title, problems }) => [id, title, problems.join(', ')]),
    ])
  }
}
