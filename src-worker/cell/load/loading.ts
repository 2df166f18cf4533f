import type { MeshFile } from '@shared/cell/scene'
import { InputError, isError, type Diagnostic } from '@shared/input/diagnostic'
import { DiagnosticLog } from '@shared/input/diagnostic-log'
import type { Mesh } from '@shared/robot/solid'
import type { CellFiles } from './cell-files'
import { checkBytes } from './file-checks'
import { Finder, type Place } from './finder'
import { readMesh } from './meshes/read-mesh'
import { checkTriangles } from './meshes/triangles'

/** After so many faults, the rest are likely to have the same cause. */
const MOST_FAULTS = 5

/** One reading of a cell's files: the meshes so far, and what was wrong. */
export class Loading {
  readonly meshes = new Map<string, Mesh>()
  readonly finder: Finder
  private readonly warnings = new DiagnosticLog()
  private readonly faults = new Map<string, Diagnostic[]>()
  private bytes = 0
  private triangles = 0
  private hasStopped = false

  constructor(files: CellFiles, packages: string[]) {
    this.finder = new Finder(files, packages, this.warn)
  }

  readonly warn = (warning: Diagnostic): void => this.warnings.add(warning)

  /** Keeps a step's InputError for later, so that one go tells of several broken files. */
  async attempt<T>(step: () => Promise<T>): Promise<T | null> {
    if (this.hasStopped) return null
    try {
      return await step()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.faults.set(error.message, error.diagnostics)
      this.hasStopped ||= this.faults.size >= MOST_FAULTS
      return null
    }
  }

  async mesh(noun: string, name: string, place: Place): Promise<MeshFile> {
    const found = await this.finder.find(noun, name, place)
    const { mesh, facts, bytes, loss } = await readMesh(found)
    if (this.meshes.has(facts.mesh)) return facts
    this.meshes.set(facts.mesh, mesh)
    const hint = 'Collisions with what is lost go unseen. Look at the mesh, or export it again as STL.'
    if (loss) this.warn({ severity: 'warning', ...loss, hint, file: found.path })
    try {
      checkBytes(bytes, (this.bytes += bytes), found.path)
      checkTriangles((this.triangles += facts.triangles), found.path, "With this one, the cell's meshes have")
    } catch (error) {
      this.hasStopped = true
      throw error
    }
    return facts
  }

  /** The warnings. Throws InputError if a step has failed. */
  finish(): Diagnostic[] {
    const diagnostics = [...[...this.faults.values()].flat(), ...this.warnings.list()]
    if (diagnostics.some(isError)) throw new InputError(diagnostics)
    return diagnostics
  }
}
