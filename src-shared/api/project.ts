import { z } from 'zod'
import { returns, type FileData } from './contract'
import { fileSchema, noArgs } from './schemas'
import { nameSchema } from '../search/schemas'

export interface ProjectInfo {
  /** The file's name without `.seqw`. */
  name: string
  path: string
}

/** What has become of the file of an open project. */
export interface FileNotice {
  /**
   * A file that has `moved` is followed. One that is `lost` was deleted, replaced or moved out of sight;
   * on closing, changes that it missed are `recovered` into a new file, or else `unrecovered`.
   */
  kind: 'moved' | 'lost' | 'recovered' | 'unrecovered'
  from: string
  /** Where the project is now, or else where it was last. */
  path: string
  reason?: string
}

export interface AppInfo {
  version: string
  /** The size of the thread pool, and the default for a run. */
  cores: number
  /** A project is always open: the last one used, or a first one that the app makes. */
  project: ProjectInfo
  /** Newest first, without the open one. */
  recent: ProjectInfo[]
  /** Absent while the file is where it was opened. */
  notice?: FileNotice
  /** Changes are waiting for another program to unlock the project. */
  locked?: boolean
  /** The file is on a network share. */
  onShare?: boolean
}

/** The desktop app has native dialogs in place of `new`, `upload` and `download`; see `Desktop`. */
export const projectCalls = {
  'project/info': returns<AppInfo>()(noArgs),
  /** Makes a project in the app's own folder, and opens it. */
  'project/new': returns<ProjectInfo>()(z.object({ name: nameSchema })),
  /** Keeps a copy of the file in the app's own folder, and opens it. */
  'project/upload': returns<ProjectInfo>()(z.object({ file: fileSchema })),
  /** Refuses a path that is not in `AppInfo.recent`. */
  'project/open-recent': returns<ProjectInfo>()(z.object({ path: z.string() })),
  /** Writes a project whose file is lost to a new one, and opens that. */
  'project/recover': returns<ProjectInfo>()(noArgs),
  'project/download': returns<FileData>()(noArgs),
}

export interface ProjectEvents {
  /** Another project is open, so every id that the window holds is void. */
  'project/opened': ProjectInfo
  /** Another process wrote to the project; lists may be out of date. */
  'project/changed': null
  'project/file': FileNotice
  /** `AppInfo.locked` has changed. */
  'project/locked': null
  /** Work in the background went wrong, such as storing a run on a full disk. */
  'project/fault': { message: string }
}
