import { nextTick } from 'vue'
import { ask } from './feedback'
import { desktop } from './transport'
import { holders } from './unsaved'

/** The user has agreed to lose what is unsaved, and has done nothing since. */
let agreed = false
let restarting = false

function flush(): void {
  // Some fields, such as those of a table, pass their text on only when they are left.
  const field = document.activeElement
  if (field instanceof HTMLInputElement) {
    field.blur()
    field.focus()
  }
  for (const holder of holders) holder.flush?.()
}

const unsaved = (): string[] => [...holders].flatMap((holder) => holder.unsaved?.() ?? [])

/** Saves what can be saved, and asks about the rest. To be awaited before another project is opened. */
export async function mayLeave(): Promise<boolean> {
  flush()
  await nextTick()
  await Promise.allSettled([...holders].map((holder) => holder.settle?.()))
  const left = unsaved()
  if (left.length === 0) return true
  const question = `Opening another project loses your last edits to ${new Intl.ListFormat('en').format(left)}.`
  agreed = (await ask('Your last edits are not saved', question, ['Leave without them'])) === 0
  return agreed
}

/** Loads the page afresh. If another window has switched project, this one still asks about its edits. */
export function restart(): void {
  restarting = agreed
  history.replaceState(null, '', '#/')
  location.reload()
}

/** The browser puts the question itself, and the desktop app does in `will-prevent-unload`. */
export function guardLeaving(): void {
  // Two listeners, so that what a field does on its next tick happens between them.
  window.addEventListener('beforeunload', flush)
  window.addEventListener('beforeunload', (event) => {
    if (restarting || unsaved().length === 0) return
    event.preventDefault()
    // Electron's documentation asks for this as well.
    event.returnValue = true
  })
  for (const type of ['keydown', 'pointerdown']) window.addEventListener(type, () => (agreed = false), true)
  desktop?.onLeaving(mayLeave)
}
