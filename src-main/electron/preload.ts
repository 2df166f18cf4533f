import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { FileData } from '@shared/api/contract'
import type { Reply, Transport } from '@shared/api/transport'
import type { Notice, Request } from './channels'

const ask = <T>(channel: Request, args: object): Promise<Reply<T>> => ipcRenderer.invoke(channel, args)

/** The page gets the payload alone: the event object would lead it to ipcRenderer. */
function listen<T>(channel: Notice, listener: (payload: T) => void): void {
  ipcRenderer.on(channel, (_, payload) => listener(payload))
}

// A page that has not yet started holds nothing.
let mayLeave = (): Promise<boolean> => Promise.resolve(true)
listen('leaving', async () => ask('answer-leaving', { leave: await mayLeave().catch(() => false) }))

const transport: Transport = {
  call: (name, args, project) => ask('call', { name, args, project }),
  onEvent: (listener) => listen('event', listener),
  desktop: {
    pickFiles: (extensions, multiple) => ask('pick-files', { extensions, multiple }),
    saveFile: (file) => ask('save-file', file),
    chooseProject: (purpose) => ask('choose-project', { purpose }),
    // The path comes from a file that the user dropped, so the page cannot make one up.
    openDroppedProject: (file) =>
      ask('open-dropped-project', { path: webUtils.getPathForFile(file as File) }),
    loadPlugin: () => ask('load-plugin', {}),
    setMenus: (menus) => void ask('set-menus', menus),
    onCommand: (listener) => listen('command', listener),
    onLeaving: (listener) => void (mayLeave = listener),
    onFiles: (listener) => {
      const take = async (): Promise<void> => {
        const reply = await ask<FileData[]>('take-files', {})
        if (reply.ok && reply.value.length > 0) listener(reply.value)
      }
      listen('files-waiting', take)
      void take()
    },
  },
}

contextBridge.exposeInMainWorld('seqwright', transport)
