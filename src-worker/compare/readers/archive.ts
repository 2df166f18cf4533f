import { constants, gunzipSync } from 'node:zlib'
import { isLogFile } from '@shared/compare/log-names'
import { InputError } from '@shared/input/diagnostic'
import { Unzip, UnzipInflate, unzipSync } from 'fflate'
import { Parser } from 'tar'
import { LOG_LIMITS, LogFiles, tooLarge, tooManyFiles } from './log-files'

type Entry = [path: string, bytes: Uint8Array]

/** An entry that is being read. It stays unfinished if the archive ends within it. */
interface Piecemeal {
  path: string
  chunks: Uint8Array[]
  finished: boolean
}

interface Contents {
  entries: Entry[]
  whole: boolean
}

const ZIP_END = Buffer.from('PK\x05\x06')
/** A zip's closing record is this near to its end, with the longest comment. */
const ZIP_END_REACH = 22 + 0xffff
/** Deflate expands a piece of this size to 17 MB at most, so the limit cannot be passed by much. */
const PIECE = 2 ** 14

const BLOCK = 512

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b
const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b
const isTar = (bytes: Buffer): boolean => !isGzip(bytes) && bytes.toString('latin1', 257, 262) === 'ustar'

/** Half a line could pass for a whole one with other numbers, so an unfinished entry loses it. */
function assemble({ path, chunks, finished }: Piecemeal): Entry {
  const bytes = Buffer.concat(chunks)
  return [path, finished ? bytes : bytes.subarray(0, bytes.lastIndexOf('\n') + 1)]
}

function unzip(bytes: Uint8Array, file: string): Entry[] {
  let count = 0
  let total = 0
  // A first pass reads only the directory. No entry can then grow past the size that it states there.
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (++count > LOG_LIMITS.files) throw tooManyFiles(file)
      if (isLogFile(name)) total += Math.max(size, originalSize)
      if (total > LOG_LIMITS.bytes) throw tooLarge(file)
      if (size > 2 * originalSize + 1024) throw new Error(`the size of ${name} is misstated`)
      return false
    },
  })
  return Object.entries(unzipSync(bytes, { filter: ({ name }) => isLogFile(name) }))
}

/** Without its directory, which comes last, a zip can only be read from the front. */
function unzipFront(bytes: Buffer, file: string): Entry[] {
  const found: Piecemeal[] = []
  let count = 0
  let total = 0
  const stream = new Unzip((entry) => {
    if (++count > LOG_LIMITS.files) throw tooManyFiles(file)
    if (!isLogFile(entry.name)) return
    const read: Piecemeal = { path: entry.name, chunks: [], finished: false }
    found.push(read)
    entry.ondata = (error, chunk, final) => {
      if (error) throw error
      total += chunk.length
      read.chunks.push(chunk)
      read.finished = final
    }
    entry.start()
  })
  stream.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE))
    if (total > LOG_LIMITS.bytes) throw tooLarge(file)
  }
  return found.map(assemble)
}

function gunzip(bytes: Buffer, file: string): Buffer {
  try {
    return gunzipSync(bytes, {
      maxOutputLength: LOG_LIMITS.bytes,
      chunkSize: 2 ** 20,
      finishFlush: constants.Z_SYNC_FLUSH,
    })
  } catch (error) {
    throw error instanceof RangeError ? tooLarge(file) : error
  }
}

/**
 * Goes from header to header, which is far quicker than parsing them, and gives the share of a limit that is used. It
 * stops at one that it cannot read.
 */
function checkTar(bytes: Buffer, file: string): number {
  if (!isTar(bytes)) {
    throw new InputError('This is not a folder of logs, nor a zip or tar.gz archive.', {
      file,
      hint: 'Choose the folder that holds the .info or .json index files, or an archive of it.',
    })
  }
  let [at, count] = [0, 0]
  while (at + BLOCK <= bytes.length && bytes[at] !== 0) {
    // Long names and attributes come as entries of their own.
    if (!'xgLK'.includes(String.fromCharCode(bytes[at + 156])) && ++count > LOG_LIMITS.files)
      throw tooManyFiles(file)
    const size = Math.abs(parseInt(bytes.toString('latin1', at + 124, at + 136), 8))
    at += BLOCK * (1 + Math.ceil(size / BLOCK))
    if (at > LOG_LIMITS.bytes) throw tooLarge(file)
  }
  return Math.max(count / LOG_LIMITS.files, at / LOG_LIMITS.bytes)
}

function untar(bytes: Buffer, file: string): Contents {
  checkTar(bytes, file)
  const found: Piecemeal[] = []
  let count = 0
  let total = 0
  const parser = new Parser({
    strict: true,
    onReadEntry: (entry) => {
      if (++count > LOG_LIMITS.files) throw tooManyFiles(file)
      if ((total += entry.size) > LOG_LIMITS.bytes) throw tooLarge(file)
      const read: Piecemeal = { path: entry.path, chunks: [], finished: false }
      if (entry.type === 'File') found.push(read)
      entry.on('end', () => (read.finished = true)).on('data', (chunk) => read.chunks.push(chunk))
    },
  })
  let whole = false
  parser.on('eof', () => (whole = true)).write(bytes)
  return { entries: found.map(assemble), whole }
}

function unpack(bytes: Buffer, file: string): Contents {
  if (isGzip(bytes)) {
    // The headers so far show that it is too large, or no tar at all, long before all of it is inflated.
    for (let length = PIECE; length < bytes.length;) {
      const used = checkTar(gunzip(bytes.subarray(0, length), file), file)
      // On to just past where a limit would be reached at this rate, once there is enough to tell by.
      length = Math.ceil(length * (used > 0.02 ? Math.max(1.5, 1.05 / used) : 2))
    }
    return untar(gunzip(bytes, file), file)
  }
  if (!isZip(bytes)) return untar(bytes, file)
  const whole = bytes.subarray(-ZIP_END_REACH, -18).includes(ZIP_END)
  return { entries: whole ? unzip(bytes, file) : unzipFront(bytes, file), whole }
}

/** Opens a zip, tar or tar.gz archive in memory. Nothing is written, so no entry can land anywhere. */
export function openArchive(content: Uint8Array, file: string): LogFiles {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length)
  try {
    const { entries, whole } = unpack(bytes, file)
    const files = LogFiles.inMemory(file, entries)
    files.cutShort = !whole
    if (files.cutShort && files.paths.length === 0) throw new Error('it is cut short')
    return files
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`The archive is damaged or encrypted: ${(error as Error).message}.`, {
      file,
      hint: 'Copy or pack it again.',
    })
  }
}
