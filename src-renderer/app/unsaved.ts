import { onScopeDispose } from 'vue'

/** Anything that holds input which the project does not have yet. */
export interface Holder {
  /** Passes on typing that it has held back. */
  flush?(): void
  /** Tries to save now. */
  settle?(): Promise<void>
  /** What leaving now would lose, in the user's words. */
  unsaved?(): string | undefined
}

/** Closing, reloading and switching project all ask these, whichever page is showing. */
export const holders = new Set<Holder>()

/** Counts for as long as the calling component or store lives. */
export function useHolder(holder: Holder): void {
  holders.add(holder)
  onScopeDispose(() => holders.delete(holder))
}
