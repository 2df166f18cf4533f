import type { cellCalls } from '@shared/api/cell'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import type cellCycle from '../../background/cell-cycle'
import type cellInventory from '../../background/cell-inventory'
import type cellListedTime from '../../background/cell-listed-time'
import type cellReach from '../../background/cell-reach'
import type exportCell from '../../background/export-cell'
import type importCell from '../../background/import-cell'
import type unpackFiles from '../../background/unpack-files'
import type { HashedFile } from '../../cell/archive'
import type { Context, Handlers } from '../context'
import { addTask } from './tasks'

function store(files: HashedFile[], { project }: Context): void {
  project.write(() => files.forEach(({ hash, bytes }) => project.files.put(hash, bytes)))
}

/** A cell that is being edited is often invalid, so its errors are an answer and not a failure. */
function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof InputError) return error.diagnostics
  throw error
}

const lastLoads = new WeakMap<Context, Promise<unknown>>()

/** In turn, since the window asks for all meshes at once, and every further thread would parse them all. */
function load(
  request: Omit<Parameters<typeof cellInventory>[0], 'project'>,
  context: Context,
): ReturnType<typeof cellInventory> {
  const work = Promise.allSettled([lastLoads.get(context)]).then(() =>
    context.read<typeof cellInventory>('cell-inventory', request),
  )
  lastLoads.set(
    context,
    work.then(
      () => {},
      () => {},
    ),
  )
  return work
}

export const cellHandlers: Handlers<typeof cellCalls> = {
  'cells/add-files': async ({ files }, context) => {
    const unpacked = await context.pool.background<typeof unpackFiles>('unpack-files', files)
    store(unpacked, context)
    return Object.fromEntries(unpacked.map(({ path, hash }) => [path, hash]))
  },
  'cells/inventory': (request, context) =>
    load(request, context).catch((error) => ({ inventory: null, diagnostics: diagnosticsOf(error) })),
  'cells/mesh': async (request, context) => (await load(request, context)).mesh!,
  'cells/reach': (request, { read }) =>
    read<typeof cellReach>('cell-reach', request).catch((error) => ({
      operations: [],
      diagnostics: diagnosticsOf(error),
    })),
  'cells/cycle': ({ id }, { queue, read }) => {
    const { revisionId, solution } = queue.get(id)
    return solution && read<typeof cellCycle>('cell-cycle', { revisionId, solution })
  },
  'cells/listed-time': (request, { read }) => read<typeof cellListedTime>('cell-listed-time', request),
  'cells/import': async (request, context) => {
    const { name, problem, files, diagnostics } = await context.pool.background<typeof importCell>(
      'import-cell',
      request.files,
    )
    store(files, context)
    return { task: addTask(name, { problem }, context), diagnostics }
  },
  'cells/export': (request, { read }) => read<typeof exportCell>('export-cell', request),
}
