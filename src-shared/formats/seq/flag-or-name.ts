import { editDistance } from '../../input/suggest'
import { keyword, parseBoolean, parseDecimal } from '../value-reader'

const FLAGS = ['true', 'false']
/** What a spreadsheet in another language makes of True and False. */
const TRANSLATED = new Set(
  'wahr falsch vrai faux verdadero verdadeiro vero falso waar onwaar igaz hamis prawda fałsz pravda nepravda sant falskt истина ложь'.split(
    ' ',
  ),
)
/** Other ways to say yes or no, and a flag that has run into the next value. */
const FLAG_LIKE = /^(?:[tfyn]|on|off)$|^(?:true|false)\P{L}/iu

/** The flag with its letters doubled, or shuffled after the first, of which one may be lost. */
function isSlip(word: string, flag: string): boolean {
  if (word[0] !== flag[0] || word.length > 2 * flag.length) return false
  const shuffled = new Set(word).size === word.length && [...word].every((letter) => flag.includes(letter))
  return (shuffled && word.length >= flag.length - 1) || word.replace(/(.)\1+/g, '$1') === flag
}

/**
 * What the last field of a row is, where the flag would stand. A number is no name there, since 0 and 1 are flags.
 * One wrong letter makes Trye of True, but also Tree, so such a word is doubtful.
 */
export function flagOrName(text: string): 'flag' | 'faulty' | 'doubtful' | 'name' {
  if (parseBoolean(text) !== undefined) return 'flag'
  const word = keyword(text)
  if (!/\p{L}/u.test(word) || !Number.isNaN(parseDecimal(text))) return 'faulty'
  if (TRANSLATED.has(word) || FLAGS.some((flag) => isSlip(word, flag))) return 'faulty'
  const isClose = (flag: string): boolean => word.length <= flag.length + 1 && editDistance(word, flag) <= 1
  return FLAG_LIKE.test(text) || FLAGS.some(isClose) ? 'doubtful' : 'name'
}
