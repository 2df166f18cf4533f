import type { compareCalls } from '@shared/api/compare'
import type { ArgsOf } from '@shared/api/contract'
import { openArchive } from '@worker/compare/readers/archive'
import { findBehaviourFolders, readBehaviourFolder } from '@worker/compare/readers/behaviour-folder'
import { LogFiles } from '@worker/compare/readers/log-files'
import { LogReader } from '@worker/compare/readers/log-reader'
import { noRunsError, readRuns } from '@worker/compare/readers/read-logs'
import { packImport, type PackedImport } from '../compare/pack-import'

const decode = (base64: string): Buffer => Buffer.from(base64, 'base64')

export default function readUpload(upload: ArgsOf<(typeof compareCalls)['imports/add']>): PackedImport {
  const files =
    'files' in upload
      ? LogFiles.inMemory(
          upload.name,
          upload.files.map(({ path, base64 }) => [path, decode(base64)]),
        )
      : openArchive(decode(upload.base64), upload.name)
  const logs = readRuns(files)
  const reader = new LogReader(files)
  const folders = findBehaviourFolders(files).flatMap((path) =>
    reader.attempt(() => [readBehaviourFolder(files, path)]),
  )
  const diagnostics = [...logs.diagnostics, ...reader.diagnostics]
  if (logs.runs.length + folders.length === 0) throw noRunsError(upload.name, diagnostics)
  return packImport({ ...logs, diagnostics }, folders)
}
