import { quote } from '../input/diagnostic'
import type { Warn } from './program'
import { withoutAccents } from './text'

export interface Spelling {
  longest: number
  /** In lower case. */
  reserved: Set<string>
  upperCase?: boolean
}

/** A name as a language allows it. One that is legal is kept, so that it can name what the controller has. */
export function spelt(name: string, { longest, reserved, upperCase }: Spelling): string {
  const letters = withoutAccents(name).replace(/[^A-Za-z0-9_]+/g, '_')
  const legal = /^[A-Za-z]/.test(letters) && !reserved.has(letters.toLowerCase()) ? letters : `seq_${letters}`
  return (upperCase ? legal.toUpperCase() : legal).slice(0, longest)
}

/** The identifiers of one program. Names that would come out alike, in any letter case, get a number. */
export class Names {
  private readonly known = new Map<string, string>()
  private readonly taken = new Set<string>()

  constructor(
    private readonly spelling: Spelling,
    private readonly warn: Warn,
  ) {}

  /** Takes a name for the program's own use. `ending` survives any shortening. */
  claim(name: string, ending = ''): string {
    const stem = spelt(name, this.spelling)
    for (let count = 1; ; count++) {
      const end = count > 1 ? `${ending}_${count}` : ending
      const candidate = stem.slice(0, this.spelling.longest - end.length) + end
      if (this.taken.has(candidate.toLowerCase())) continue
      this.taken.add(candidate.toLowerCase())
      return candidate
    }
  }

  /** Of a signal or a routine that the controller must have. */
  of(name: string): string {
    if (this.known.has(name)) return this.known.get(name)!
    const identifier = this.claim(name)
    this.known.set(name, identifier)
    if (identifier.toLowerCase() !== name.toLowerCase())
      this.warn(
        `${quote(name)} is written as ${identifier}.`,
        'Name it so on the controller, or rename it in the cell.',
      )
    return identifier
  }
}
