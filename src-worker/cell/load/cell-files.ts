import type { CellSpec } from '@shared/cell/model'
import { InputError } from '@shared/input/diagnostic'
import { tidyPath } from './paths'

export interface FileEntry {
  /** The SHA-256 of its bytes, in hex. */
  hash: string
  /** Not called for a mesh that this thread has already read. */
  bytes(): Uint8Array
}

/** Where a cell's files come from: a folder, a project or a message. Paths are from the cell's folder. */
export interface CellFiles {
  /** Null if there is no such file. */
  read(path: string): Promise<FileEntry | null>
  /** All that there are, where that is known. A file that is not in its place is then sought among them. */
  paths?(): string[]
}

/** The files that a spec names, by default with the contents that it carries. */
export function filesOf(spec: CellSpec, bytesOf?: (hash: string) => Uint8Array | undefined): CellFiles {
  const hashes = new Map(Object.entries(spec.files).map(([path, hash]) => [tidyPath(path), hash]))
  const carried = (hash: string, file: string): Uint8Array => {
    const content = spec.contents?.[hash]
    if (typeof content === 'string') return Buffer.from(content, 'base64')
    throw new InputError('The cell came without the contents of this file.', { file, hint: 'Add it again.' })
  }
  return {
    async read(path) {
      const hash = hashes.get(path)
      return hash === undefined ? null : { hash, bytes: () => bytesOf?.(hash) ?? carried(hash, path) }
    },
    paths: () => [...hashes.keys()],
  }
}
