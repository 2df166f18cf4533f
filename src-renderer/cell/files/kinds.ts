import { isCellFile } from '@shared/cell/detect'

export const MESH_EXTENSIONS = ['stl', 'obj', 'dae', 'glb', 'step', 'stp']
/** A xacro file cannot be read, but its reader says how to make a URDF of it. */
export const URDF_EXTENSIONS = ['urdf', 'xacro']
export const CELL_EXTENSIONS = [...URDF_EXTENSIONS, 'srdf', ...MESH_EXTENSIONS, 'json', 'zip']

/** Enough of a JSON file to tell what it holds, and of an archive's end to hold its directory. */
const TELLING_BYTES = 2 ** 20

export const hasExtension = (path: string, ...extensions: string[]): boolean =>
  extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`))

/** The names in a zip. Its directory is at its end, and has them in plain text. */
export async function namesInArchive(file: File): Promise<string[]> {
  const bytes = new Uint8Array(await file.slice(-TELLING_BYTES).arrayBuffer())
  const view = new DataView(bytes.buffer)
  const names = []
  for (let at = 0; at + 46 <= bytes.length; at++) {
    if (view.getUint32(at, true) !== 0x02014b50) continue
    names.push(new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + view.getUint16(at + 28, true))))
  }
  return names
}

export async function holdsCell(file: File): Promise<boolean> {
  if (hasExtension(file.name, 'zip'))
    return (await namesInArchive(file)).some((name) => hasExtension(name, 'cell.json'))
  const head = hasExtension(file.name, 'json') && (await file.slice(0, TELLING_BYTES).arrayBuffer())
  return head && isCellFile(new Uint8Array(head), file.name)
}

/** A URDF, or the parameters of an arm. */
export async function holdsArm(file: File): Promise<boolean> {
  if (hasExtension(file.name, 'json'))
    return /"kinematics"\s*:/.test(await file.slice(0, TELLING_BYTES).text())
  const names = hasExtension(file.name, 'zip') ? await namesInArchive(file) : [file.name]
  return names.some((name) => hasExtension(name, ...URDF_EXTENSIONS))
}

/** JSON files and archives are mostly something else. */
export async function belongsToCell(file: File): Promise<boolean> {
  if (!hasExtension(file.name, 'json', 'zip') || (await holdsCell(file)) || (await holdsArm(file)))
    return true
  const names = hasExtension(file.name, 'zip') ? await namesInArchive(file) : []
  return names.some((name) => hasExtension(name, ...MESH_EXTENSIONS))
}
