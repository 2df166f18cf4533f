import { realpath } from 'node:fs/promises'
import nodeModule from 'node:module'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { InputError, quote } from '@shared/input/diagnostic'
import type { AlgorithmDescription } from '@shared/search/description'
import type { Algorithm } from '@worker/search/algorithm'
import { addPlugin, describeAlgorithms, loadedPlugins } from '@worker/registry'
import { readUserFile } from '../files/read'
import { ROOT } from '../installation'
import { algorithmOf } from './definition'
import type { AlgorithmDefinition } from './contract'

const LIBRARY = pathToFileURL(join(ROOT, 'out/main/library.js')).href

let hooked = false

/** The default export of a user's module. In it, `seqwright` is the running library, wherever the file lies. */
export async function importDefault(url: string): Promise<unknown> {
  // Node 20 has no such hooks, and finds the package as it does any other.
  if (!hooked)
    nodeModule.registerHooks?.({
      resolve: (name, context, next) => next(name === 'seqwright' ? LIBRARY : name, context),
    })
  hooked = true
  return (await import(/* @vite-ignore */ url)).default
}

function algorithmsOf(exported: unknown): Algorithm[] {
  const algorithms = [exported ?? []]
    .flat()
    .map((definition) => algorithmOf(definition as AlgorithmDefinition))
  if (algorithms.length === 0) {
    throw new InputError('The module exports no algorithm.', {
      hint: 'Make its default export one defineAlgorithm({ … }), or a list of them.',
    })
  }
  const taken = new Set(describeAlgorithms().map(({ id }) => id))
  for (const { id } of algorithms) {
    if (taken.has(id))
      throw new InputError(`There is already an algorithm ${quote(id)}.`, { hint: 'Give yours another id.' })
    taken.add(id)
  }
  return algorithms
}

/** Runs a module on this thread, once, and lists its algorithms beside the built-in ones. */
export async function installPlugin(url: string): Promise<void> {
  if (loadedPlugins().includes(url)) return
  const file = fileURLToPath(url)
  try {
    const exported = await importDefault(url)
    if (!loadedPlugins().includes(url)) addPlugin(url, algorithmsOf(exported))
  } catch (error) {
    if (error instanceof InputError)
      throw new InputError(error.diagnostics.map((found) => ({ file, ...found })))
    const line = Number(/^:(\d+)/.exec(String((error as Error)?.stack).split(url)[1])?.[1]) || undefined
    throw new InputError(`The module could not be loaded: ${error}`, { file, line })
  }
}

/** Loads a module that the user has named, and returns the algorithms that are new. Worker threads follow. */
export async function loadPlugin(file: string): Promise<AlgorithmDescription[]> {
  const known = describeAlgorithms().length
  // Reading it first explains a missing file or a folder in plain words.
  await readUserFile(file)
  await installPlugin(pathToFileURL(await realpath(file)).href)
  return describeAlgorithms().slice(known)
}
