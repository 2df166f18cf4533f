import { existsSync, rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import type { Database } from 'better-sqlite3'
import { stemOf } from '@shared/formats/lines'
import { Claims } from './claims'
import { explainStoreError } from './errors'
import { openDatabase } from './open'

function writeInto(db: Database, folder: string, stem: string): string {
  let file = join(folder, `${stem} (recovered).seqw`)
  for (let n = 2; existsSync(file) || existsSync(`${file}-wal`); n++) {
    file = join(folder, `${stem} (recovered ${n}).seqw`)
  }
  try {
    db.prepare('VACUUM INTO ?').run(file)
  } catch (error) {
    rmSync(file, { force: true })
    throw explainStoreError(error, file)
  }
  const copy = openDatabase(file)
  try {
    new Claims(copy).sweep(() => false)
  } finally {
    copy.close()
  }
  return file
}

/**
 * Writes a project whose file is lost to a new one, and returns its path: beside the old, or else in the
 * user's home folder. It is synchronous, since a system that shuts down leaves no later moment.
 */
export function writeRecovery(db: Database, lostFile: string): string {
  try {
    return writeInto(db, dirname(lostFile), stemOf(lostFile))
  } catch {
    return writeInto(db, homedir(), stemOf(lostFile))
  }
}
