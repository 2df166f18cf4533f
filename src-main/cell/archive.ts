import { hash } from 'node:crypto'
import { posix } from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import type { FileData } from '@shared/api/contract'
import { CELL_LIMITS } from '@shared/cell/limits'
import { formatNumber } from '@shared/display'
import { InputError } from '@shared/input/diagnostic'
import { bytesOf } from '../files/file-data'

export interface HashedFile {
  /** With forward slashes. */
  path: string
  hash: string
  bytes: Uint8Array
}

const MOST_FILES = 10_000
/** Folders, and what macOS and version control leave in an archive. */
const CLUTTER = /\/$|(^|\/)(__MACOSX|\.git|\.DS_Store)(\/|$)/

const megabytes = (bytes: number): string => `${formatNumber(Math.ceil(bytes / 2 ** 20))} MB`
const tidy = (name: string): string => posix.normalize(name.replaceAll('\\', '/'))

/** Counts files by their stated sizes, so that too much is refused before any of it is unpacked. */
function createTally(): (file: string, size: number) => void {
  let [count, total] = [0, 0]
  return (file, size) => {
    const { fileBytes, totalBytes } = CELL_LIMITS
    if (size > fileBytes) {
      throw new InputError(`The file has ${megabytes(size)}, and the limit is ${megabytes(fileBytes)}.`, {
        file,
        hint: 'Export it with fewer triangles.',
      })
    }
    if (++count <= MOST_FILES && (total += size) <= totalBytes) return
    const limit = count > MOST_FILES ? formatNumber(MOST_FILES) : megabytes(totalBytes)
    throw new InputError(`With this one, the files pass the limit of ${limit}.`, {
      file,
      hint: 'Leave out what the cell does not use, such as visual meshes.',
    })
  }
}

function unzip(file: FileData, tally: ReturnType<typeof createTally>): [string, Uint8Array][] {
  const bytes = bytesOf(file)
  const isWanted = (name: string): boolean => !CLUTTER.test(tidy(name))
  try {
    // A first pass reads only the directory. No entry can then grow past the size that it states there.
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        if (isWanted(name)) tally(`${file.name}/${name}`, Math.max(size, originalSize))
        return false
      },
    })
    return Object.entries(unzipSync(bytes, { filter: ({ name }) => isWanted(name) }))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(`The archive is damaged or encrypted: ${(error as Error).message}.`, {
      file: file.name,
      hint: 'Copy or pack it again.',
    })
  }
}

/** The files, with each zip replaced by those in it. A path is only a name here: nothing is written to it. */
export function unpackFiles(files: FileData[]): HashedFile[] {
  const tally = createTally()
  const entries = files.flatMap((file): [string, Uint8Array][] => {
    if (!/\.zip$/i.test(file.name)) {
      tally(file.name, Buffer.byteLength(file.base64, 'base64'))
      return [[file.name, bytesOf(file)]]
    }
    const folder = posix.dirname(tidy(file.name))
    return unzip(file, tally).map(([name, bytes]) => [`${folder}/${name}`, bytes])
  })
  return entries.map(([name, bytes]) => ({ path: tidy(name), hash: hash('sha256', bytes), bytes }))
}

/** A zip in which the paths between the files still hold. Where some lead upwards, all lie that much deeper. */
export function packFiles(files: Omit<HashedFile, 'hash'>[]): Uint8Array {
  const climbs = files.map(({ path }) => tidy(path).split('/').lastIndexOf('..') + 1)
  const folder = 'cell/'.repeat(Math.max(...climbs))
  return zipSync(Object.fromEntries(files.map(({ path, bytes }) => [tidy(`./${folder}${path}`), bytes])))
}
