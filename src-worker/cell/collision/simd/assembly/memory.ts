/** Where the caller puts the numbers of a call that has too many for arguments. */
export const INBOX = memory.data(8 * 64, 16)

export function inbox(place: i32): f64 {
  return load<f64>(INBOX + 8 * place)
}

let used: usize = 0

/** Zeroed. Nothing is freed by itself: `forgetAll` frees everything. */
export function allocate(bytes: usize): usize {
  const start = ((__heap_base + 15) & ~15) + used
  used += (bytes + 15) & ~15
  const lacking = i32((start + bytes + 15) >> 16) + 1 - memory.size()
  if (lacking > 0 && memory.grow(max(lacking, 32)) < 0) unreachable()
  memory.fill(start, 0, bytes)
  return start
}

export function create<T>(): T {
  return changetype<T>(allocate(offsetof<T>()))
}

export function bytesUsed(): usize {
  return used
}

export function forgetAll(): void {
  used = 0
}
