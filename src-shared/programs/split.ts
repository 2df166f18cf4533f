/** Parts of at most `most` in size. Each ends at the last place that `suits`, or where it must if it has none. */
export function split<T>(
  items: T[],
  most: number,
  sizeOf: (item: T) => number,
  suits: (next: number) => boolean,
  { forced }: { forced: boolean },
): T[][] {
  const parts: T[][] = []
  for (let first = 0; first < items.length;) {
    let [end, best, size] = [first + 1, first, sizeOf(items[first])]
    for (; end < items.length; end++) {
      if (suits(end)) best = end
      size += sizeOf(items[end])
      if (size > most && (forced || best > first)) break
    }
    if (end < items.length && best > first) end = best
    parts.push(items.slice(first, end))
    first = end
  }
  return parts
}
