import { InputError, isError, quote, type Diagnostic } from '../input/diagnostic'
import { IMPORT_EXTENSIONS } from '../import/formats'
import type { Task } from '../task/model'
import { decodeText } from './decode'
import { documentFormat, documentKind } from './document/formats'
import { parseTaskDocument } from './document/read-task'
import { writeTaskDocument } from './document/write-task'
import { checkLineEnds, extensionOf } from './lines'
import { isResultText } from './result/stated'
import { parseSeq, writeSeq } from './seq'
import type { ParsedTask } from './task-draft'
import { parseTsplib } from './tsplib/parse'
import { measureXml } from './xml-size'

const WRITABLE_TASK_EXTENSIONS = ['.seq', '.txt', '.json', '.xml']
const TSPLIB_EXTENSIONS = ['.tsp', '.atsp', '.gtsp', '.sop']
export const TASK_EXTENSIONS = [...WRITABLE_TASK_EXTENSIONS, ...TSPLIB_EXTENSIONS]
/** The start of a file shows its kind, and searching all of a huge one would hold up its refusal. */
const TELLING_LENGTH = 1_000_000

async function parse(text: string, file: string): Promise<ParsedTask> {
  const extension = extensionOf(file)
  const kind = documentKind(text, extension)
  if (kind) return parseTaskDocument(text, await documentFormat(kind))
  const isTsplib =
    TSPLIB_EXTENSIONS.includes(extension) ||
    (extension !== '.seq' && /^[ \t]*EDGE_WEIGHT_TYPE[ \t:]+\w/im.test(text.slice(0, 10_000)))
  return isTsplib ? parseTsplib(text) : parseSeq(text)
}

/** Names a file that was given in place of a task, which says more than a list of its lines' faults. */
function mistakenKind(whole: string, file: string): Diagnostic[] | undefined {
  const text = whole.slice(0, TELLING_LENGTH)
  const extension = extensionOf(file).slice(1)
  const say = (message: string, hint: string): Diagnostic[] => [{ severity: 'error', message, hint, file }]
  if (isResultText(text)) return say('The file is a result, not a task.', 'Give the task that it solves.')
  const importable = extension !== 'txt' && Object.values(IMPORT_EXTENSIONS).flat().includes(extension)
  if (!importable || /(Process\s*Hierarchy|ConfigList)/i.test(text)) return undefined
  return say('The file is a drawing or a table, not a task.', 'Make a task of it with `seqwright import`.')
}

/** Parses and validates a task in any form. Never throws for bad input; `task` is null if it does not parse. */
export async function readTask(
  bytes: Uint8Array,
  file: string,
): Promise<{ task: Task | null; diagnostics: Diagnostic[] }> {
  try {
    if (!['.json', '.xml'].includes(extensionOf(file))) checkLineEnds(bytes, file)
    const decoded = decodeText(bytes, file)
    if (!/\S/.test(decoded.text))
      throw new InputError('The file is empty.', { file, hint: 'Check that it was saved in full.' })
    const { task, diagnostics } = await parse(decoded.text, file)
    const mistaken = task ? undefined : mistakenKind(decoded.text, file)
    if (mistaken) return { task, diagnostics: mistaken }
    return {
      task,
      diagnostics: [...decoded.diagnostics, ...diagnostics.map((found) => ({ ...found, file }))],
    }
  } catch (error) {
    if (error instanceof InputError) return { task: null, diagnostics: error.diagnostics }
    throw error
  }
}

/** A valid task and its warnings. Throws InputError, with all diagnostics, if there is any error. */
export async function loadTask(
  bytes: Uint8Array,
  file: string,
): Promise<{ task: Task; diagnostics: Diagnostic[] }> {
  const { task, diagnostics } = await readTask(bytes, file)
  if (!task || diagnostics.some(isError)) throw new InputError(diagnostics)
  return { task, diagnostics }
}

/** The text of a task, in the form that the file's extension names. */
export async function writeTask(task: Task, file: string): Promise<string> {
  const extension = extensionOf(file)
  if (extension === '.seq' || extension === '.txt') return writeSeq(task)
  if (extension === '.json' || extension === '.xml') {
    const text = writeTaskDocument(task, await documentFormat(extension))
    // What is written must open again.
    if (extension === '.xml') measureXml(text, file)
    return text
  }
  throw new InputError(`A task cannot be written as ${quote(extension)}.`, {
    file,
    hint: `End the name with one of: ${WRITABLE_TASK_EXTENSIONS.join(', ')}.`,
  })
}
