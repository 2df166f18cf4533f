import { dialog, type BrowserWindow } from 'electron'
import type { App } from '../services/app'
import { notify } from './window'

/** After any of these, the page that was asked is gone, and so is what it held. */
const PAGE_ENDINGS = ['did-finish-load', 'render-process-gone', 'destroyed']

/** Keeps the page's unsaved edits from being dropped without a question. */
export class Leaving {
  private question: { answered: Promise<boolean>; answer: (leave: boolean) => void } | undefined

  constructor(
    private readonly app: App,
    private readonly window: BrowserWindow,
  ) {
    const { webContents } = window
    webContents.on('will-prevent-unload', (event) => this.confirmUnload() && event.preventDefault())
    for (const ending of PAGE_ENDINGS)
      (webContents as NodeJS.EventEmitter).on(ending, () => this.answer(true))
  }

  /** Opens a project once the page has saved its edits or the user has given them up. False if they stay. */
  async open(path: string): Promise<boolean> {
    if (!this.app.hasOpen(path) && !(await this.askPage())) return false
    await this.app.open(path)
    return true
  }

  answer(leave: boolean): void {
    this.question?.answer(leave)
    this.question = undefined
  }

  private async askPage(): Promise<boolean> {
    if (this.window.webContents.isCrashed()) return true
    if (this.question) return this.question.answered
    let answer!: (leave: boolean) => void
    const answered = new Promise<boolean>((resolve) => (answer = resolve))
    this.question = { answered, answer }
    notify(this.window, 'leaving')
    return answered
  }

  /** Electron shows nothing by itself when a page objects to closing, so the window would just stay open. */
  private confirmUnload(): boolean {
    // No timer runs while the question stands, and a shutdown may not wait for the answer.
    this.app.project.secure()
    const choice = dialog.showMessageBoxSync(this.window, {
      type: 'warning',
      message: 'Your last edits are not saved yet.',
      buttons: ['Stay', 'Leave Without Them'],
      defaultId: 0,
      cancelId: 0,
    })
    return choice === 1
  }
}
