import type { FileData } from '@shared/api/contract'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { SEQ_KEYS } from '@shared/formats/seq'
import { readTask } from '@shared/formats/task-file'
import { createTask } from '@shared/task/model'
import { bytesOf } from '../files/file-data'
import { seqTextOf } from '../files/seq-text'
import type { WorkingCopy } from '../store/tasks'

/** Text without any of the language's keys is no task gone wrong, but some other file. */
const KEY_LINE = new RegExp(`^[ \\t"]{0,9}(${SEQ_KEYS.join('|')})\\b`, 'im')

/** A .seq file that does not parse becomes a draft, so that it can be mended in the window. */
export default async function importTask(
  file: FileData,
): Promise<WorkingCopy & { diagnostics: Diagnostic[] }> {
  const bytes = bytesOf(file)
  const { task, diagnostics } = await readTask(bytes, file.name)
  const text = seqTextOf(bytes, file.name)
  if (!task && !(text !== null && KEY_LINE.test(text))) throw new InputError(diagnostics)
  return { problem: { kind: 'sequencing', task: task ?? createTask() }, text, draft: !task, diagnostics }
}
