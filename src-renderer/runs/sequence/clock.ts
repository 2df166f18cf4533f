import { computed, onScopeDispose, reactive, ref } from 'vue'

const SPEEDS = [1, 2, 4, 0.25, 0.5]

/** A moment on a timeline, which can be played, paused and moved. */
export interface Clock {
  readonly time: number
  readonly length: number
  /** False while the whole is shown, and no moment of it. */
  readonly started: boolean
  /** Counts every change of the moment, also to the same time. */
  readonly moves: number
  readonly playing: boolean
  readonly speed: number
  changeSpeed(): void
  toggle(): void
  seek(time: number): void
  stopAt(time: number): void
  reset(): void
}

/** At normal speed, the whole length takes `milliseconds`. */
export function useClock(lengthOf: () => number, milliseconds: () => number): Clock {
  const length = computed(lengthOf)
  const time = ref(0)
  const started = ref(false)
  const moves = ref(0)
  const speed = ref(1)
  const playing = ref(false)
  let frame = 0

  function seek(to: number): void {
    time.value = Math.max(0, Math.min(length.value, to))
    started.value = true
    moves.value++
  }

  function pause(): void {
    cancelAnimationFrame(frame)
    playing.value = false
  }

  function play(): void {
    let before: number | undefined
    const advance = (now: number): void => {
      seek(time.value + (speed.value * (now - (before ?? now)) * length.value) / (milliseconds() || 1))
      before = now
      if (time.value < length.value) frame = requestAnimationFrame(advance)
      else pause()
    }
    if (time.value >= length.value) seek(0)
    playing.value = true
    frame = requestAnimationFrame(advance)
  }

  function stopAt(to: number): void {
    pause()
    seek(to)
  }

  function reset(): void {
    stopAt(0)
    started.value = false
  }

  onScopeDispose(pause)
  const toggle = (): void => (playing.value ? pause() : play())
  const changeSpeed = (): void =>
    void (speed.value = SPEEDS[(SPEEDS.indexOf(speed.value) + 1) % SPEEDS.length])
  return reactive({ time, length, started, moves, playing, speed, changeSpeed, toggle, seek, stopAt, reset })
}
