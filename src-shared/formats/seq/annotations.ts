import { unicodeEscape } from '../decode'
import { escapeText, stripPadding, unescapeText } from './fields'

/** An annotation is a comment to ProSeqqo: `#@ Units: mm`. Its value runs to the end of the line. */
const PREFIX = '#@'

export function readAnnotation(comment: string): [key: string, value: string] | null {
  const colon = comment.indexOf(':')
  if (!comment.startsWith(PREFIX) || colon < 0) return null
  const key = comment.slice(PREFIX.length, colon).trim()
  return [unescapeText(key), unescapeText(stripPadding(comment.slice(colon + 1)))]
}

export function writeAnnotation([key, value]: [string, string]): string {
  const protect = (text: string): string => escapeText(text).replace(/^\s|[\s;,]$/g, unicodeEscape)
  return `${PREFIX} ${protect(key).replaceAll(':', unicodeEscape)}: ${protect(value)}`
}
