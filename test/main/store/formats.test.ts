import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { MIGRATIONS } from '@main/store/migrations'
import { startApp } from '../../support/app'
import { temporaryFolder } from '../../support/folder'

const schemaOf = (db: Database) =>
  db
    .prepare<[], string>('SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name')
    .pluck()
    .all()
    .map((sql) => sql.replace(/--.*/g, '').replace(/\s+/g, ' '))

// make-fixture.ts makes these files. Every later version must read each of them.
describe.for(MIGRATIONS.map((_, i) => i + 1))('a project of format %i', (format) => {
  const stem = join(import.meta.dirname, `../../fixtures/format-${format}`)

  function copyOfFixture() {
    const folder = temporaryFolder()
    copyFileSync(`${stem}.seqw`, join(folder, 'test.seqw'))
    return folder
  }

  test('has the tables that its migrations make, and a record in each', () => {
    const fixture = new Sqlite(join(copyOfFixture(), 'test.seqw'))
    expect(schemaOf(new Sqlite(':memory:').exec(MIGRATIONS.slice(0, format).join(';')))).toEqual(
      schemaOf(fixture),
    )
    for (const table of fixture
      .prepare(`SELECT name FROM sqlite_schema WHERE type = 'table'`)
      .pluck()
      .all()) {
      expect(fixture.prepare(`SELECT 1 FROM ${table}`).get(), `a record in ${table}`).toBeDefined()
    }
    fixture.close()
  })

  test('gives the answers that it gave when it was made, and can be worked on', async () => {
    const { call, runEnded } = await startApp({ folder: copyOfFixture(), threads: 1 })
    for (const line of readFileSync(`${stem}.jsonl`, 'utf8').trim().split('\n')) {
      const { name, args, answer } = JSON.parse(line)
      expect(await call(name, args), name).toMatchObject(answer)
    }
    const [{ request }] = await call('comparisons/list')
    expect((await call('compare/compute', request)).comparison).not.toBeNull()
    for (const { id, best } of (await call('runs/list')).runs.filter(({ kind }) => kind === 'cell')) {
      expect((await call('cells/cycle', { id }))!.time).toBeCloseTo(best!, 2)
    }
    await call('compare/behaviour', { kind: 'imported', id: 1 })
    expect((await runEnded((await call('runs/continue', { id: 1 })).id)).best).toBe(10)
  })
})
