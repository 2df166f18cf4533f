import { InputError } from './diagnostic'
import { formatNumber } from '../display'

/** What Seqwright accepts, set well above what real jobs need. docs/task-language.md states each. */
export const LIMITS = {
  fileBytes: 128 * 2 ** 20,
  /** Of a .seq or TSPLIB file. */
  lines: 4_000_000,
  /** Of a line, or a run of text in XML. */
  lineLength: 10_000_000,
  /** Of a TSPLIB file. */
  nodes: 1_000_000,
  /** Rows, and columns, of a cost or changeover matrix. */
  matrixSize: 5000,
  /** Values in one position. */
  dimensions: 100,
  /** IDs are kept in 32-bit arrays. */
  id: 2 ** 31 - 1,
  /** Squares and sums of numbers up to this stay finite. */
  magnitude: 1e100,
  /** Levels of XML elements, or of JSON lists and objects. */
  nesting: 200,
  xmlElements: 3_000_000,
  /** JSON lists and objects in one file. */
  jsonContainers: 5_000_000,
  /** Members of one JSON list or object. */
  jsonMembers: 4_000_000,
  /** Places kept for one repeated mistake; the rest are only counted. */
  repeats: 1000,
  /** Errors, repeats included, at which reading a file stops. */
  errors: 100_000,
} as const

/** Call this before reading a file, so that a huge one is never held in memory. */
export function checkFileSize(bytes: number, file: string): void {
  if (bytes <= LIMITS.fileBytes) return
  const megabytes = (size: number): string => `${formatNumber(Math.ceil(size / 2 ** 20))} MB`
  throw new InputError(`The file has ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`, {
    file,
    hint: 'Split the job into several files.',
  })
}
