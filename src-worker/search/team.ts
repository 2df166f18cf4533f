import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads'

/** By its global name, so that the library's types need none of Node's. */
type Port = InstanceType<typeof MessagePort>

/** What one thread of a run needs to reach the others. Transfer `ports` along with it. */
export interface Seat {
  lane: number
  /** One port per lane, and null for this one. */
  ports: (Port | null)[]
  signals: Int32Array
}

/** Indices into the signals. From LOST on, there is one for each lane. */
const HALT = 0
const MAIL = 1
const FAULTY = 2
const LOST = 3

const CANCELLED = 1
const DONE = 2

/** Sent in place of a gathered message by a lane that has ended, so that nobody waits for it. */
const LEFT = 'left'
type Letter = typeof LEFT | { gathered: boolean; body: unknown }

export function createSeats(threads: number): Seat[] {
  const signals = new Int32Array(new SharedArrayBuffer(4 * (LOST + threads)))
  const seats = Array.from({ length: threads }, (_, lane): Seat => ({
    lane,
    ports: Array(threads).fill(null),
    signals,
  }))
  for (let a = 0; a < threads; a++) {
    for (let b = a + 1; b < threads; b++) {
      const { port1, port2 } = new MessageChannel()
      seats[a].ports[b] = port1
      seats[b].ports[a] = port2
    }
  }
  return seats
}

function raise(signals: Int32Array, reason: number): void {
  Atomics.compareExchange(signals, HALT, 0, reason)
  wake(signals)
}

function wake(signals: Int32Array): void {
  Atomics.add(signals, MAIL, 1)
  Atomics.notify(signals, MAIL)
}

/** Stops every lane of a run, from any thread. They return their best so far. */
export const cancel = (seat: Seat): void => raise(seat.signals, CANCELLED)

/** Tells the other lanes, from any thread, not to wait for one whose thread has died, nor to trust its bounds. */
export function markLost({ signals, lane }: Seat): void {
  Atomics.store(signals, FAULTY, 1)
  Atomics.store(signals, LOST + lane, 1)
  wake(signals)
}

/** The threads of one run. Each is a lane that runs the same algorithm on its own random numbers. */
export class Team {
  readonly lane: number
  readonly size: number
  private readonly gathered: unknown[][]
  private readonly left: boolean[]
  private posted: unknown[] = []

  constructor(private readonly seat: Seat = createSeats(1)[0]) {
    this.lane = seat.lane
    this.size = seat.ports.length
    this.gathered = seat.ports.map(() => [])
    this.left = seat.ports.map(() => false)
  }

  get halted(): boolean {
    return Atomics.load(this.seat.signals, HALT) !== 0
  }

  get cancelled(): boolean {
    return Atomics.load(this.seat.signals, HALT) === CANCELLED
  }

  /** False once a part of any lane has broken down. Lanes trade their bounds, so none can tell which it gave. */
  get trustsBounds(): boolean {
    return Atomics.load(this.seat.signals, FAULTY) === 0
  }

  distrustBounds(): void {
    Atomics.store(this.seat.signals, FAULTY, 1)
  }

  /** Tells the other lanes that the run is decided. */
  halt(): void {
    raise(this.seat.signals, DONE)
  }

  /**
   * Waits for every lane's message and returns them in lane order, so the result does not depend on
   * timing. A lane that has ended, or that is silent when the run halts, gives undefined.
   */
  gather<T>(message: T): (T | undefined)[] {
    this.send({ gathered: true, body: message })
    for (;;) {
      const mail = Atomics.load(this.seat.signals, MAIL)
      this.collect()
      const complete = this.gathered.every(
        (queue, lane) => lane === this.lane || queue.length > 0 || this.hasGone(lane),
      )
      if (complete || this.halted) break
      Atomics.wait(this.seat.signals, MAIL, mail)
    }
    return this.gathered.map((queue, lane) =>
      lane === this.lane ? message : (queue.shift() as T | undefined),
    )
  }

  /** Sends to the other lanes without waiting. */
  post(message: unknown): void {
    this.send({ gathered: false, body: message })
  }

  /** What the other lanes have posted since the last call. It depends on timing. */
  poll<T>(): T[] {
    this.collect()
    const messages = this.posted as T[]
    this.posted = []
    return messages
  }

  leave(): void {
    this.send(LEFT)
    for (const port of this.seat.ports) port?.close()
  }

  private hasGone(lane: number): boolean {
    return this.left[lane] || Atomics.load(this.seat.signals, LOST + lane) !== 0
  }

  private send(letter: Letter): void {
    for (const port of this.seat.ports) port?.postMessage(letter)
    wake(this.seat.signals)
  }

  private collect(): void {
    this.seat.ports.forEach((port, lane) => {
      for (let received; port && (received = receiveMessageOnPort(port));) {
        const letter = received.message as Letter
        if (letter === LEFT) this.left[lane] = true
        else if (letter.gathered) this.gathered[lane].push(letter.body)
        else this.posted.push(letter.body)
      }
    })
  }
}
