import { Thread } from './thread'

interface Request {
  count: number
  liked?: Thread
  grant(threads: Thread[] | null): void
}

/** Lends out warm threads, first come first served, and replaces those that die. */
export class Roster {
  private idle: Thread[] = []
  private readonly lent = new Set<Thread>()
  private readonly waiting = new Set<Request>()
  private closed = false

  constructor(
    private readonly size: number,
    private readonly createThread = () => new Thread(),
  ) {}

  get busy(): Thread[] {
    return [...this.lent]
  }

  /** Starts threads ahead of need. */
  warm(count: number): void {
    while (this.idle.length + this.lent.size < count) this.idle.push(this.createThread())
  }

  /**
   * Gives null if aborted or closed while waiting. More than `size` threads are lent once all are free.
   * `liked` is lent first if it is idle.
   */
  borrow(count: number, signal?: AbortSignal, liked?: Thread): Promise<Thread[] | null> {
    return new Promise((resolve) => {
      if (this.closed || signal?.aborted) return resolve(null)
      const withdraw = (): void => {
        request.grant(null)
        this.serve()
      }
      const request: Request = {
        count,
        liked,
        grant: (threads) => {
          this.waiting.delete(request)
          signal?.removeEventListener('abort', withdraw)
          resolve(threads)
        },
      }
      signal?.addEventListener('abort', withdraw)
      this.waiting.add(request)
      this.serve()
    })
  }

  giveBack(threads: Thread[]): void {
    for (const thread of threads) this.lent.delete(thread)
    this.idle.unshift(...threads)
    this.serve()
  }

  async close(): Promise<void> {
    this.closed = true
    for (const request of this.waiting) request.grant(null)
    await Promise.all([...this.idle, ...this.lent].map((thread) => thread.terminate()))
  }

  private serve(): void {
    this.idle = this.idle.filter((thread) => thread.alive)
    for (const { count, liked, grant } of this.waiting) {
      if (this.lent.size > 0 && this.lent.size + count > this.size) return
      this.idle.sort((a, b) => Number(b === liked) - Number(a === liked))
      const threads = Array.from({ length: count }, () => this.idle.shift() ?? this.createThread())
      for (const thread of threads) this.lent.add(thread)
      grant(threads)
    }
  }
}
