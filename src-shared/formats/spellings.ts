import { quote } from '../input/diagnostic'
import type { ImportLog } from './import-log'

/** The same for names that differ only in case, outer spaces or Unicode form. */
export const foldedName = (name: string): string => name.normalize('NFKC').trim().toUpperCase().toLowerCase()

const MOST_WARNINGS = 5

/** Gives each name its first spelling. */
export class Spellings {
  private readonly first = new Map<string, string>()
  private readonly known = new Map<string, string>()
  private warnings = 0

  constructor(private readonly log: ImportLog) {}

  of(name: string): string {
    if (this.known.has(name)) return this.known.get(name)!
    const key = foldedName(name)
    if (!this.first.has(key)) this.first.set(key, name.trim())
    else if (this.warnings++ < MOST_WARNINGS)
      this.log.warn(
        `${quote(name)} is taken as ${quote(this.first.get(key)!)}, as it differs only in case, spaces or Unicode form.`,
      )
    this.known.set(name, this.first.get(key)!)
    return this.first.get(key)!
  }
}
