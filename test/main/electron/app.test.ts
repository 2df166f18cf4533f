import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { menuTemplate } from '@main/electron/menu'
import { toFileData } from '@main/files/file-data'
import { withProject } from '@main/store/project'
import { until } from '../../support/app'
import { tasksInCopyOf } from '../../support/project-file'
import { temporaryFolder } from '../../support/folder'
import { FOR_EVER, hardTask, sequencing, tinyTask, writeTaskFile } from '../tasks'
import { createElectron } from './stand-in'

/** The real module is never loaded: outside Electron it would start downloading the binary. */
async function load(files: string[], folder: string, options = {}) {
  const electron = createElectron(options)
  vi.resetModules()
  vi.doMock('electron', () => electron.module)
  vi.stubEnv('SEQWRIGHT_HOME', join(folder, 'home'))
  const { argv } = process
  process.argv = ['seqwright', '--some-switch', ...files]
  await import('@main/electron/index').finally(() => (process.argv = argv))
  return electron
}

async function launch(files: string[] = [], folder = temporaryFolder(), options = {}) {
  const { module, handlers, windows, exposed } = await load(files, folder, options)
  await until(() => windows[0]?.loadURL.mock.settledResults[0])
  await import('@main/electron/preload')
  const quit = async () => {
    module.app.emit('window-all-closed')
    await until(() => module.app.exit.mock.calls.length > 0)
  }
  onTestFinished(quit)
  const { seqwright } = exposed
  const call = async (name: string, args = {}) => (await seqwright.call(name, args)).value
  return {
    ...module,
    handlers,
    window: windows[0],
    seqwright,
    desktop: seqwright.desktop,
    call,
    quit,
    folder,
  }
}

test('the page is sandboxed, comes from the app alone, and can go nowhere', async () => {
  const { window, protocol, session } = await launch()
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  })
  expect(existsSync(window.options.webPreferences.preload)).toBe(true)

  const serve = (url: string) => protocol.handle.mock.calls[0][1](new Request(url))
  const page = await serve(window.loadURL.mock.calls[0][0])
  expect(await page.text()).toContain('<title>Seqwright')
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'")
  for (const url of ['seqwright://app/..%2f..%2fpackage.json', 'seqwright://other/index.html']) {
    expect((await serve(url)).status).toBe(404)
  }

  const mayGo = (url: string, isMainFrame = true) => {
    const preventDefault = vi.fn()
    window.webContents.emit('will-frame-navigate', { url, isMainFrame, preventDefault })
    return preventDefault.mock.calls.length === 0
  }
  expect([mayGo('seqwright://app/#/runs'), mayGo('blob:seqwright://app/1', false)]).toEqual([true, true])
  expect([
    mayGo('https://other.example/'),
    mayGo('file:///a.seq'),
    mayGo('blob:seqwright://app/1'),
  ]).not.toContain(true)
  expect(mayGo('https://other.example/', false)).toBe(false)
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' })
  const answer = vi.fn()
  session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](window.webContents, 'media', answer)
  expect(answer).toHaveBeenCalledWith(false)
})

test('only the top frame of the own page may ask, and it never sees an IPC event', async () => {
  const { handlers, window, seqwright, call } = await launch()
  const own = { parent: null, origin: 'seqwright://app' }
  const strangers = [
    { sender: {}, senderFrame: own },
    ...[null, { ...own, parent: own }, { ...own, origin: 'null' }].map((senderFrame) => ({
      sender: window.webContents,
      senderFrame,
    })),
  ]
  for (const handler of handlers.values()) {
    for (const event of strangers) expect(() => handler(event, {})).toThrow('Only the page')
  }
  const listener = vi.fn()
  seqwright.onEvent(listener)
  await call('tasks/create', { name: 'Cell', problem: sequencing(tinyTask()) })
  expect(listener.mock.calls).toEqual([[{ name: 'tasks/changed', payload: null }]])
  expect(await seqwright.call('tasks/get', { id: 9 })).toMatchObject({
    ok: false,
    error: { diagnostics: [{}] },
  })
})

test('files come and go through dialogs, which can be dismissed and never destroy a project', async () => {
  const { dialog, desktop, call, folder } = await launch()
  const saveAs = (name: string) =>
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(folder, name) })
  dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' })
  expect(await desktop.saveFile(toFileData('a.csv', 'x'))).toEqual({ ok: true, value: false })
  saveAs('a.csv')
  await desktop.saveFile(toFileData('a.csv', 'x'))
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(folder, 'a.csv')] })
  expect((await desktop.pickFiles(['csv'], false)).value).toEqual([toFileData('a.csv', 'x')])

  saveAs('first')
  await desktop.chooseProject('new')
  expect((await call('project/info')).project.path).toBe(join(folder, 'first.seqw'))
  await call('tasks/create', { name: 'Cell', problem: sequencing(tinyTask()) })
  for (const overwrite of [
    () => desktop.chooseProject('new'),
    () => desktop.chooseProject('copy'),
    () => desktop.saveFile(toFileData('a', 'x')),
  ]) {
    saveAs('first.seqw')
    expect((await overwrite()).ok).toBe(false)
  }
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [join(folder, 'first.seqw')] })
  expect((await desktop.pickFiles([], true)).value).toEqual([])
  saveAs('copy.seqw')
  await desktop.chooseProject('copy')
  expect((await desktop.openDroppedProject({})).ok).toBe(false)
  await desktop.openDroppedProject({ onDisk: join(folder, 'copy.seqw') })
  expect([(await call('project/info')).project.name, await call('tasks/list')]).toMatchObject([
    'copy',
    [{ name: 'Cell' }],
  ])
})

test('files opened from the desktop reach the one instance, even before its page listens', async () => {
  const folder = temporaryFolder()
  const [early, late] = ['early.seq', 'late.seq'].map((name) => writeTaskFile(folder, name, tinyTask()))
  const { app, window, desktop, call } = await launch([join(folder, 'cell.seqw'), early], folder)
  const names: string[] = []
  desktop.onFiles((files: { name: string }[]) => names.push(...files.map(({ name }) => name)))
  await until(() => names.length === 1)
  expect((await call('project/info')).project.name).toBe('cell')

  app.emit('second-instance', {}, [], folder, { files: [late] })
  await until(() => names.length === 2)
  expect([names, window.focus.mock.calls.length]).toEqual([['early.seq', 'late.seq'], 1])
  app.emit('open-file', { preventDefault() {} }, join(folder, 'other.seqw'))
  await until(async () => (await call('project/info')).project.name === 'other')
})

test('a plug-in comes from a flag or a dialog, and the window can then run its algorithms', async () => {
  const folder = temporaryFolder()
  const [flagged, picked] = ['flagged', 'picked'].map((id) => {
    const file = join(folder, `${id}.mjs`)
    writeFileSync(
      file,
      `export default { id: '${id}', title: 'The ${id}', summary: '', problems: ['sequencing'], run() {} }`,
    )
    return file
  })
  const { dialog, desktop, call } = await launch([`--plugin=${flagged}`], folder)
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [picked] })
  expect([(await desktop.loadPlugin()).value, (await desktop.loadPlugin()).value]).toEqual([
    ['The picked'],
    [],
  ])
  expect((await call('algorithms/list')).slice(-2)).toMatchObject([{ id: 'flagged' }, { id: 'picked' }])
  const { id: taskId } = await call('tasks/create', { name: 'Cell', problem: sequencing(tinyTask()) })
  const { id } = await call('runs/start', { taskId, algorithm: 'picked' })
  await until(async () => (await call('runs/get', { id })).status === 'finished')
})

test('a second instance hands over its files and quits', async () => {
  const { module, windows } = await load(['cell.seq'], temporaryFolder(), { primary: false })
  expect(module.app.requestSingleInstanceLock).toHaveBeenCalledWith({ files: [resolve('cell.seq')] })
  expect([module.app.quit.mock.calls.length, windows]).toEqual([1, []])
})

test('a project that is refused is reported, and the app opens all the same', async () => {
  const folder = temporaryFolder()
  const file = join(folder, 'notes.seqw')
  writeFileSync(file, 'notes')
  const { dialog, call } = await launch([file], folder)
  expect(dialog.showErrorBox).toHaveBeenCalledWith(
    'Seqwright',
    expect.stringContaining('not a Seqwright project'),
  )
  expect([(await call('project/info')).project.name, readFileSync(file, 'utf8')]).toEqual([
    'My project',
    'notes',
  ])
})

test("the native menus hold the page's commands and the system's own", async () => {
  const { Menu, desktop } = await launch()
  const listener = vi.fn()
  desktop.onCommand(listener)
  desktop.setMenus([
    {
      label: 'Run',
      groups: [[{ id: 'solve', label: 'Pick & place', accelerator: 'CmdOrCtrl+Enter', enabled: true }]],
    },
  ])
  const items = Menu.setApplicationMenu.mock.lastCall![0].flatMap((menu: any) => menu.submenu ?? [])
  expect(items).toContainEqual({ role: 'paste' })
  items.find((item: any) => item.label === 'Pick && place').click()
  expect(listener.mock.calls).toEqual([['solve']])
})

test('quitting stores a run as interrupted before the process ends', async () => {
  const { call, quit } = await launch()
  const { project } = await call('project/info')
  const { id: taskId } = await call('tasks/create', { name: 'Cell', problem: sequencing(hardTask()) })
  const { id } = await call('runs/start', { taskId, threads: 1, budget: FOR_EVER })
  await until(async () => (await call('runs/get', { id })).best)
  await quit()
  expect(await withProject(project.path, ({ runs }) => runs.get(id))).toMatchObject({
    status: 'interrupted',
    best: expect.any(Number),
  })
})

test.for(['session-end', 'shutdown'])(
  'on %s the file is whole at once, and the app then ends',
  async (name) => {
    const { app, window, powerMonitor, call, folder } = await launch()
    const { path } = (await call('project/info')).project
    await call('tasks/create', { name: 'Cell', problem: sequencing(tinyTask()) })
    const event = { preventDefault: vi.fn() }
    ;(name === 'shutdown' ? powerMonitor : window).emit(name, event)
    expect(tasksInCopyOf(path)).toEqual(['Cell'])
    expect(event.preventDefault).toHaveBeenCalledTimes(name === 'shutdown' ? 1 : 0)
    await until(() => app.exit.mock.calls.length > 0)
    expect([existsSync(`${path}-wal`), path.startsWith(folder)]).toEqual([false, true])
  },
)

test.skipIf(process.platform === 'win32')(
  'a project that is renamed just before quitting is whole',
  async () => {
    const { call, quit, folder } = await launch()
    const { path } = (await call('project/info')).project
    for (const name of 'ABC') await call('tasks/create', { name, problem: sequencing(tinyTask()) })
    renameSync(path, join(folder, 'renamed.seqw'))
    await quit()
    expect(tasksInCopyOf(join(folder, 'renamed.seqw'))).toEqual(['A', 'B', 'C'])
  },
)

test('when the page objects to closing or reloading, the user decides', async () => {
  const { window, dialog } = await launch()
  const leaves = (answer: string) => {
    dialog.showMessageBoxSync.mockImplementationOnce((_, { buttons }) => buttons.indexOf(answer))
    const preventDefault = vi.fn()
    window.webContents.emit('will-prevent-unload', { preventDefault })
    return preventDefault.mock.calls.length > 0
  }
  expect([leaves('Stay'), leaves('Leave Without Them')]).toEqual([false, true])
})

test('every way to another project asks the page first', async () => {
  const { app, window, dialog, desktop, call, folder } = await launch()
  const other = join(folder, 'other.seqw')
  const opened = async () => (await call('project/info')).project.name
  const mayLeave = vi.fn(async () => false)
  desktop.onLeaving(mayLeave)
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: other })
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [other] })
  await desktop.chooseProject('new')
  await desktop.chooseProject('open')
  await desktop.pickFiles([], true)
  await desktop.openDroppedProject({ onDisk: other })
  const delivered = vi.spyOn(window.webContents, 'send')
  app.emit('open-file', { preventDefault() {} }, other)
  await until(() => delivered.mock.calls.some(([channel]) => channel === 'files-waiting'))
  expect([mayLeave.mock.calls.length, await opened(), existsSync(other)]).toEqual([5, 'My project', false])

  mayLeave.mockResolvedValueOnce(true)
  await desktop.chooseProject('open')
  expect(await opened()).toBe('other')

  mayLeave.mockImplementationOnce(
    () => new Promise(() => window.webContents.emit('render-process-gone', {}, { reason: 'clean-exit' })),
  )
  await desktop.openDroppedProject({ onDisk: join(folder, 'third.seqw') })
  expect(await opened()).toBe('third')
})

test.for(['ready', 'loaded', 'launched again'])('the window shows once it is %s', async (cause) => {
  const { app, window } = await launch()
  expect(window.isVisible()).toBe(false)
  if (cause === 'ready') window.emit('ready-to-show')
  else if (cause === 'loaded') window.webContents.emit('did-finish-load')
  else app.emit('second-instance', {}, [], '', { files: [] })
  expect(window.isVisible()).toBe(true)
})

test('a crashed page is loaded again while runs go on, but not over and over', async () => {
  const { app, window, dialog, call } = await launch()
  const { id: taskId } = await call('tasks/create', { name: 'Cell', problem: sequencing(hardTask()) })
  const { id } = await call('runs/start', { taskId, budget: FOR_EVER })
  const crash = async (reason) => {
    dialog.showMessageBox.mockClear()
    window.webContents.emit('render-process-gone', {}, { reason })
    return (await until(() => dialog.showMessageBox.mock.calls[0]))[1].message
  }
  expect(await crash('oom')).toBe('The window ran out of memory. It has been reloaded.')
  expect(window.loadURL).toHaveBeenCalledTimes(2)
  await until(async () => (await call('runs/get', { id })).status === 'running')

  dialog.showMessageBox.mockResolvedValue({ response: 1 })
  expect(await crash('crashed')).toContain('twice in a row')
  await until(() => app.quit.mock.calls.length > 0)
  expect(window.loadURL).toHaveBeenCalledTimes(2)
})

test('without a documents folder, dialogs start in the home folder', async () => {
  const { dialog, desktop } = await launch([], temporaryFolder(), { documents: false })
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] })
  await desktop.pickFiles([], false)
  expect(dialog.showOpenDialog.mock.calls[0][1].defaultPath).toBe(homedir())
})

test('on macOS the menus take no key that a text field needs', () => {
  const typing = ['K', 'Delete', 'Shift+L', 'Alt+Up', 'CmdOrCtrl+Z', 'CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Left']
  const others = ['CmdOrCtrl+K', 'CmdOrCtrl+Shift+Enter', 'F2']
  const items = [...typing, ...others].map((key) => ({
    id: key,
    label: key,
    accelerator: key,
    enabled: true,
  }))
  const keysOn = (platform) =>
    menuTemplate([{ label: 'Run', groups: [items] }], () => {}, platform)
      .find(({ label }) => label === '&Run')
      .submenu.flatMap(({ accelerator }) => accelerator ?? [])
  expect([keysOn('darwin'), keysOn('win32')]).toEqual([others, [...typing, ...others]])
})
