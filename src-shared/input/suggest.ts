import { quote } from './diagnostic'

/** Longer words are cut before comparing, so that a hostile value costs nothing. */
const LONGEST_WORD = 60

export function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
    }
    above = row
  }
  return above[b.length]
}

/** The known name that a word is probably a misspelling of. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.slice(0, LONGEST_WORD).toLowerCase()
  const distances = known.map((name) => editDistance(typed, name.toLowerCase()))
  const least = Math.min(...distances)
  return least <= Math.max(2, typed.length / 3) ? known[distances.indexOf(least)] : undefined
}

/** The hint for an unknown name: the nearest known one if it is close, else the whole list. */
export function suggest(word: string, known: readonly string[]): string {
  const meant = nearest(word, known)
  if (meant !== undefined) return `Did you mean ${meant}?`
  return known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Leave it out.'
}

const MOST_LISTED = 8

/** The same among names that the user chose, which may be many and hold anything. */
export function hintAmong(word: string, known: readonly string[], otherwise: string): string {
  const meant = nearest(word, known)
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`
  const canList = known.length > 0 && known.length <= MOST_LISTED
  return canList ? `Use one of: ${known.map(quote).join(', ')}.` : otherwise
}
