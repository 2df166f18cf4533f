import { InputError } from '@shared/input/diagnostic'
import { features, type FileHandler } from './feature'
import { ask, attempt } from './feedback'
import { pickFiles } from './files'

const handlers = (): FileHandler[] => features.flatMap((feature) => feature.fileHandlers ?? [])
const knownExtensions = (): string[] => [...new Set(handlers().flatMap((handler) => handler.extensions))]

async function handlerFor(file: File): Promise<FileHandler | undefined> {
  const name = file.name.toLowerCase()
  const possible = handlers().filter(({ extensions }) => extensions.some((end) => name.endsWith(`.${end}`)))
  const recognised = await Promise.all(possible.map((handler) => handler.accepts?.(file)))
  const certain = possible.filter((_, i) => recognised[i])
  const left = certain.length > 0 ? certain : possible.filter((handler) => !handler.accepts)
  const candidates = left.length > 0 ? left : possible
  if (candidates.length === 0) {
    for (const handler of handlers()) if (await handler.recognises?.(file)) return handler
    const hint = `It opens .${knownExtensions().sort().join(', .')}.`
    throw new InputError('Seqwright does not know this kind of file.', { file: file.name, hint })
  }
  if (candidates.length === 1) return candidates[0]
  const titles = candidates.map((handler) => handler.title)
  return candidates[(await ask('Open file', `What does ${file.name} hold?`, titles)) ?? -1]
}

/** Hands each file to the feature that reads it. One that fails does not stop the others. */
export async function openFiles(files: File[]): Promise<void> {
  const batches = new Map<FileHandler, File[]>()
  for (const file of files) {
    await attempt(async () => {
      const handler = await handlerFor(file)
      if (handler?.openAll) batches.set(handler, [...(batches.get(handler) ?? []), file])
      else await handler?.open?.(file)
    }, `${file.name} could not be opened`)
  }
  for (const [handler, batch] of batches) {
    await attempt(() => handler.openAll?.(batch), 'The files could not be opened')
  }
}

export async function pickAndOpenFiles(): Promise<void> {
  await openFiles(await pickFiles(knownExtensions(), { multiple: true }))
}
