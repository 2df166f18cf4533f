import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs'
import { chmod, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { InputError } from '@shared/input/diagnostic'
import { explainFileError } from './errors'

/** Refuses a place that cannot be written, so that this is known before long work and not after it. */
export function checkWritable(file: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false })
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' })
    if (existing) accessSync(file, constants.W_OK)
    if (!existing || existing.isFile()) accessSync(dirname(file), constants.W_OK)
  } catch (error) {
    throw explainFileError(error, file, 'write')
  }
}

function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b)
    ? realpathSync.native(a) === realpathSync.native(b)
    : resolve(a) === resolve(b)
}

/** The same, and also refuses to write over one of the command's own inputs. */
export function checkOutput(file: string, inputs: (string | undefined)[]): void {
  checkWritable(file)
  if (inputs.some((input) => input !== undefined && isSameFile(input, file))) {
    throw new InputError('Writing here would overwrite the input.', { file, hint: 'Choose another name.' })
  }
}

/** Has `fill` make a file under another name, then puts it in place in one step. */
export async function replaceFile(file: string, fill: (temporary: string) => Promise<void>): Promise<void> {
  checkWritable(file)
  const exists = existsSync(file)
  const target = exists ? realpathSync(file) : file
  // Not by node:crypto, which would add 20 ms to the start of every command.
  const temporary = join(
    dirname(target),
    `.seqwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  )
  try {
    await fill(temporary)
    if (exists) await chmod(temporary, statSync(target).mode)
    await rename(temporary, target)
  } catch (error) {
    await rm(temporary, { force: true })
    throw explainFileError(error, file, 'write')
  }
}

/** Writes a file whole or not at all. */
export async function writeWholeFile(
  file: string,
  data: string | Uint8Array | Iterable<string>,
): Promise<void> {
  checkWritable(file)
  if (!existsSync(file) || statSync(file).isFile()) {
    return replaceFile(file, (temporary) => writeFile(temporary, data, { flush: true }))
  }
  // A pipe or a device such as /dev/stdout must not be replaced.
  await writeFile(file, data).catch((error) => Promise.reject(explainFileError(error, file, 'write')))
}
