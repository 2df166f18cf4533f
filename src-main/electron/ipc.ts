import { ipcMain, Menu, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { menusSchema } from '@shared/api/menu'
import { fileSchema, noArgs } from '@shared/api/schemas'
import { InputError } from '@shared/input/diagnostic'
import { fromFailure, replyWith } from '../failure'
import { isProjectFile } from '../files/file-data'
import type { App } from '../services/app'
import type { Request } from './channels'
import { Dialogs } from './dialogs'
import type { Inbox } from './inbox'
import type { Leaving } from './leaving'
import { menuTemplate } from './menu'
import { ORIGIN } from './security'
import { notify } from './window'

const callSchema = z.object({ name: z.string(), args: z.unknown(), project: z.string().optional() })

/** Answers the preload's requests, and passes the app's events on to it. */
export function connect(app: App, window: BrowserWindow, inbox: Inbox, leaving: Leaving): void {
  const dialogs = new Dialogs(app, window, leaving)

  function handle<Args>(channel: Request, schema: z.ZodType<Args>, answer: (args: Args) => unknown): void {
    ipcMain.handle(channel, ({ sender, senderFrame }, args) => {
      const fromPage =
        sender === window.webContents && senderFrame?.parent === null && senderFrame.origin === ORIGIN
      if (!fromPage) throw new Error('Only the page of Seqwright may ask.')
      return replyWith(() => answer(schema.parse(args)))
    })
  }

  handle('call', callSchema, async ({ name, args, project }) => {
    const reply = await app.call(name, args, project)
    if (!reply.ok) throw fromFailure(reply.error)
    return reply.value
  })
  handle('pick-files', z.object({ extensions: z.array(z.string()), multiple: z.boolean() }), (args) =>
    dialogs.pickFiles(args.extensions, args.multiple),
  )
  handle('save-file', fileSchema, (file) => dialogs.saveFile(file))
  handle('choose-project', z.object({ purpose: z.enum(['new', 'open', 'copy']) }), ({ purpose }) =>
    dialogs[`${purpose}Project`](),
  )
  handle('open-dropped-project', z.object({ path: z.string() }), ({ path }) => {
    if (!isProjectFile(path)) throw new InputError('Only a .seqw file on a disk can be opened as a project.')
    return leaving.open(path)
  })
  handle('load-plugin', noArgs, () => dialogs.loadPlugin())
  handle('set-menus', menusSchema, (menus) => {
    Menu.setApplicationMenu(
      Menu.buildFromTemplate(menuTemplate(menus, (id) => notify(window, 'command', id))),
    )
  })
  handle('take-files', noArgs, () => inbox.take())
  handle('answer-leaving', z.object({ leave: z.boolean() }), ({ leave }) => leaving.answer(leave))

  app.onEvent((event) => notify(window, 'event', event))
}
