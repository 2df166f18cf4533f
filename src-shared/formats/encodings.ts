import { analyse } from 'chardet'

/** Those that are told apart, by the names that TextDecoder knows. */
export const ENCODINGS = {
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  shift_jis: 'Shift-JIS',
  gbk: 'GBK',
  'euc-kr': 'EUC-KR',
  big5: 'Big5',
} as const
type Encoding = keyof typeof ENCODINGS

/** Windows code pages that TextDecoder knows by another name. */
const CODE_PAGES: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' }
/** The detector's names for the same. */
const DETECTED: Record<string, string> = {
  gb18030: 'gbk',
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
}
/** In bytes, of the words that are not ASCII. */
const SAMPLE = 4000
/** The detector distrusts fewer bytes than this, so a short sample is repeated. */
const LEAST_SAMPLE = 400

/** By encoding: the letters of the languages that use it, and what no word of theirs has. */
const SCRIPTS: Record<Encoding, { usual: RegExp; unusual?: RegExp }> = {
  'windows-1252': {
    usual: /[À-ÖØ-öø-ÿŒœŠšŽž°µ±×€–—‘’“”„«»§ºª®©…·]|[²³¹](?!\p{L})/gu,
    unusual: /\P{ASCII}{3,}/gu,
  },
  'windows-1250': { usual: /[\p{Script=Latin}°µ±×€–—‘’“”„«»§]/gu, unusual: /\P{ASCII}{4,}/gu },
  'windows-1251': { usual: /[А-яЁёІіЇїЄє°№«»–—]/gu, unusual: /[a-z][А-я]+|[А-я]+[a-z]|[а-я][А-Я]/gu },
  shift_jis: {
    usual: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/gu,
    unusual: /[a-z][^\0-\x7f](?![^\0-\x7f])/gu,
  },
  gbk: { usual: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/gu, unusual: /[a-z][^\0-\x7f](?![^\0-\x7f])/gu },
  'euc-kr': {
    usual: /[\u3000-\u303f\uac00-\ud7a3\uff01-\uff5e]/gu,
    unusual: /[a-z][^\0-\x7f](?![^\0-\x7f])/gu,
  },
  big5: { usual: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/gu, unusual: /[a-z][^\0-\x7f](?![^\0-\x7f])/gu },
}

export function tryDecode(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return null
  }
}

/** TextDecoder's name for an encoding or a Windows code page, if it knows it. */
export function encodingNamed(name: string): string | undefined {
  const page = /^(?:cp|ansi_|windows-?)?(\d+)$/i.exec(name)?.[1]
  try {
    return new TextDecoder(page ? (CODE_PAGES[page] ?? `windows-${page}`) : name).encoding
  } catch {
    return undefined
  }
}

/** The words with bytes outside ASCII. All the numbers around them would only drown them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const inWord = (at: number): boolean => bytes[at] >= 0x40 || (bytes[at] >= 0x30 && bytes[at - 1] >= 0x80)
  const sample: number[] = []
  for (let at = 0; at < bytes.length && sample.length < SAMPLE; at++) {
    if (bytes[at] < 0x80) continue
    for (const first = at; first - at < 20 && inWord(at - 1);) at--
    for (; inWord(at) && sample.length < 2 * SAMPLE; at++) sample.push(bytes[at])
    sample.push(0x20)
  }
  return Uint8Array.from(
    { length: sample.length * Math.ceil(LEAST_SAMPLE / sample.length) || 0 },
    (_, i) => sample[i % sample.length],
  )
}

/** The share of a text's characters outside ASCII that its encoding's languages would have there. */
function plausibility(text: string, encoding: Encoding): number {
  const { usual, unusual } = SCRIPTS[encoding]
  const count = (pattern: RegExp | undefined): number =>
    (pattern && text.match(pattern))?.join('').replace(/\p{ASCII}/gu, '').length ?? 0
  return (count(usual) - count(unusual)) / count(/\P{ASCII}/gu)
}

/**
 * For bytes that are not UTF-8. The detector knows which characters are frequent, but a few names are little to go by, so
 * it only decides among the readings that look like words.
 */
export function likeliestEncoding(bytes: Uint8Array): Encoding {
  const sample = sampleOf(bytes)
  const confidence = new Map<string, number>()
  for (const match of analyse(sample).reverse()) {
    const name = match.name.toLowerCase()
    confidence.set(DETECTED[name] ?? name, match.confidence / 100)
  }
  const scoreOf = (encoding: Encoding): number => {
    const text = tryDecode(sample, encoding)
    return text === null ? -1 : plausibility(text, encoding) + (confidence.get(encoding) ?? 0) / 2
  }
  return (Object.keys(ENCODINGS) as Encoding[])
    .map((encoding) => ({ encoding, score: scoreOf(encoding) + (encoding === 'windows-1252' ? 0.1 : 0) }))
    .reduce((a, b) => (b.score > a.score ? b : a)).encoding
}
