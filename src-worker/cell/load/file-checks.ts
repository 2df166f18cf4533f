import { CELL_LIMITS } from '@shared/cell/limits'
import { formatNumber } from '@shared/display'
import { InputError } from '@shared/input/diagnostic'
import type { FoundFile } from './finder'

const megabytes = (size: number): string => `${formatNumber(Math.ceil(size / 2 ** 20))} MB`

export const SIMPLIFY = 'Export it more coarsely, or leave out what the arm cannot come near.'

/** For a file of `size` bytes, which brings all of the cell's files to `total`. */
export function checkBytes(size: number, total: number, file: string): void {
  const check = (what: string, bytes: number, limit: number): void => {
    if (bytes <= limit) return
    throw new InputError(`${what} ${megabytes(bytes)}, and the limit is ${megabytes(limit)}.`, {
      file,
      hint: SIMPLIFY,
    })
  }
  check('The file has', size, CELL_LIMITS.fileBytes)
  check("With this one, the cell's files have", total, CELL_LIMITS.totalBytes)
}

/** The start of a file as text, for telling its kind. Without its zeros, the ASCII in UTF-16 is plain ASCII. */
export const headOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.subarray(0, 1024))
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '')
    .trimStart()

/** Refuses what a failed download or checkout leaves in a file's place. */
export function contentsOf({ path: file, bytes: read }: FoundFile): Uint8Array {
  const bytes = read()
  const refuse = (message: string, hint: string): never => {
    throw new InputError(message, { file, hint })
  }
  checkBytes(bytes.length, bytes.length, file)
  if (bytes.length === 0) refuse('The file is empty.', 'Check that it was saved in full.')
  const head = headOf(bytes)
  if (head.startsWith('version https://git-lfs'))
    refuse('The file is only a Git LFS pointer.', 'Run `git lfs pull` in its repository to get the real one.')
  if (/^<(!doctype )?html/i.test(head))
    refuse('The file is a web page.', 'Download the raw file, not the page that shows it.')
  return bytes
}
