import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { FileData } from '@shared/api/contract'
import type { projectCalls, ProjectInfo } from '@shared/api/project'
import { InputError } from '@shared/input/diagnostic'
import { stemOf } from '@shared/formats/lines'
import { bytesOf, toFileData } from '../../files/file-data'
import { writeWholeFile } from '../../files/write'
import { VERSION } from '../../installation'
import { projectInfo, type Project } from '../../store/project'
import type { Handlers, Projects } from '../context'

/** A download travels as one JavaScript string, which has a greatest length. */
const DOWNLOAD_BYTES = 300 * 2 ** 20

async function upload(app: Projects, file: FileData): Promise<ProjectInfo> {
  const path = app.home.placeFor(stemOf(file.name))
  await writeWholeFile(path, bytesOf(file))
  try {
    return await app.open(path)
  } catch (error) {
    await rm(path, { force: true })
    if (!(error instanceof InputError)) throw error
    throw new InputError(error.diagnostics.map((diagnostic) => ({ ...diagnostic, file: file.name })))
  }
}

async function download(project: Project): Promise<FileData> {
  if (project.bytes > DOWNLOAD_BYTES) {
    throw new InputError('The project is too large to download.', {
      hint: `Stop Seqwright and copy ${project.path}.`,
    })
  }
  const folder = await mkdtemp(join(tmpdir(), 'seqwright-'))
  try {
    const copy = join(folder, 'copy.seqw')
    await project.saveCopy(copy)
    return toFileData(`${stemOf(project.path)}.seqw`, await readFile(copy))
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}

export const projectHandlers = (app: Projects): Handlers<typeof projectCalls> => ({
  'project/info': (_, { project, pool }) => ({
    version: VERSION,
    cores: pool.size,
    project: projectInfo(project.path),
    recent: app.home
      .recent()
      .filter((path) => path !== project.path)
      .map(projectInfo),
    notice: project.keeper?.notice,
    locked: project.lock.waiting,
    onShare: project.onShare,
  }),
  'project/new': ({ name }) => app.open(app.home.placeFor(name)),
  'project/upload': ({ file }) => upload(app, file),
  'project/open-recent': ({ path }) => {
    if (app.home.recent().includes(path)) return app.open(path)
    throw new InputError('This is not among the recent projects.', { file: path, hint: 'It may have moved.' })
  },
  'project/recover': () => app.recover(),
  'project/download': (_, { project }) => download(project),
})
