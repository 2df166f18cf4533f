import { formatNumber } from '../display'
import { InputError } from '../input/diagnostic'
import { LIMITS } from '../input/limits'
import { CR, LF } from './lines'

const [QUOTE, BACKSLASH, SLASH, STAR, COMMA, BRACKET, BRACE, BRACKET_END, BRACE_END] =
  new TextEncoder().encode('"\\/*,[{]}')

/** Refuses JSON that would exhaust the stack or the memory. It works on bytes, so nothing need be decoded. */
export function checkJsonSize(bytes: Uint8Array, file: string | undefined): void {
  const refuse = (message: string, offset: number): never => {
    let line = 1
    for (let at = 0; at < offset; at++) if (bytes[at] === LF) line++
    throw new InputError(message, { file, line, hint: 'Check that this is the right file.' })
  }
  const { length } = bytes
  const commas = new Int32Array(LIMITS.nesting + 1)
  let depth = 0
  let containers = 0
  for (let at = 0; at < length; at++) {
    const byte = bytes[at]
    if (byte === QUOTE) {
      for (at++; at < length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++
    } else if (byte === SLASH) {
      if (bytes[at + 1] === SLASH) while (at < length && bytes[at] !== LF && bytes[at] !== CR) at++
      else if (bytes[at + 1] === STAR)
        for (at += 3; at < length && (bytes[at - 1] !== STAR || bytes[at] !== SLASH);) at++
    } else if (byte === BRACKET_END || byte === BRACE_END) {
      if (depth > 0) depth--
    } else if (byte === COMMA) {
      if (depth > 0 && ++commas[depth] >= LIMITS.jsonMembers)
        refuse(`A JSON list has more than ${formatNumber(LIMITS.jsonMembers)} members.`, at)
    } else if (byte === BRACKET || byte === BRACE) {
      if (++depth > LIMITS.nesting) refuse(`The JSON is nested more than ${LIMITS.nesting} levels deep.`, at)
      commas[depth] = 0
      if (++containers > LIMITS.jsonContainers)
        refuse(`The JSON has more than ${formatNumber(LIMITS.jsonContainers)} lists and objects.`, at)
    }
  }
}
