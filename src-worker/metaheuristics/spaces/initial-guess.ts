import { InputError, quote } from '@shared/input/diagnostic'
import { plural } from '@shared/display'
import type { Variable } from '@shared/problems/schema'
import type { Solution } from '@shared/search/job'
import { suggest } from '@shared/input/suggest'
import type { VectorProblem } from '../../search/problem'

function refuse(message: string, hint: string): never {
  throw new InputError(`initialGuess ${message}`, { hint, at: { key: 'initialGuess' } })
}

function coordinateOf(word: string, variable: Variable): number {
  const fault = `gives ${variable.name} the value ${quote(word)}.`
  if ('min' in variable) {
    const { type, min, max } = variable
    const value = word === '' ? NaN : Number(word)
    if (value >= min && value <= max && (type === 'float' || Number.isInteger(value))) return value
    refuse(fault, `Use a ${type === 'int' ? 'whole ' : ''}number from ${min} to ${max}.`)
  }
  const choices = variable.type === 'boolean' ? ['false', 'true'] : variable.choices.map(String)
  return choices.includes(word) ? choices.indexOf(word) : refuse(fault, suggest(word, choices))
}

const variablesOf = (problem: VectorProblem): Variable[] =>
  'variables' in problem
    ? (problem.variables as Variable[])
    : Array.from(problem.lower, (min, i) => ({ name: `x${i}`, type: 'float', min, max: problem.upper[i] }))

/** The position that a text such as "1.5, 3, carbide, true" stands for. */
export function parseGuess(text: string, problem: VectorProblem): Solution {
  const variables = variablesOf(problem)
  const words = text.split(',').map((word) => word.trim())
  if (words.length !== variables.length) {
    refuse(
      `has ${plural(words.length, 'value')}, and the problem has ${plural(variables.length, 'variable')}.`,
      'Give one for each, in their order, with commas between.',
    )
  }
  return words.map((word, i) => coordinateOf(word, variables[i]))
}
