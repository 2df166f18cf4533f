// A process that the fault tests start, limit and kill. It prints a line for each thing that it has been
// told is stored.
import fs, { writeSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import Sqlite from 'better-sqlite3'
import { toFailure } from '@main/failure'
import { writeWholeFile } from '@main/files/write'
import { RunQueue } from '@main/runs/queue'
import { Project, withProject } from '@main/store/project'
import { readProject } from '@main/store/read-project'
import { Pool } from '@main/threads/pool'
import { jobOf, tinyTask } from '../tasks'
import { cellNumbered, editNumbered, migrationsUpTo } from './script'

const [part, file, argument] = process.argv.slice(2)
const say = (message: unknown) => writeSync(1, `${JSON.stringify(message)}\n`)

/** Permissions do not bind root, so it first loads what it needs and then becomes nobody. */
function asUser(work: () => unknown) {
  new Sqlite(':memory:').close()
  if (argument === 'blind') {
    // As on Windows, where it knows nothing of ACLs.
    fs.accessSync = () => {}
    syncBuiltinESMExports()
  }
  if (process.getuid!() === 0) process.setuid!(65_534)
  return work()
}

const PARTS: Record<string, () => unknown> = {
  edit: () =>
    withProject(file, ({ tasks, revisions }) => {
      for (let n = Number(argument) + 1; ; n++) {
        tasks.save(1, editNumbered(n))
        if (n % 5 === 0) revisions.keep(1)
        say(n)
      }
    }),

  'edit-cell': () =>
    withProject(file, ({ tasks, revisions }) => {
      for (let n = Number(argument) + 1; ; n++) {
        tasks.save(2, cellNumbered(n))
        if (n % 5 === 0) revisions.keep(2)
        say(n)
      }
    }),

  upgrade: () => {
    new Sqlite(':memory:').close()
    say('opening')
    new Project(file)
    say('open')
  },

  run: async () => {
    const project = new Project(file)
    const queue = new RunQueue(project, new Pool(1), () => {})
    const job = jobOf(tinyTask(), { budget: { evaluations: 200 } })
    const revisionId = project.revisions.adopt('Tiny', job)
    for (;;) {
      const { id, ended } = queue.submit(revisionId, job)
      say({ id })
      say({ id, best: (await ended).value })
    }
  },

  migrate: () => {
    for (let format = Number(argument); ; format++) {
      say(format)
      new Project(file, { migrations: migrationsUpTo(format + 1) }).close()
    }
  },

  export: () => writeWholeFile(file, 'x'.repeat(2 ** 22)),

  'open-as-user': () => asUser(() => new Project(file).close()),

  'read-as-user': () => asUser(() => readProject(file, ({ tasks }) => say(tasks.summary(1).name))),
}

try {
  await PARTS[part]()
} catch (error) {
  console.error(toFailure(error).message)
  process.exitCode = 2
}
