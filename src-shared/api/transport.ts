import type { Diagnostic } from '../input/diagnostic'
import type { FileData } from './contract'
import type { Menus } from './menu'

/** `diagnostics` is empty unless the fault lies in the user's input. */
export interface Failure {
  message: string
  diagnostics: Diagnostic[]
}

export type Reply<T = unknown> = { ok: true; value: T } | { ok: false; error: Failure }

export interface EventMessage {
  name: string
  payload: unknown
}

/** What only the desktop app can do. A dialog that is dismissed gives false, or no files. */
export interface Desktop {
  /** Extensions have no dot. */
  pickFiles(extensions: string[], multiple: boolean): Promise<Reply<FileData[]>>
  saveFile(file: FileData): Promise<Reply<boolean>>
  chooseProject(purpose: 'new' | 'open' | 'copy'): Promise<Reply<boolean>>
  /** Opens, in its place on disk, a project that was dropped on the window. Takes a DOM `File`. */
  openDroppedProject(file: object): Promise<Reply<boolean>>
  /** Runs a module that the user picks, and gives the titles of its algorithms. Null if dismissed. */
  loadPlugin(): Promise<Reply<string[] | null>>
  setMenus(menus: Menus): void
  /** A choice in the native menus. */
  onCommand(listener: (id: string) => void): void
  /** Asked before the main process opens another project. False keeps this one. */
  onLeaving(mayLeave: () => Promise<boolean>): void
  /** Files other than projects that were opened from the desktop. Treat them as dropped. */
  onFiles(listener: (files: FileData[]) => void): void
}

/** The window's way to the main process. Electron's preload sets it as `window.seqwright`. */
export interface Transport {
  /** With the path of the project that the page shows, the call is refused if another has been opened since. */
  call(name: string, args: unknown, project?: string): Promise<Reply>
  onEvent(listener: (event: EventMessage) => void): void
  desktop?: Desktop
}

/**
 * The browser host serves the page at /TOKEN/, so these relative addresses carry the token.
 * POST JSON arguments to `CALL_PATH + name`, or that with `?project=PATH`, for a `Reply`.
 * `EVENTS_PATH` is an EventSource of `EventMessage`.
 */
export const CALL_PATH = 'api/call/'
export const EVENTS_PATH = 'api/events'
