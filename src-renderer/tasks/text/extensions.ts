import { autocompletion } from '@codemirror/autocomplete'
import { defaultKeymap } from '@codemirror/commands'
import { lintGutter, type Diagnostic as Underline } from '@codemirror/lint'
import { StateEffect, StateField, type Extension, type Text } from '@codemirror/state'
import { Decoration, drawSelection, EditorView, keymap, lineNumbers } from '@codemirror/view'
import type { Diagnostic } from '@shared/input/diagnostic'
import { createTask, type Task } from '@shared/task/model'
import type { Direction } from '../../app/history-commands'
import { completeSeq, seqHighlighting, seqLanguage } from './seq-language'

const tint = (color: string, percent: number): string =>
  `color-mix(in srgb, var(--${color}) ${percent}%, transparent)`

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '12px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
  '.cm-content:focus-visible': { outline: 'none' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-gutters': { border: 'none', background: 'var(--raised)', color: 'var(--muted)' },
  '.cm-selectionBackground': { background: `${tint('accent', 22)} !important` },
  '.cm-tooltip': { border: '1px solid var(--border)', background: 'var(--surface)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: tint('accent', 22), color: 'var(--text)' },
  '.marked': { background: tint('selection', 11) },
})

/** Marks the lines, counted from 1, of what is selected. */
export const markLines = StateEffect.define<number[]>()

const markedLines = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(markLines))?.value as number[] | undefined
    if (!lines) return marks.map(changes)
    const mark = Decoration.line({ class: 'marked' })
    return Decoration.set(
      lines.map((line) => mark.range(lineAt(newDoc, line).from)),
      true,
    )
  },
  provide: (field) => EditorView.decorations.from(field),
})

export const lineAt = (text: Text, line = 1): { from: number; to: number } =>
  text.line(Math.min(line, text.lines))

export function underline(text: Text, { severity, message, hint = '', line }: Diagnostic): Underline {
  const { from, to } = lineAt(text, line)
  return { from, to, severity, message: `${message} ${hint}` }
}

/** The least change that turns one text into the other, so that the cursor and scrolling stay put. */
export function difference(before: string, after: string): { from: number; to: number; insert: string } {
  const most = Math.min(before.length, after.length)
  let from = 0
  while (from < most && before.charCodeAt(from) === after.charCodeAt(from)) from++
  let to = before.length
  const growth = after.length - before.length
  while (to > from && to + growth > from && before.charCodeAt(to - 1) === after.charCodeAt(to + growth - 1))
    to--
  return { from, to, insert: after.slice(from, to + growth) }
}

/** The editor has no history of its own: undo and redo are those of the whole document. */
export function seqExtensions(task: () => Task, onTravel: (direction: Direction) => void): Extension {
  const travel = (direction: Direction) => (): boolean => {
    onTravel(direction)
    return true
  }
  return [
    lineNumbers(),
    lintGutter(),
    drawSelection(),
    seqLanguage,
    seqHighlighting,
    autocompletion({ icons: false, override: [(context) => completeSeq(context, task())] }),
    keymap.of([
      { key: 'Mod-z', run: travel('undo') },
      { key: 'Mod-y', run: travel('redo') },
      { key: 'Mod-Shift-z', run: travel('redo') },
      // These belong to the window: Solve and Import.
      ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter' && key !== 'Mod-i'),
    ]),
    EditorView.domEventHandlers({
      beforeinput: ({ inputType }) =>
        inputType.startsWith('history') && travel(inputType === 'historyUndo' ? 'undo' : 'redo')(),
    }),
    EditorView.contentAttributes.of({ 'aria-label': 'Task text' }),
    markedLines,
    theme,
  ]
}

/** The first editor adds its style sheet and runs cold code, so a throwaway one pays for that. */
export function warmUp(): void {
  new EditorView({ doc: 'Cyclic: True', extensions: seqExtensions(createTask, () => {}) }).destroy()
}
