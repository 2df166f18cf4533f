import { expect, test } from 'vitest'
import { decodeText, recoded } from '@shared/formats/decode'

/** By trying every byte and pair of bytes, since the platform only decodes. */
function encoder(encoding: string): (text: string) => Uint8Array {
  const decoder = new TextDecoder(encoding)
  const codes = new Map<string, number[]>()
  for (let code = 0xfeff; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code]
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes)
  }
  return (text) => Uint8Array.from([...text].flatMap((letter) => codes.get(letter)!))
}

const tableOf = (names: string) =>
  `name,x,y\n${names
    .split(',')
    .map((name, i) => `${name},${i},20\n`)
    .join('')}`

test.each([
  ['shift_jis', ['左の穴,右の穴', '溶接点,基準穴,取付穴', 'ピン1,ボルト']],
  ['gbk', ['左孔,右孔,中心定位销', '焊点一,焊点二', '名称,安装孔,螺丝']],
  ['euc-kr', ['왼쪽 구멍,오른쪽 구멍', '용접점,기준', '이름,볼트']],
  [
    'windows-1250',
    [
      'Otwór lewy,Środek,Gniazdo łożyska',
      'Díra vlevo,Střední čep,Šroub',
      'Kołek,Wkręt',
      'Első furat,Középső csap',
    ],
  ],
  ['windows-1251', ['Левое отверстие,Правое отверстие', 'Точка 1,Точка 2', 'Шов,Болт']],
  [
    'windows-1252',
    [
      'Bohrung Größe 3,Stück',
      'Pièce,Trou à gauche,Fenêtre',
      'Ø5,90°,Señal',
      'Posição,Furação',
      'Hål,Öppning',
    ],
  ],
])('names in %s are read as typed', (encoding, lists) => {
  const encode = encoder(encoding)
  const texts = lists.map(tableOf)
  expect(texts.map((text) => decodeText(encode(text), 'a.csv').text)).toEqual(texts)
})

test('a named encoding replaces the guess, and a wrong name is an error', () => {
  const bytes = encoder('koi8-r')('Шов')
  expect(decodeText(recoded(bytes, 'koi8-r', 'a'), 'a')).toEqual({ text: 'Шов', diagnostics: [] })
  expect(() => recoded(bytes, 'klingon', 'a')).toThrow(/no encoding "klingon"/)
  expect(() => recoded(bytes, 'utf-8', 'a')).toThrow(/not in utf-8/)
})
