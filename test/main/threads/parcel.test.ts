import { expect, test } from 'vitest'
import { parcelOf, problemIn } from '@main/threads/parcel'
import { count, randomTask } from '../../support/random-tasks'

test('a task crosses to a thread whole, with its rows on shared memory', () => {
  for (const seed of count(100)) {
    const task = randomTask(seed, { processes: 6 })
    Object.assign(task.motions[0], { name: 'Naht "ü" \u0000', id: 2 ** 31 - 1, alternative: -3 })
    const parcel = parcelOf({ kind: 'sequencing', task })
    expect(parcel.rows!.numbers.buffer).toBeInstanceOf(SharedArrayBuffer)
    expect(problemIn(structuredClone(parcel))).toEqual({ kind: 'sequencing', task })
  }
})
