import { z } from 'zod'
import { formatNumber } from '@shared/display'
import { InputError, quote } from '@shared/input/diagnostic'
import { LIMITS } from '@shared/input/limits'
import { SIMPLIFY } from '../file-checks'
import { showPath } from '../paths'
import { MOST_NODES } from './instances'
import { checkTriangles, EXPORT_AGAIN } from './triangles'

/** In bytes: the magic, the version and the length, then the length and the type of the JSON chunk. */
const HEADER = 20

const index = z.int().min(0)
const listOf = <T extends z.ZodType>(item: T): z.ZodDefault<z.ZodArray<T>> => z.array(item).default([])

const outlineSchema = z.object({
  extensionsRequired: listOf(z.string()),
  buffers: listOf(z.object({ uri: z.string().optional() })),
  accessors: listOf(z.object({ count: index })),
  nodes: listOf(z.object({ children: listOf(index) })).check(z.maxLength(MOST_NODES)),
  scenes: listOf(z.object({ nodes: listOf(index) })),
})

/** Extensions that are about looks, or that the loader follows by itself. */
const HARMLESS = /^(KHR_mesh_quantization|EXT_mesh_gpu_instancing|(KHR|EXT)_(materials|texture|lights)_\w+)$/

export function damaged(file: string, detail: string): InputError {
  return new InputError(`The GLB is damaged: ${detail.slice(0, 200).replace(/\p{Cc}/gu, ' ')}.`, {
    file,
    hint: EXPORT_AGAIN,
  })
}

function jsonOf(bytes: Uint8Array, file: string): unknown {
  const text = (start: number, end: number): string => new TextDecoder().decode(bytes.subarray(start, end))
  if (bytes.length < HEADER || text(0, 4) !== 'glTF')
    throw new InputError('The file is not a GLB.', { file, hint: 'Export it as binary glTF.' })
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const [version, length, jsonLength] = [4, 8, 12].map((at) => view.getUint32(at, true))
  if (version !== 2)
    throw new InputError(`The GLB is of version ${version}.`, { file, hint: 'Export it as glTF 2.' })
  if (length > bytes.length)
    throw damaged(file, `it has only ${formatNumber(bytes.length)} of its ${formatNumber(length)} bytes`)
  try {
    return JSON.parse(text(HEADER, HEADER + jsonLength))
  } catch {
    throw damaged(file, 'its JSON cannot be read')
  }
}

/** The loader would wait for ever on a node that holds itself. */
function checkNodes({ nodes }: z.infer<typeof outlineSchema>, file: string): void {
  const parents = new Map<number, number>()
  nodes.forEach(({ children }, parent) => {
    for (const child of children) {
      if (child >= nodes.length || parents.has(child))
        throw damaged(file, `node ${child} is missing, or has two parents`)
      parents.set(child, parent)
    }
  })
  for (const child of parents.keys()) {
    for (let node = child, depth = 0; parents.has(node); node = parents.get(node)!) {
      if (++depth > LIMITS.nesting) throw damaged(file, `node ${node} holds itself, or is nested too deeply`)
    }
  }
}

/** Refuses, before the loader starts, what would make it fetch a file, hang or exhaust the memory. */
export function checkGlb(bytes: Uint8Array, file: string): void {
  const { data: outline, error } = outlineSchema.safeParse(jsonOf(bytes, file))
  if (error?.issues[0].code === 'too_big' && error.issues[0].path.length === 1)
    throw new InputError(`The scene has more than ${formatNumber(MOST_NODES)} nodes.`, {
      file,
      hint: SIMPLIFY,
    })
  if (error) throw damaged(file, `${z.core.toDotPath(error.issues[0].path) || 'its JSON'} is not valid`)
  const uri = outline.buffers.find((buffer) => buffer.uri !== undefined)?.uri
  if (uri !== undefined) {
    throw new InputError(`The GLB keeps its data at ${showPath(uri.slice(0, 100))}, which is not read.`, {
      file,
      hint: 'Export it as one binary file, with its data inside.',
    })
  }
  const needed = outline.extensionsRequired.find((name) => !HARMLESS.test(name))
  if (needed !== undefined)
    throw new InputError(`The GLB needs the extension ${quote(needed)}.`, {
      file,
      hint: 'Export it without compression.',
    })
  for (const { count } of outline.accessors) checkTriangles(count / 3, file)
  checkNodes(outline, file)
}
