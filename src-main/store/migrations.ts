import { existsSync, realpathSync, renameSync, rmSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { COMPARE_TABLES } from './format-1/compare'
import { CORE_TABLES } from './format-1/core'
import { EXPERIMENT_TABLES } from './format-1/experiments'
import { FILE_TABLES } from './format-2/files'
import { LOG_SUFFIXES } from './place'

/** "SEQW", in the header field that SQLite keeps for telling whose file it is. */
export const APPLICATION_ID = 0x53455157

/** The SQL that leads from each format to the next. Once released, an entry never changes. */
export const MIGRATIONS: readonly string[] = [CORE_TABLES + EXPERIMENT_TABLES + COMPARE_TABLES, FILE_TABLES]

export const formatOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number

function keepBackup(db: Database): void {
  const stem = `${db.name.replace(/\.seqw$/i, '')}.format-${formatOf(db)}`
  const temporary = `${stem}.tmp`
  let backup = `${stem}.seqw`
  for (let n = 2; existsSync(backup); n++) backup = `${stem}-${n}.seqw`
  try {
    rmSync(temporary, { force: true })
    db.prepare('VACUUM INTO ?').run(temporary)
    renameSync(temporary, backup)
  } finally {
    rmSync(temporary, { force: true })
  }
}

/** A new project has no log yet, so one at its name belongs to a file that has gone, and may still be in use. */
function removeStrayLog(db: Database): void {
  if (db.pragma('journal_mode', { simple: true }) === 'wal') return
  for (const suffix of LOG_SUFFIXES) rmSync(realpathSync(db.name) + suffix, { force: true })
}

/** Brings a project to the newest format in one transaction, after keeping a copy of it as it was. */
export function migrate(db: Database, migrations: readonly string[]): void {
  if (formatOf(db) === migrations.length) return
  if (formatOf(db) > 0) keepBackup(db)
  db.transaction(() => {
    // Read again under the lock, since another process may have been first.
    if (formatOf(db) === 0) removeStrayLog(db)
    for (const sql of migrations.slice(formatOf(db))) db.exec(sql)
    db.pragma(`application_id = ${APPLICATION_ID}`)
    db.pragma(`user_version = ${migrations.length}`)
  }).immediate()
}
