import { isCellFile } from '@shared/cell/detect'
import { extensionOf } from '@shared/formats/lines'
import { readUserFile } from '../../files/read'

/** The bytes of a file if it is a cell. One that cannot be read is left to the command, which says why in its own way. */
export async function cellBytesOf(file: string): Promise<Uint8Array | null> {
  if (extensionOf(file) !== '.json') return null
  const bytes = await readUserFile(file).catch(() => null)
  return bytes && isCellFile(bytes, file) ? bytes : null
}
