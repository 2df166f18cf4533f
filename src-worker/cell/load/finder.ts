import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import type { CellFiles, FileEntry } from './cell-files'
import {
  endsAlike,
  folderOf,
  foldersAbove,
  isAbsolute,
  pathFrom,
  sharedEnd,
  showPath,
  tidyPath,
} from './paths'

export interface FoundFile extends FileEntry {
  path: string
}

/** Where a file is named: at a key of the cell, or on a line of a URDF. */
export type Place = Pick<Diagnostic, 'file' | 'line' | 'at'>

/** The paths that a name may mean, the likeliest first. */
interface Search {
  places: string[]
  /** Those that are right only if a package's folder has been renamed. */
  guesses: string[]
  /** The part of the name that a file's path should end in. */
  end: string
}

const MOST_SHOWN = 4

function unescaped(uri: string): string {
  try {
    return decodeURIComponent(uri)
  } catch {
    return uri
  }
}

/** Finds the files that a cell and its URDFs name. */
export class Finder {
  /** For each file so far: the name that it was taken for, and where that name first points. */
  private readonly taken = new Map<string, { name: string; meant: string; standsInAt?: Place }>()

  constructor(
    private readonly files: CellFiles,
    private readonly packages: string[],
    private readonly warn: (warning: Diagnostic) => void,
  ) {}

  /** Throws InputError, naming where it looked. */
  async find(noun: string, name: string, place: Place): Promise<FoundFile> {
    const { places, guesses, end } = this.searchFor(name, place)
    const meant = name.includes('://') ? name : places[0]
    let rival = ''
    for (const path of places) {
      const entry = await this.files.read(path)
      if (!entry) continue
      const earlier = this.taken.get(path)
      // It has stood in for another name, and now turns out to have its own.
      if (earlier?.standsInAt && earlier.meant !== meant) this.doubt(earlier.name, path, earlier.standsInAt)
      this.taken.set(path, { name, meant })
      return { ...entry, path }
    }
    for (const path of this.standIns(guesses, name, end, place)) {
      const earlier = this.taken.get(path)
      if (earlier && earlier.meant !== meant) {
        rival = `, and ${showPath(path)} is taken for ${showPath(earlier.name)}`
        continue
      }
      const entry = await this.files.read(path)
      if (!entry) continue
      this.taken.set(path, { name, meant, standsInAt: place })
      if (!endsAlike(path, end)) this.doubt(name, path, place)
      return { ...entry, path }
    }
    const shown = places.slice(0, MOST_SHOWN).map(showPath).join(', ')
    const looked = `It was looked for at ${shown}${places.length > MOST_SHOWN ? ' and further up' : ''}`
    const remedy = this.files.paths
      ? 'Add that file to the cell.'
      : name.startsWith('package://')
        ? 'Name the folder that holds the package in robot.packages.'
        : 'Check its name, with its letter case, and its folder.'
    throw new InputError(`The ${noun} ${showPath(name)} was not found.`, {
      ...place,
      hint: `${looked}${isAbsolute(places[0]) ? '' : ", from the cell's folder"}${rival}. ${remedy}`,
    })
  }

  private doubt(name: string, path: string, place: Place): void {
    const message = `${showPath(name)} was not found, so ${showPath(path)} stands in for it.`
    this.warn({ severity: 'warning', message, hint: 'Check that it is the same.', ...place })
  }

  private searchFor(name: string, place: Place): Search {
    const folder = place.file === undefined ? '.' : folderOf(place.file)
    const [, scheme = '', rest = name] = /^([a-z][\w+.-]+):\/\/(.*)/is.exec(name) ?? []
    // On Windows, opening \\host\share would reach the network.
    if (!['', 'file', 'package', 'model'].includes(scheme.toLowerCase()) || /^[/\\]{2}[^/\\]/.test(rest)) {
      throw new InputError(`${showPath(name)} is on a network, and Seqwright reads only local files.`, {
        ...place,
        hint: 'Save the file near the cell, and give its path.',
      })
    }
    if (scheme === '') return { places: [pathFrom(folder, rest)], guesses: [], end: tidyPath(rest) }
    const spellings = [...new Set([rest, unescaped(rest)])].map(tidyPath)
    if (scheme.toLowerCase() === 'file') {
      const paths = spellings.map((path) =>
        path.replace(/^localhost(?=\/)/, '').replace(/^\/(?=[a-z]:\/)/i, ''),
      )
      return { places: paths.map((path) => pathFrom(folder, path)), guesses: [], end: paths.at(-1)! }
    }
    const above = foldersAbove(place.file ?? '.')
    const inPackage = spellings.map((path) => path.slice(path.indexOf('/') + 1))
    const under = (folders: string[], paths: string[]): string[] =>
      folders.flatMap((folder) => paths.map((path) => tidyPath(`${folder}/${path}`)))
    // A stated folder may hold the package, or be it.
    const stated = [...under(this.packages, spellings), ...under(this.packages, inPackage)]
    return {
      places: [...new Set([...stated, ...under(above, spellings)])],
      guesses: under(above, inPackage),
      end: inPackage.at(-1)!,
    }
  }

  /** The guesses, and then the one known file whose path ends most like the name. */
  private *standIns(guesses: string[], name: string, end: string, place: Place): Generator<string> {
    yield* guesses
    const paths = this.files.paths?.() ?? []
    const shares = paths.map((path) => sharedEnd(path, end))
    const most = shares.reduce((a, b) => Math.max(a, b), 1)
    const best = paths.filter((_, i) => shares[i] === most)
    if (best.length <= 1) return yield* best
    throw new InputError(
      `${showPath(name)} could be ${best.slice(0, MOST_SHOWN).map(showPath).join(' or ')}.`,
      {
        ...place,
        hint: 'Add the files in the folders that their names have, for example as a zip.',
      },
    )
  }
}
