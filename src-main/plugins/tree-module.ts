import { fileURLToPath, pathToFileURL } from 'node:url'
import { InputError } from '@shared/input/diagnostic'
import type { TreeState } from '@worker/tree/state'
import { readUserFile } from '../files/read'
import { importDefault } from './load'

/** A tree that any thread can make for itself. */
export interface TreeModule {
  /** The path or file URL of a module whose default export makes the root from `input`. */
  module: string | URL
  /** Plain data. */
  input?: unknown
}

export async function rootFrom({ module, input }: TreeModule): Promise<TreeState> {
  const file = String(module)
  const path = file.startsWith('file:') ? fileURLToPath(file) : file
  // Reading it first explains a missing file or a folder in plain words.
  await readUserFile(path)
  const createRoot = await importDefault(pathToFileURL(path).href)
  if (typeof createRoot === 'function') return createRoot(input)
  throw new InputError('The default export is not a function.', {
    file,
    hint: 'Export one that returns the root state.',
  })
}
