import { shallowRef } from 'vue'
import { holders, type Holder } from './unsaved'

/**
 * Saves the latest state. One save is under way at a time, so an older state never overwrites a newer.
 * Until all is saved it objects to leaving, even after its page has gone.
 */
export class Autosave implements Holder {
  readonly status = shallowRef<'saved' | 'saving' | 'failed'>('saved')
  private pending = false
  private writing: Promise<void> = Promise.resolve()
  private failure: unknown

  constructor(
    /** Names what it saves, for the user. */
    readonly unsaved: () => string,
    private readonly write: () => Promise<void>,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  request(): void {
    this.pending = true
    holders.add(this)
    if (this.status.value !== 'saving') this.writing = this.drain()
  }

  /** Resolves once everything is on disk, trying again after a failure. Rejects if it is not. */
  async settle(): Promise<void> {
    if (this.status.value === 'failed') this.request()
    await this.writing
    if (this.status.value === 'failed') throw this.failure
  }

  private async drain(): Promise<void> {
    const failedBefore = this.status.value === 'failed'
    this.status.value = 'saving'
    try {
      while (this.pending) {
        // Encoding a large task takes a while, so it does not share a frame with the edit.
        await new Promise((resolve) => setTimeout(resolve))
        this.pending = false
        await this.write()
      }
      this.status.value = 'saved'
      holders.delete(this)
    } catch (error) {
      this.failure = error
      this.status.value = 'failed'
      if (!failedBefore) this.onFailure(error)
    }
  }
}
