import type { compareCalls } from '@shared/api/compare'
import type behaviour from '../../background/behaviour'
import type compare from '../../background/compare'
import type measures from '../../background/measures'
import type readUpload from '../../background/read-logs'
import { Imports } from '../../compare/imports'
import { SavedComparisons } from '../../compare/saved-comparisons'
import { StoredRuns } from '../../compare/stored-runs'
import type { Handlers } from '../context'

export const compareHandlers: Handlers<typeof compareCalls> = {
  'compare/sources': (_, { project }) => [
    ...new StoredRuns(project.db).sources(),
    ...new Imports(project.db).list(),
  ],
  'compare/compute': (request, { read }) => read<typeof compare>('compare', request),
  'compare/measures': (request, { read }) => read<typeof measures>('measures', request),
  'compare/behaviour': (ref, { read }) => read<typeof behaviour>('behaviour', ref),

  'comparisons/list': (_, { project }) => new SavedComparisons(project.db).list(),
  'comparisons/save': ({ name, request }, { project, emit }) => {
    const saved = new SavedComparisons(project.db).save(name, request)
    emit('comparisons/changed', {})
    return saved
  },
  'comparisons/delete': ({ id }, { project, emit }) => {
    new SavedComparisons(project.db).delete(id)
    emit('comparisons/changed', {})
  },

  'imports/add': async (upload, { project, pool, emit }) => {
    const packed = await pool.background<typeof readUpload>('read-logs', upload)
    const id = new Imports(project.db).add(packed)
    emit('imports/changed', {})
    return {
      id,
      runs: Math.max(packed.runs.length, packed.behaviours.length),
      diagnostics: packed.diagnostics,
    }
  },
  'imports/run': ({ id }, { project }) => new Imports(project.db).run(id),
  'imports/delete': ({ id }, { project, emit }) => {
    new Imports(project.db).delete(id)
    emit('imports/changed', {})
  },
}
