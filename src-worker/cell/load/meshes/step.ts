import type { OcctMesh, Tessellation } from 'occt-import-js'
import { plural } from '@shared/display'
import { decodeText } from '@shared/formats/decode'
import { lineFinder } from '@shared/formats/lines'
import { lengthUnitOf, MILLIMETRES, type LengthUnit } from '@shared/formats/units'
import { InputError } from '@shared/input/diagnostic'
import { checkTriangles, EXPORT_AGAIN, type MeshContents } from './triangles'

/** Triangles stray from the surface by a tenth of the millimetre to which collisions are tight. Angles are radians. */
const TESSELLATION: Tessellation = {
  linearUnit: 'millimeter',
  linearDeflectionType: 'absolute_value',
  linearDeflection: 0.1,
  angularDeflection: 0.5,
}

const PREFIXES: Record<string, LengthUnit> = { $: 'm', '.CENTI.': 'cm', '.MILLI.': 'mm', '.MICRO.': 'um' }

/** That of the first geometric context. Parts in other units are converted to it. */
function unitsOf(text: string): LengthUnit {
  const assigned = /GLOBAL_UNIT_ASSIGNED_CONTEXT\s*\(\s*\(([^)]{0,200})\)/.exec(text)?.[1] ?? ''
  const entities = (assigned.match(/#\d+/g) ?? []).map(
    (id) => new RegExp(`${id}\\s*=[^;]*`).exec(text)?.[0] ?? '',
  )
  const length = entities.find((entity) => entity.includes('LENGTH_UNIT')) ?? ''
  const name = /CONVERSION_BASED_UNIT\s*\(\s*'([^']*)'/.exec(length)?.[1]
  const prefix = /SI_UNIT\s*\(\s*(\$|\.[A-Z]+\.)/.exec(length)?.[1] ?? ''
  return (name === undefined ? PREFIXES[prefix] : lengthUnitOf(name)) ?? 'mm'
}

/** Where an entry is first named that the file does not have. */
function lineOfBrokenReference(text: string): number | undefined {
  const entries = new Set(Array.from(text.matchAll(/#(\d+)\s*=/g), ([, id]) => id))
  for (const { 1: id, index } of text.matchAll(/'[^']*'|#(\d+)/g)) {
    if (id !== undefined && !entries.has(id)) return lineFinder(text)(index)
  }
}

/** Nothing if it gives up. Each file gets a fresh instance, whose memory is freed with it. */
async function tessellate(text: string, print: (line: string) => void): Promise<OcctMesh[]> {
  // It is under the LGPL, so it stays a package of its own and is never bundled.
  const { default: start } = await import('occt-import-js')
  const occt = await start({ print, printErr: print })
  try {
    const { success, meshes = [] } = occt.ReadStepFile(new TextEncoder().encode(text), TESSELLATION)
    return success ? meshes : []
  } catch {
    return []
  }
}

export async function readStep(bytes: Uint8Array, file: string): Promise<MeshContents> {
  const refuse = (message: string, line?: number, hint = EXPORT_AGAIN): never => {
    throw new InputError(message, { file, line, hint })
  }
  const { text } = decodeText(bytes, file)
  if (!text.includes('ISO-10303-21')) refuse('The file is not STEP.', 1, 'Check that this is the right file.')
  if (!text.includes('END-ISO-10303-21'))
    refuse(
      'The STEP file ends without "END-ISO-10303-21", so it is cut short.',
      lineFinder(text)(text.length - 1),
    )

  // OpenCascade prints that it could not read something, but not where, and goes on without it.
  let hasComplained = false
  const meshes = await tessellate(text, (line) => (hasComplained ||= line.includes('ERR')))
  const line = hasComplained ? lineOfBrokenReference(text) : undefined
  if (meshes.every(({ index }) => index.array.length === 0))
    refuse(`The STEP file ${hasComplained ? 'is damaged' : 'holds no surface that can be read'}.`, line)
  checkTriangles(
    meshes.reduce((sum, { index }) => sum + index.array.length / 3, 0),
    file,
  )

  const units = unitsOf(text)
  const bodies = meshes.map(({ attributes, index }) => ({
    positions: Float32Array.from(attributes.position.array, (value) => value / MILLIMETRES[units]),
    indices: Uint32Array.from(index.array),
  }))
  const lost = meshes.flatMap(({ brep_faces }) => brep_faces).filter(({ first, last }) => last < first).length
  if (lost === 0 && !hasComplained) return { bodies, units }
  const message =
    lost > 0
      ? `${plural(lost, 'face')} of the STEP file could not be made into triangles.`
      : 'Some entries of the STEP file are missing or damaged.'
  return { bodies, units, loss: { message, line } }
}
