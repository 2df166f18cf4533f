import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import type { Project } from '../store/project'
import type { Pool } from '../threads/pool'

/** The background work that reads an open project, each on a connection of its own. */
export class Readers {
  private readonly running = new Set<Promise<unknown>>()

  constructor(
    private readonly project: Project,
    private readonly pool: Pool,
  ) {}

  async run<Result>(name: string, input: object): Promise<Result> {
    const work = this.read(name, input)
    this.running.add(work)
    try {
      return (await work) as Result
    } finally {
      this.running.delete(work)
    }
  }

  async finished(): Promise<void> {
    await Promise.allSettled(this.running)
  }

  private async read(name: string, input: object): Promise<unknown> {
    const keeper = this.project.keeper!
    const readFrom = (project: string): Promise<unknown> =>
      this.pool.background<(input: object) => unknown>(name, { ...input, project })
    for (keeper.look(); !keeper.place.lost;) {
      const { path } = keeper.place
      // The project's own path may be a link, whose name is the one that the user knows.
      const work = readFrom(keeper.place.isAt(this.project.path) ? this.project.path : path)
      await Promise.allSettled([work])
      keeper.look()
      // Otherwise the thread may have found no file there, or another.
      if (!keeper.place.lost && keeper.place.path === path) return work
    }
    return this.fromCopy(readFrom)
  }

  private async fromCopy(readFrom: (path: string) => Promise<unknown>): Promise<unknown> {
    const folder = await mkdtemp(join(tmpdir(), 'seqwright-'))
    try {
      const copy = join(folder, basename(this.project.path))
      await this.project.backUp(copy)
      return await readFrom(copy)
    } finally {
      await rm(folder, { recursive: true, force: true })
    }
  }
}
