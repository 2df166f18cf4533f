import { isUtf8 } from 'node:buffer'
import { open } from 'node:fs/promises'
import { recoded } from '@shared/formats/decode'
import { checkFileSize } from '@shared/input/limits'
import { explainFileError } from './errors'

let encoding: string | undefined

/** For a command's --encoding. It holds for those of its files that are not UTF-8. */
export function assumeEncoding(name: string | undefined): void {
  encoding = name
}

/** Reads a file that the user named. One past the size limit is refused before it is in memory. */
export async function readUserFile(file: string): Promise<Uint8Array> {
  const bytes = await readBytes(file)
  return encoding === undefined || isUtf8(bytes) ? bytes : recoded(bytes, encoding, file)
}

async function readBytes(file: string): Promise<Uint8Array> {
  try {
    const handle = await open(file)
    try {
      const stats = await handle.stat()
      checkFileSize(stats.size, file)
      if (stats.isFile()) return await handle.readFile()
      // A pipe does not tell its size.
      const chunks: Buffer[] = []
      let size = 0
      for await (const chunk of handle.createReadStream({ autoClose: false })) {
        checkFileSize((size += chunk.length), file)
        chunks.push(chunk)
      }
      return Buffer.concat(chunks)
    } finally {
      await handle.close()
    }
  } catch (error) {
    throw explainFileError(error, file, 'read')
  }
}
