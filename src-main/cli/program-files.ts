import { dirname, join } from 'node:path'
import { plural } from '@shared/display'
import type { Exported } from '@shared/programs/files'
import { checkOutput, writeWholeFile } from '../files/write'
import { note, printDiagnostics } from './output'

/** Writes a program, with any further files beside it. None may take the place of an input. */
export async function saveProgram(
  { text, more, warnings }: Exported,
  output: string,
  inputs: (string | undefined)[],
): Promise<void> {
  const files = more.map(({ name, text }) => ({ path: join(dirname(output), name), text }))
  for (const { path } of files) checkOutput(path, inputs)
  for (const { path, text } of files) await writeWholeFile(path, text)
  await writeWholeFile(output, text)
  printDiagnostics(warnings)
  if (more.length > 0) note(`It goes on in ${plural(more.length, 'more file')}, from ${files[0].path} on.`)
}
