import { open } from 'node:fs/promises'
import { checkFileSize } from '@shared/input/limits'
import { explainFileError } from './errors'

/** Reads a file that the user named. One past the size limit is refused before it is in memory. */
export async function readUserFile(file: string): Promise<Uint8Array> {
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
