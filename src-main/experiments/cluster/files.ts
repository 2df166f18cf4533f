import { hash as digest, randomUUID } from 'node:crypto'
import type { Redis } from 'ioredis'
import { withoutContents } from '@shared/cell/contents'
import type { ProblemSpec } from '@shared/search/problem-spec'
import { fileKey } from './protocol'

/** How long a file stays in Redis once no experiment asks for it. */
const KEPT_SECONDS = 3600
/** Redis answers after each piece, so a slow line is not taken for a dead one. */
const PIECE_BYTES = 2 ** 20
/** They hold their files, so few are kept. */
const CACHED_CELLS = 4

async function upload(client: Redis, key: string, bytes: Buffer): Promise<void> {
  const part = `${key}:${randomUUID()}`
  await client.set(part, '', 'EX', KEPT_SECONDS)
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    await client.append(part, bytes.subarray(at, at + PIECE_BYTES))
  }
  // If Redis dropped the part meanwhile, a worker finds the file wrong or missing, and it is sent again.
  await client.rename(part, key)
}

/** Sees to it that Redis holds the files of these problems, each once, and for a while longer. */
export async function shareFiles(client: Redis, problems: ProblemSpec[]): Promise<void> {
  for (const problem of new Set(problems)) {
    if (problem.kind !== 'cell') continue
    const shared = Object.entries(problem.contents ?? {}).map(async ([hash, base64]) => {
      const isThere = await client.expire(fileKey(hash), KEPT_SECONDS)
      if (!isThere) await upload(client, fileKey(hash), Buffer.from(base64, 'base64'))
    })
    await Promise.all(shared)
  }
}

/** Gives a worker's cells their files. A cell that comes again is the same object, which a thread has ready. */
export class FileFetcher {
  private readonly cells = new Map<string, Promise<ProblemSpec | null>>()

  constructor(private readonly client: Redis) {}

  /** Null if Redis has lost a file. The experiment sends it again with the run. */
  async complete(problem: ProblemSpec): Promise<ProblemSpec | null> {
    if (problem.kind !== 'cell') return problem
    const key = digest('sha256', JSON.stringify(withoutContents(problem)))
    if (!this.cells.has(key)) {
      if (this.cells.size >= CACHED_CELLS) this.cells.delete(this.cells.keys().next().value!)
      const fetched = this.fetch([...new Set(Object.values(problem.files))]).catch(() => null)
      this.cells.set(
        key,
        fetched.then((contents) => contents && { ...problem, contents }),
      )
    }
    const whole = await this.cells.get(key)!
    if (!whole) this.cells.delete(key)
    return whole
  }

  private async fetch(hashes: string[]): Promise<Record<string, string> | null> {
    const contents: [string, string][] = []
    for (const hash of hashes) {
      const bytes = await this.client.getBuffer(fileKey(hash))
      if (!bytes) return null
      if (digest('sha256', bytes) !== hash) {
        await this.client.del(fileKey(hash))
        return null
      }
      contents.push([hash, bytes.toString('base64')])
    }
    return Object.fromEntries(contents)
  }
}
