import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, posix, relative, resolve } from 'node:path'
import { isLogFile } from '@shared/compare/log-names'
import { InputError } from '@shared/input/diagnostic'
import { checkFileSize } from '@shared/input/limits'

export const LOG_LIMITS = {
  /** The entries of one folder or archive. */
  files: 100_000,
  /** An archive, and all that it expands to. Each file in it has the limit of any other text. */
  bytes: 500 * 2 ** 20,
}

/** The log files of a folder or archive. Nothing else can be read through it, whatever path an index names. */
export class LogFiles {
  /** Relative, with forward slashes, in natural order. */
  readonly paths: string[]
  /** Set for an archive that ends early, so that files are missing and the last may be incomplete. */
  cutShort = false
  private readonly byLowerCase: Map<string, string>

  constructor(
    /** The folder or archive as the user named it. */
    readonly location: string,
    private readonly readers: Map<string, () => Uint8Array>,
  ) {
    this.paths = [...readers.keys()].sort(new Intl.Collator('en', { numeric: true }).compare)
    this.byLowerCase = new Map(this.paths.map((path) => [path.toLowerCase(), path]))
  }

  static inMemory(location: string, files: Iterable<[path: string, bytes: Uint8Array]>): LogFiles {
    const readers = new Map<string, () => Uint8Array>()
    for (const [name, bytes] of files) {
      const path = posix.normalize(name.replaceAll('\\', '/'))
      if (isLogFile(path)) readers.set(path, () => bytes)
    }
    return new LogFiles(location, readers)
  }

  static inFolder(folder: string): LogFiles {
    const readers = new Map<string, () => Uint8Array>()
    const pending = [folder]
    let entries = 0
    for (const parent of pending) {
      for (const entry of readdirSync(parent, { withFileTypes: true })) {
        if (++entries > LOG_LIMITS.files) throw tooManyFiles(folder)
        const file = join(parent, entry.name)
        const path = relative(folder, file).replaceAll('\\', '/')
        if (entry.isDirectory()) pending.push(file)
        else if (isLogFile(path)) readers.set(path, () => readLogFile(file))
      }
    }
    return new LogFiles(folder, readers)
  }

  /** The folder's or archive's own name. */
  get name(): string {
    return basename(resolve(this.location)).replace(/\.(zip|tgz|tar|tar\.gz)$/i, '')
  }

  /** How messages name a file. */
  label(path: string): string {
    return join(this.location, path)
  }

  /** Finds a file that another names. Logs written on Windows have backslashes and any letter case. */
  beside(path: string, named: string): string | undefined {
    const wanted = posix.join(posix.dirname(path), named.replaceAll('\\', '/'))
    return this.readers.has(wanted) ? wanted : this.byLowerCase.get(wanted.toLowerCase())
  }

  bytes(path: string): Uint8Array {
    return this.readers.get(path)!()
  }
}

export const tooManyFiles = (file: string): InputError =>
  new InputError(`This holds more than ${LOG_LIMITS.files.toLocaleString('en')} files.`, {
    file,
    hint: 'Choose the folder of one experiment.',
  })

export const tooLarge = (file: string): InputError =>
  new InputError(`This holds more than ${LOG_LIMITS.bytes / 2 ** 20} MB of data.`, {
    file,
    hint: 'If it is an archive, unpack it and choose the folder.',
  })

function sizeOf(file: string): number {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) throw new InputError('This is not a file that can be read.', { file })
  return stats.size
}

function readLogFile(file: string): Uint8Array {
  checkFileSize(sizeOf(file), file)
  return readFileSync(file)
}

export function readArchiveFile(file: string): Uint8Array {
  if (sizeOf(file) > LOG_LIMITS.bytes) throw tooLarge(file)
  return readFileSync(file)
}
