import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, extname, join } from 'node:path'
import { app as electron, dialog, type BrowserWindow } from 'electron'
import type { FileData } from '@shared/api/contract'
import { InputError } from '@shared/input/diagnostic'
import { stemOf } from '@shared/formats/lines'
import { bytesOf, isProjectFile, safeFileName, toFileData } from '../files/file-data'
import { readUserFile } from '../files/read'
import { checkOutput, writeWholeFile } from '../files/write'
import type { App } from '../services/app'
import type { Leaving } from './leaving'

const PROJECTS = [{ name: 'Seqwright project', extensions: ['seqw'] }]
const PLUGINS = [{ name: 'JavaScript module', extensions: ['js', 'mjs'] }]
const ANY_FILE = { name: 'All files', extensions: ['*'] }

export const readFileData = async (path: string): Promise<FileData> =>
  toFileData(basename(path), await readUserFile(path))

/** Windows has no answer if the folder is redirected to a drive that is away. */
function documentsFolder(): string {
  try {
    return electron.getPath('documents')
  } catch {
    return homedir()
  }
}

/** The native dialogs. They are the only source of paths, so the page reaches no file that the user did not choose. */
export class Dialogs {
  private folder = documentsFolder()

  constructor(
    private readonly app: App,
    private readonly window: BrowserWindow,
    private readonly leaving: Leaving,
  ) {}

  async pickFiles(extensions: string[], multiple: boolean): Promise<FileData[]> {
    const filters = extensions.length > 0 ? [{ name: 'Supported files', extensions }, ANY_FILE] : []
    const paths = await this.askToOpen(filters, multiple)
    // A project is opened in its place. Reading an open one as bytes would drop SQLite's locks on it.
    const project = paths.find(isProjectFile)
    if (project) await this.leaving.open(project)
    return project ? [] : Promise.all(paths.map(readFileData))
  }

  async saveFile(file: FileData): Promise<boolean> {
    const name = safeFileName(file.name)
    const extension = extname(name).slice(1)
    const filters = extension ? [{ name: extension.toUpperCase(), extensions: [extension] }, ANY_FILE] : []
    const path = await this.askToSave(name, filters)
    if (!path) return false
    this.app.project.keeper?.look()
    checkOutput(path, [this.app.project.path])
    await writeWholeFile(path, bytesOf(file))
    return true
  }

  async openProject(): Promise<boolean> {
    const [path] = await this.askToOpen(PROJECTS, false)
    return path !== undefined && this.leaving.open(path)
  }

  async newProject(): Promise<boolean> {
    const path = await this.askForProject('New project')
    if (!path) return false
    if (existsSync(path)) {
      throw new InputError('A new project never replaces a file.', {
        file: path,
        hint: 'Choose another name.',
      })
    }
    return this.leaving.open(path)
  }

  async copyProject(): Promise<boolean> {
    const path = await this.askForProject(`${stemOf(this.app.project.path)} copy`)
    if (path) await this.app.project.saveCopy(path)
    return path !== undefined
  }

  async loadPlugin(): Promise<string[] | null> {
    const [path] = await this.askToOpen(PLUGINS, false)
    return path === undefined ? null : this.app.loadPlugin(path)
  }

  /** Linux's dialogs add no extension. A file under the longer name is one that the user has not agreed to replace. */
  private async askForProject(name: string): Promise<string | undefined> {
    const path = await this.askToSave(`${name}.seqw`, PROJECTS)
    if (!path || isProjectFile(path)) return path
    if (!existsSync(`${path}.seqw`)) return `${path}.seqw`
    throw new InputError('This project exists already.', {
      file: `${path}.seqw`,
      hint: 'Choose another name.',
    })
  }

  private async askToOpen(filters: Electron.FileFilter[], multiple: boolean): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      filters,
      properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
    })
    if (canceled || filePaths.length === 0) return []
    this.folder = dirname(filePaths[0])
    return filePaths
  }

  private async askToSave(name: string, filters: Electron.FileFilter[]): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, name),
      filters,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled || !filePath) return undefined
    this.folder = dirname(filePath)
    return filePath
  }
}
