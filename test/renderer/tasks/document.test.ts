import { expect, test, vi } from 'vitest'
import { TaskDocument, type Version } from '@renderer/tasks/task-document'
import { CELL, cell } from '../../shared/task/edits/sample'

function open(version: Version = { task: cell(), text: CELL, draft: false }) {
  const saved: Version[] = []
  const host = {
    name: () => 'Cell',
    save: vi.fn(async (version: Version) => void saved.push(await Promise.resolve(version))),
    onSaveFailure: vi.fn(),
    onCommentsLost: vi.fn(),
  }
  const document = new TaskDocument(version, host)
  const setPenalty = (idlePenalty: number) =>
    document.edit('set penalty', (task) => ({ ...task, idlePenalty }))
  return { document, host, saved, setPenalty }
}

test('edits made during a save are saved after it, as one', async () => {
  const { document, host, saved, setPenalty } = open()
  host.save.mockImplementationOnce(async (version) => {
    for (const penalty of [2, 3]) setPenalty(penalty)
    await new Promise((resolve) => setTimeout(resolve, 5))
    saved.push(version)
  })
  setPenalty(1)
  await document.settle()
  expect(saved.map(({ task }) => task.idlePenalty)).toEqual([1, 3])
})

test('a failed save is reported once, and the edits are saved when it works again', async () => {
  const { document, host, saved, setPenalty } = open()
  host.save
    .mockRejectedValueOnce(new Error('The disk is full'))
    .mockRejectedValueOnce(new Error('Still full'))
  setPenalty(1)
  await expect(document.settle()).rejects.toThrow('The disk is full')
  await expect(document.settle()).rejects.toThrow('Still full')
  await document.settle()
  expect(host.onSaveFailure).toHaveBeenCalledOnce()
  expect(saved.map(({ task }) => task.idlePenalty)).toEqual([1])
})

test('an edit elsewhere drops the comments and says so, and undo brings them back', () => {
  const { document, host, setPenalty } = open()
  setPenalty(5)
  expect(document.text).toContain('IdlePenalty: 5')
  expect(document.text).not.toContain('# A small cell')
  document.travel('undo')
  expect(document.text).toBe(CELL)
  document.travel('redo')
  document.editText(document.text.replace('IdlePenalty: 5', 'IdlePenalty: 6'))
  setPenalty(7)
  expect(host.onCommentsLost).toHaveBeenCalledOnce()
})

test('a new edit ends what could be redone', () => {
  const { document, setPenalty } = open()
  setPenalty(1)
  document.travel('undo')
  setPenalty(2)
  document.travel('redo')
  expect(document.task.idlePenalty).toBe(2)
})

test('a draft keeps the last task that parsed, and no other edit can overwrite it', () => {
  const { document, setPenalty } = open()
  document.editText(`${CELL}Cyclic: perhaps`)
  expect(document.draft).toBe(true)
  expect(document.task).toEqual(cell())
  expect(document.diagnostics).toMatchObject([{ line: 24 }])
  expect(() => setPenalty(1)).toThrow('would overwrite')
  document.discardDraft()
  expect(document.diagnostics).toEqual([])
  document.travel('undo')
  expect(document.text).toContain('perhaps')
})

test('a stored draft whose text now parses becomes the task, when opened or restored', async () => {
  const stale = { task: { ...cell(), motions: [] }, text: CELL, draft: true }
  const [opened, restored, broken] = [open(stale), open(), open({ ...stale, text: 'Cyclic: perhaps' })]
  restored.document.replace('restore revision', stale)
  for (const { document, saved } of [opened, restored]) {
    await document.settle()
    expect(saved).toEqual([{ task: cell(), text: CELL, draft: false }])
  }
  await broken.document.settle()
  expect([broken.document.draft, broken.saved]).toEqual([true, []])
})
