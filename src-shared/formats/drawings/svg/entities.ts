import { formatNumber } from '../../../display'
import { quote } from '../../../input/diagnostic'
import { IMPORT_LIMITS } from '../../import-limits'
import type { ImportLog } from '../../import-log'

const DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)[^<>]*)\s*>/g
const REFERENCE = /&([\w.:-]{1,200});/g

/**
 * Spells out the entities that a document declares itself, as Illustrator does its styles. Those in other files are never
 * read. Lines keep their numbers.
 */
export function withEntities(text: string, log: ImportLog): string {
  if (!text.includes('<!ENTITY')) return text
  const values = new Map<string, string | undefined>()
  const bare = text.replace(DECLARATION, (whole, name: string, doubled?: string, single?: string) => {
    const value = (doubled ?? single)?.replaceAll('\n', ' ')
    // A value that is no markup may land inside either kind of quotes.
    const quoted = value?.includes('<')
      ? value
      : value?.replace(/["']/g, (mark) => `&#${mark.charCodeAt(0)};`)
    if (!values.has(name)) values.set(name, quoted)
    return whole.replace(/[^\n]/g, '')
  })
  let added = 0
  const expand = (part: string, depth: number): string =>
    part.replace(REFERENCE, (whole, name: string) => {
      if (!values.has(name)) return whole
      const value = values.get(name)
      if (value === undefined) log.warn(`The entity ${quote(name)} is in another file, and was left out.`)
      added += whole.length + (value?.length ?? 0)
      if (added <= IMPORT_LIMITS.entityCharacters && depth < IMPORT_LIMITS.nesting)
        return expand(value ?? '', depth + 1)
      throw log.error(
        `The entity ${quote(name)} holds itself, or the entities expand to more than ${formatNumber(IMPORT_LIMITS.entityCharacters)} characters.`,
        'Export plain SVG, with styles as attributes.',
      )
    })
  return expand(bare, 0)
}
