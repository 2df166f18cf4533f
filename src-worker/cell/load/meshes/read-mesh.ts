import { CELL_LIMITS } from '@shared/cell/limits'
import type { MeshFile } from '@shared/cell/scene'
import { extensionOf } from '@shared/formats/lines'
import { InputError } from '@shared/input/diagnostic'
import type { Mesh } from '@shared/robot/solid'
import { contentsOf, headOf } from '../file-checks'
import type { FoundFile } from '../finder'
import { readStep } from './step'
import { isBinaryStl, isTextStl, readStl } from './stl'
import { checkVertices, merged, sizeOf, type MeshContents } from './triangles'
import { weld } from './weld'

interface Format {
  name: string
  extensions: string[]
  /** Whether the bytes are plainly of this format. */
  shows(bytes: Uint8Array): boolean
  read(bytes: Uint8Array, file: string): MeshContents | Promise<MeshContents>
}

const begins = (pattern: RegExp) => (bytes: Uint8Array) => pattern.test(headOf(bytes))

/** Readers that bring a library along are loaded when a file needs them. */
const FORMATS: Format[] = [
  {
    name: 'STL',
    extensions: ['.stl'],
    shows: (bytes) => isBinaryStl(bytes) || isTextStl(bytes),
    read: readStl,
  },
  {
    name: 'OBJ',
    extensions: ['.obj'],
    shows: begins(/^v +[-\d.]/m),
    read: async (bytes, file) => (await import('./obj')).readObj(bytes, file),
  },
  {
    name: 'Collada',
    extensions: ['.dae'],
    shows: begins(/<COLLADA\b/),
    read: async (bytes, file) => (await import('./collada')).readCollada(bytes, file),
  },
  {
    name: 'GLB',
    extensions: ['.glb'],
    shows: (bytes) => String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF',
    read: async (bytes, file) => (await import('./glb')).readGlb(bytes, file),
  },
  { name: 'STEP', extensions: ['.step', '.stp'], shows: begins(/^ISO-10303-21/), read: readStep },
]

export interface ReadMesh {
  mesh: Mesh
  facts: MeshFile
  /** Of its file. */
  bytes: number
  loss: MeshContents['loss']
}

function formatOf(file: string): Format {
  const format = FORMATS.find(({ extensions }) => extensions.includes(extensionOf(file)))
  if (format) return format
  throw new InputError('This is not a kind of mesh that Seqwright reads.', {
    file,
    hint: `Export it as one of: ${FORMATS.flatMap(({ extensions }) => extensions).join(', ')}.`,
  })
}

async function parse(found: FoundFile, format: Format): Promise<ReadMesh> {
  const { path: file, hash } = found
  const bytes = contentsOf(found)
  const actual = format.shows(bytes) ? format : (FORMATS.find(({ shows }) => shows(bytes)) ?? format)
  if (actual !== format) {
    throw new InputError(`The file holds ${actual.name}, not ${format.name}.`, {
      file,
      hint: `End its name with ${actual.extensions[0]}.`,
    })
  }
  const { bodies, units, loss } = await format.read(bytes, file)
  for (const body of bodies) checkVertices(body, file)
  const mesh = merged(bodies.map(weld))
  if (mesh.indices.length === 0)
    throw new InputError('The file has no triangles.', {
      file,
      hint: 'Export surfaces or solids, not points or lines.',
    })
  return {
    mesh,
    facts: { mesh: hash, units, triangles: mesh.indices.length / 3, size: sizeOf(mesh) },
    bytes: bytes.length,
    loss,
  }
}

/** In the order of their last use. Whatever one cell may hold fits. */
const cache = new Map<string, ReadMesh>()
let cachedTriangles = 0

function remember(key: string, read: ReadMesh): ReadMesh {
  if (!cache.delete(key)) cachedTriangles += read.facts.triangles
  cache.set(key, read)
  for (const [oldest, { facts }] of cache) {
    if (cachedTriangles <= CELL_LIMITS.triangles) break
    cache.delete(oldest)
    cachedTriangles -= facts.triangles
  }
  return read
}

/** The same bytes give the same Mesh object again in this thread, so what is built from it can be kept too. */
export async function readMesh(found: FoundFile): Promise<ReadMesh> {
  const format = formatOf(found.path)
  const key = `${format.name} ${found.hash}`
  const read = cache.get(key) ?? (await parse(found, format))
  // Another call may have finished the same file meanwhile.
  return remember(key, cache.get(key) ?? read)
}
