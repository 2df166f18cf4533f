import type { Calls, Events } from '@shared/api'
import type { ArgsOf, ResultOf } from '@shared/api/contract'
import type { Reply } from '@shared/api/transport'
import { InputError } from '@shared/input/diagnostic'
import { onScopeDispose } from 'vue'
import { desktop, transport } from './transport'

export function unwrap<T>(reply: Reply<T>): T {
  if (reply.ok) return reply.value
  const { message, diagnostics } = reply.error
  throw diagnostics.length > 0 ? new InputError(diagnostics) : new Error(message)
}

/** The project that this page shows. Ids repeat between projects, so no call may reach another. */
let project: string | undefined

/** The next project may have the same path, so the main process cannot always tell. */
let superseded = false

export function bindToProject(path: string): void {
  project ??= path
}

/** Calls the main process. A fault in the user's input is thrown as an `InputError`. */
export async function call<Name extends keyof Calls>(
  name: Name,
  args: ArgsOf<Calls[Name]>,
): Promise<ResultOf<Calls[Name]>> {
  if (superseded)
    throw new InputError('Another project has been opened meanwhile.', { hint: 'Reload the page.' })
  // Electron's IPC cannot clone Vue's proxies, and both transports must deliver the same data.
  const plain: unknown = desktop ? JSON.parse(JSON.stringify(args)) : args
  return unwrap(await transport.call(name, plain, project)) as ResultOf<Calls[Name]>
}

const bus = new EventTarget()
bus.addEventListener('project/opened', () => (superseded = true))
transport.onEvent(({ name, payload }) => bus.dispatchEvent(new CustomEvent(name, { detail: payload })))

/** Listens for as long as the calling component or store lives. */
export function useEvent<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): void {
  const relay = (event: Event): void => listener((event as CustomEvent<Events[Name]>).detail)
  bus.addEventListener(name, relay)
  onScopeDispose(() => bus.removeEventListener(name, relay), true)
}
