/** Typed arrays on shared memory, so that posting them to another thread copies nothing. */
export const sharedInts = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length))
export const sharedFloats = (length: number): Float64Array =>
  new Float64Array(new SharedArrayBuffer(8 * length))

export function shareInts(values: ArrayLike<number>): Int32Array {
  const array = sharedInts(values.length)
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

/** For each key, the indices at which it stands. */
export function listsByKey(keys: ArrayLike<number>, count: number): Lists {
  const start = new Int32Array(count + 1)
  for (let i = 0; i < keys.length; i++) start[keys[i]]++
  for (let key = 0; key < count; key++) start[key + 1] += start[key]
  const items = new Int32Array(keys.length)
  for (let i = keys.length - 1; i >= 0; i--) items[--start[keys[i]]] = i
  return { start, items }
}

export const listAt = ({ start, items }: Lists, i: number): Int32Array =>
  items.subarray(start[i], start[i + 1])

export const range = (length: number): Int32Array => new Int32Array(length).map((_, i) => i)

/** Several times as fast as `flat`. */
export function flatten<T>(lists: T[][]): T[] {
  if (lists.length === 1) return lists[0]
  const items: T[] = []
  for (const list of lists) for (const item of list) items.push(item)
  return items
}

export const emptyLists = <T = number>(count: number): T[][] => Array.from({ length: count }, () => [])
