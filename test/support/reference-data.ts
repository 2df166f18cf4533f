import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The folder of outside tasks, logs and their right answers. */
export const DATA = process.env.REFERENCE_DATA ?? join(import.meta.dirname, '../../../shared/data')

if (!existsSync(DATA)) throw new Error(`${DATA} does not exist. Set REFERENCE_DATA to the reference data.`)

/** A path in each root of the data, relative to DATA: `more/` holds further cases in the same layouts. */
export const inEachRoot = (path: string): string[] => [path, `more/${path}`]

/** What a folder holds in either root, as paths relative to DATA. */
export const entriesOf = (folder: string): string[] =>
  inEachRoot(folder).flatMap((path) => readdirSync(join(DATA, path)).map((name) => `${path}/${name}`))

/** The folders of one kind that hold the given file. */
export const foldersWith = (kind: string, file: string): string[] =>
  entriesOf(kind).filter((folder) => existsSync(join(DATA, folder, file)))
