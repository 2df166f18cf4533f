/** The part of the package that we use. It comes without types. */
declare module 'occt-import-js' {
  export interface OcctMesh {
    attributes: { position: { array: number[] } }
    index: { array: number[] }
    /** The triangles of each face. One that could not be meshed has `last` before `first`. */
    brep_faces: { first: number; last: number }[]
  }

  export interface Tessellation {
    linearUnit: 'millimeter'
    linearDeflectionType: 'absolute_value'
    linearDeflection: number
    angularDeflection: number
  }

  export interface Occt {
    ReadStepFile(content: Uint8Array, tessellation: Tessellation): { success: boolean; meshes?: OcctMesh[] }
  }

  export default function start(output: Record<'print' | 'printErr', (line: string) => void>): Promise<Occt>
}
