import { posix } from 'node:path'

/** With forward slashes, and without steps that lead nowhere. It is the same on every system. */
export const tidyPath = (path: string): string => posix.normalize(path.replaceAll('\\', '/'))

export const isAbsolute = (path: string): boolean => /^([a-z]:)?[/\\]/i.test(path)

export const folderOf = (path: string): string => posix.dirname(path)

export const pathFrom = (folder: string, path: string): string =>
  tidyPath(isAbsolute(path) ? path : `${folder}/${path}`)

/** A relative path does not show where the root is. */
const MOST_LEVELS = 12

/** A file's folder and those above it, the nearest first. */
export function foldersAbove(file: string): string[] {
  const folders = [folderOf(file)]
  while (folders.length < MOST_LEVELS && !/^(\/|[a-z]:)$/i.test(folders.at(-1)!))
    folders.push(posix.join(folders.at(-1)!, '..'))
  return folders
}

/** In how many of their last steps two paths agree, in any letter case. */
export function sharedEnd(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.normalize().toLowerCase().split('/').reverse())
  const differs = first.findIndex((step, i) => step !== second[i])
  return differs < 0 ? first.length : differs
}

const stepsOf = (path: string): number => path.split('/').filter((step) => !/^\.*$/.test(step)).length

/** Whether one path is the end of the other. */
export const endsAlike = (a: string, b: string): boolean =>
  sharedEnd(a, b) >= Math.min(stepsOf(a), stepsOf(b))

/** Whole, unlike `quote`, since the end of a path says the most. */
export const showPath = (path: string): string => `"${path.slice(-1000).replace(/\p{Cc}/gu, ' ')}"`
