/** Typed arrays on shared memory, so that posting them to another thread copies nothing. */
export const sharedInts = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length))
export const sharedFloats = (length: number): Float64Array =>
  new Float64Array(new SharedArrayBuffer(8 * length))

export function shareInts(values: ArrayLike<number>): Int32Array {
  const array = sharedInts(values.length)
  array.set(values)
  return array
}

export function shareFloats(values: ArrayLike<number>): Float64Array {
  const array = sharedFloats(values.length)
  array.set(values)
  return array
}

/** Many short lists in two arrays: list i is `items[start[i]]` up to, but without, `items[start[i + 1]]`. */
export interface Lists {
  start: Int32Array
  items: Int32Array
}

export function shareLists(lists: readonly (readonly number[])[]): Lists {
  const start = sharedInts(lists.length + 1)
  lists.forEach((list, i) => (start[i + 1] = start[i] + list.length))
  const items = sharedInts(start[lists.length])
  lists.forEach((list, i) => list.forEach((item, k) => (items[start[i] + k] = item)))
  return { start, items }
}

export const listAt = ({ start, items }: Lists, i: number): Int32Array =>
  items.subarray(start[i], start[i + 1])

export const range = (length: number): Int32Array => new Int32Array(length).map((_, i) => i)

export const emptyLists = <T = number>(count: number): T[][] => Array.from({ length: count }, () => [])
