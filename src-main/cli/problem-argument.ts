import { InputError, isError, quote } from '@shared/input/diagnostic'
import { decodeText } from '@shared/formats/decode'
import { extensionOf, stemOf } from '@shared/formats/lines'
import { EXAMPLE_PROBLEMS } from '@shared/problems/examples'
import { isProblemFile, readProblem } from '@shared/problems/problem-file'
import type { BenchmarkSpec } from '@shared/problems/schema'
import { checkShape } from '@shared/problems/shape'
import { validateProblem } from '@shared/problems/validate'
import { problemName } from '@shared/search/problem-spec'
import { suggest } from '@shared/input/suggest'
import { readUserFile } from '../files/read'
import { printDiagnostics } from './output'
import type { NamedProblem } from './run'

/** A function of a suite from words as they were typed. */
export function benchmarkFrom(
  suite: string,
  id: string,
  instance: string,
  dimension: string | number,
): BenchmarkSpec {
  const number = (word: string | number): unknown => (/^\d+$/.test(String(word)) ? Number(word) : word)
  const spec = {
    kind: suite.toLowerCase(),
    function: number(id.replace(/^f(?=\d)/i, '')),
    instance: number(instance),
    dimension: number(dimension),
  } as BenchmarkSpec
  const [fault] = checkShape(spec)
  const { message, hint } = fault
    ? { ...fault, message: `The ${fault.message}` }
    : (validateProblem(spec)[0] ?? {})
  if (message) throw new InputError(message, { hint })
  return spec
}

function specOf(source: string, words: string[]): NamedProblem['problem'] {
  if (source !== 'example') {
    if (words.length === 3) return benchmarkFrom(source, words[0], words[1], words[2])
    throw new InputError(`A ${source} problem needs three numbers.`, {
      hint: `Write ${source}:FUNCTION:INSTANCE:DIMENSION, as in ${source}:1:1:16.`,
    })
  }
  const name = words.join(':')
  if (Object.hasOwn(EXAMPLE_PROBLEMS, name)) return EXAMPLE_PROBLEMS[name]
  throw new InputError(`There is no example ${quote(name)}.`, {
    hint: suggest(name, Object.keys(EXAMPLE_PROBLEMS)),
  })
}

export const isBuiltIn = (argument: string): boolean => /^(bbob|pbo|example):/i.test(argument)

/** A benchmark function or an example, as in bbob:1:1:5 or example:spring. */
export function builtInProblem(argument: string): NamedProblem {
  const [source, ...words] = argument.toLowerCase().split(':')
  const problem = specOf(source, words)
  return { name: problemName(problem), problem }
}

/** A JSON file that is neither gets the errors of a problem, since that is what the command expects. */
const isTaskFile = (bytes: Uint8Array, file: string): boolean =>
  !isProblemFile(bytes, file) &&
  (extensionOf(file) !== '.json' || /"ProcessHierarchy"/i.test(decodeText(bytes, file).text))

/** The problem that the command line names: a file, a benchmark function or an example. */
export async function readProblemArgument(argument: string, quiet = false): Promise<NamedProblem> {
  if (isBuiltIn(argument)) return builtInProblem(argument)
  const bytes = await readUserFile(argument)
  if (isTaskFile(bytes, argument)) {
    const { task, diagnostics } = await (await import('@shared/formats/task-file')).loadTask(bytes, argument)
    if (!quiet) printDiagnostics(diagnostics)
    return { name: stemOf(argument), problem: { kind: 'sequencing', task } }
  }
  const { problem, diagnostics } = readProblem(bytes, argument)
  if (diagnostics.some(isError)) throw new InputError(diagnostics)
  if (!quiet) printDiagnostics(diagnostics)
  return { name: ('name' in problem && problem.name) || stemOf(argument), problem }
}
