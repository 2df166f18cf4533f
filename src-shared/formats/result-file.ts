import { InputError, quote } from '../input/diagnostic'
import type { Task } from '../task/model'
import { decodeText } from './decode'
import { documentFormat, documentKind } from './document/formats'
import { extensionOf } from './lines'
import type { LooseResult, TaskResult } from './result/create'
import { readResultDocument } from './result/document'
import { looseResultOf } from './result/loose'
import { readSeqResult, writeSeqResult } from './result/seq'
import { seqResultNode } from './result/seq-node'
import { isResultText, sequenceOf, type StatedResult } from './result/stated'
import { readTour, writeTour } from './tsplib/tour'
import { ValueReader } from './value-reader'

export { createResult, invalidTaskResult, type TaskResult, type RunFacts } from './result/create'
export type { StatedResult } from './result/stated'

const RESULT_EXTENSIONS = ['.json', '.xml', '.seq', '.txt', '.tour']

/** Throws InputError unless a result can be written under this name. Worth calling before a long run. */
export function checkResultFile(file: string): void {
  if (RESULT_EXTENSIONS.includes(extensionOf(file))) return
  throw new InputError(`A result cannot be written as ${quote(extensionOf(file))}.`, {
    file,
    hint: `End the name with one of: ${RESULT_EXTENSIONS.join(', ')}.`,
  })
}

/** The text of a result, in the form that the file's extension names. */
export async function writeResult(task: Task, result: TaskResult, file: string): Promise<string> {
  checkResultFile(file)
  return extensionOf(file) === '.tour' ? tourOf(task, result, file) : writeLooseResult(result, file)
}

/** The same without a task, and so in any form but a tour. */
export async function writeLooseResult(result: LooseResult, file: string): Promise<string> {
  checkResultFile(file)
  const extension = extensionOf(file)
  if (extension === '.tour') {
    throw new InputError('Only solving a task writes a .tour file.', { file, hint: 'Write it as .json.' })
  }
  return extension === '.json' || extension === '.xml'
    ? (await documentFormat(extension)).write(result, 'GeneralResultSerializationObject')
    : writeSeqResult(result)
}

function tourOf(task: Task, result: TaskResult, file: string): string {
  if (result.MotionResult.some(({ Reversed, Configs }) => Reversed && Configs.length > 1)) {
    throw new InputError('The sequence reverses motions, which a .tour file cannot say.', {
      file,
      hint: 'Write it as .json.',
    })
  }
  const name = (task.annotations.Title ?? 'tour').replace(/\s+/g, ' ')
  return writeTour(name, sequenceOf(result.MotionIDs), result.CostSum)
}

/** Runs `read`, and throws what it reported as an InputError that names the file. */
async function reading<T>(file: string, read: (reader: ValueReader) => Promise<T>): Promise<T> {
  const reader = new ValueReader()
  try {
    const value = await read(reader)
    if (reader.failed) throw new InputError(reader.diagnostics)
    return value
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.diagnostics.map((diagnostic) => ({ ...diagnostic, file })))
  }
}

/** The sequence and cost that a result or tour states. Throws InputError if it is unreadable or has none. */
export async function readResult(bytes: Uint8Array, file: string, task: Task): Promise<StatedResult> {
  const { text } = decodeText(bytes, file)
  const stated = await reading(file, (reader) => parse(text, extensionOf(file), task, reader))
  if (stated.sequence.length > 0) return stated
  throw new InputError('The result holds no sequence.', { file, hint: 'Solve the task again.' })
}

/** All that a result file says, unchecked against any task. Null if the file is not a result. */
export async function readLooseResult(bytes: Uint8Array, file: string): Promise<LooseResult | null> {
  const { text } = decodeText(bytes, file)
  if (!isResultText(text)) return null
  const kind = documentKind(text, extensionOf(file))
  return reading(file, async (reader) =>
    looseResultOf(kind ? (await documentFormat(kind)).read(text) : seqResultNode(text), reader),
  )
}

async function parse(
  text: string,
  extension: string,
  task: Task,
  reader: ValueReader,
): Promise<StatedResult> {
  const kind = documentKind(text, extension)
  if (kind) return readResultDocument((await documentFormat(kind)).read(text), task, reader)
  return extension === '.tour' || /^TOUR_SECTION/im.test(text)
    ? readTour(text, reader)
    : readSeqResult(text, reader)
}
