/** `check` returns one of these, or else how many pairs it leaves to the plain checker. A hit is the first doubt. */
export const HIT = -1
export const GAVE_UP = -2

const MOST_DOUBTS = 64
const DOUBTS = memory.data(4 * MOST_DOUBTS, 4)

export let verdict = 0

export function conclude(value: i32): void {
  verdict = value
}

export function hit(pair: i32): void {
  verdict = HIT
  store<i32>(DOUBTS, pair)
}

export function doubtAt(place: i32): i32 {
  return load<i32>(DOUBTS + 4 * place)
}

export function doubt(pair: i32): void {
  if (verdict < 0) return
  for (let place = 0; place < verdict; place++) if (doubtAt(place) === pair) return
  if (verdict === MOST_DOUBTS) verdict = GAVE_UP
  else store<i32>(DOUBTS + 4 * verdict++, pair)
}
