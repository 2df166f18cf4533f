import { expect, test } from 'vitest'
import { decodeText } from '@shared/formats/decode'
import { LIMITS } from '@shared/input/limits'

test.for([
  ['utf8', `{"a":\r\n[${'10,'.repeat(LIMITS.jsonMembers)}1]}`, /big:2.*members/],
  ['utf16le', `\ufeff[${'[],'.repeat(LIMITS.jsonMembers)}1]`, /members/],
  ['latin1', `<a>é${'<b/>'.repeat(LIMITS.xmlElements)}</a>`, /elements/],
] as const)('JSON or XML in %s is refused on its bytes, before it is decoded', ([encoding, text, reason]) => {
  expect(() => decodeText(Buffer.from(text, encoding), 'big')).toThrow(reason)
})

test('brackets in the strings and comments of a large file do not count', () => {
  const text = `/* ${'['.repeat(300)} */ // ${'{'.repeat(300)}\n["\\"${'['.repeat(2 ** 23)}"]`
  expect(decodeText(Buffer.from(text), 'big').text.length).toBe(text.length)
})
