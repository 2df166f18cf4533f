import { createHash } from 'node:crypto'
import { stat } from 'node:fs/promises'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { readCell } from '@shared/cell/cell-file'
import type { Cell, CellSpec } from '@shared/cell/model'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import type { CellFiles, FileEntry } from '@worker/cell/load/cell-files'
import { checkBytes } from '@worker/cell/load/file-checks'
import { loadCell, type LoadedCell } from '@worker/cell/load/load-cell'
import { errorCode } from '../failure'
import { explainFileError } from '../files/errors'
import { readUserFile } from '../files/read'

export interface GatheredCell {
  /** With its files and their contents. */
  spec: CellSpec
  loaded: LoadedCell
  /** All warnings, with paths as the user would type them. */
  diagnostics: Diagnostic[]
}

const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']

/** The files on disk, from a folder. It keeps those that were read. */
export class FolderFiles implements CellFiles {
  private readonly entries = new Map<string, FileEntry>()
  private readonly contents = new Map<string, Uint8Array>()
  private total = 0

  constructor(private readonly folder: string) {}

  async read(path: string): Promise<FileEntry | null> {
    if (this.entries.has(path)) return this.entries.get(path)!
    const file = resolve(this.folder, path)
    const stats = await stat(file).catch((error: unknown) => {
      if (!ABSENT.includes(errorCode(error))) throw explainFileError(error, file, 'read')
    })
    if (!stats) return null
    // Opening a pipe or a device could wait or read for ever.
    if (!stats.isFile()) {
      const kind = stats.isDirectory() ? 'a folder' : 'a device or a pipe'
      throw new InputError(`This is ${kind}, not a file.`, { file: path, hint: 'Name a file.' })
    }
    checkBytes(stats.size, this.total + stats.size, path)
    const bytes = await readUserFile(file)
    const hash = createHash('sha256').update(bytes).digest('hex')
    if (!this.contents.has(hash)) this.total += bytes.length
    this.contents.set(hash, this.contents.get(hash) ?? bytes)
    this.entries.set(path, { hash, bytes: () => this.contents.get(hash)! })
    return this.entries.get(path)!
  }

  specOf(cell: Cell): CellSpec {
    const base64 = ({ buffer, byteOffset, length }: Uint8Array): string =>
      Buffer.from(buffer, byteOffset, length).toString('base64')
    return {
      kind: 'cell',
      cell,
      files: Object.fromEntries([...this.entries].map(([path, { hash }]) => [path, hash])),
      contents: Object.fromEntries([...this.contents].map(([hash, bytes]) => [hash, base64(bytes)])),
    }
  }
}

/** Loads a cell with the files that it names from a folder. Throws InputError. */
export async function gatherCell(
  cell: Cell,
  folder: string,
  locate = (diagnostic: Diagnostic): Diagnostic => diagnostic,
): Promise<GatheredCell> {
  const place = (found: Diagnostic): Diagnostic =>
    found.file === undefined || isAbsolute(found.file)
      ? locate(found)
      : { ...found, file: join(folder, found.file) }
  const files = new FolderFiles(folder)
  const loaded = await loadCell(cell, files).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.diagnostics.map(place)) : error
  })
  return { spec: files.specOf(cell), loaded, diagnostics: loaded.diagnostics.map(place) }
}

/** The same from a cell's file. `locate` gives its name and a line to what is found later. */
export async function readCellFile(
  file: string,
  bytes: Uint8Array,
): Promise<GatheredCell & { locate(diagnostic: Diagnostic): Diagnostic }> {
  const { cell, diagnostics, locate } = readCell(bytes, file)
  const gathered = await gatherCell(cell, dirname(file), locate)
  // Loading finds the warnings about places in the cell again.
  const ofEncoding = diagnostics.filter(({ at }) => !at)
  return { ...gathered, diagnostics: [...ofEncoding, ...gathered.diagnostics], locate }
}
