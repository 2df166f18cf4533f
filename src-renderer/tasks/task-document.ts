import { computed, shallowRef } from 'vue'
import { InputError, type Diagnostic } from '@shared/input/diagnostic'
import { writeSeq } from '@shared/formats/seq'
import { LAYOUTS } from '@shared/formats/seq/sections'
import { withStamp } from '@shared/robot/annotations'
import type { Task } from '@shared/task/model'
import { validateTask } from '@shared/task/validate'
import { Autosave } from '../app/autosave'
import type { Direction } from '../app/history-commands'
import { NO_SELECTION, withRelated, type Selection } from '../geometry/selection'
import { History } from './history'
import { readText, type Reading } from './reading'

/** One state of a task. With `draft`, the text does not parse and `task` is the last state that did. */
export interface Version {
  task: Task
  /** Kept, comments and all, for as long as text is what was last edited. */
  text: string | null
  draft: boolean
}

export interface DocumentHost {
  name: () => string
  save: (version: Version) => Promise<void>
  onSaveFailure: (error: unknown) => void
  /** An edit outside the text has replaced text that had comments of the user's. */
  onCommentsLost: () => void
}

const WRITTEN_COMMENTS = Object.values(LAYOUTS).map((layout) => `# ${layout}`)

/** Annotations, and the column titles that the writer adds, are not lost by writing anew. */
function hasOwnComments(text: string): boolean {
  for (const [, comment] of text.matchAll(/(?:^|\s)((?:#|\/\/).*)/g)) {
    if (!comment.startsWith('#@') && !WRITTEN_COMMENTS.includes(comment)) return true
  }
  return false
}

/** The task that all the editor's views show: its history, its selection and what is wrong with it. */
export class TaskDocument {
  readonly history: History<Version>
  readonly autosave: Autosave
  /** Set by a view that holds typing back for a moment, to hand it over at once. */
  flushTyping: (() => void) | null = null

  private readonly selected = shallowRef(NO_SELECTION)
  private readonly current = computed(() => this.history.present.task)
  private readonly source = computed(() => this.history.present.text ?? writeSeq(withStamp(this.task)))
  private readonly highlighted = computed(() => withRelated(this.task, this.selection))
  private readonly found = computed(() => this.reading?.diagnostics ?? validateTask(this.task))
  private readonly readings = new WeakMap<Version, Reading>()

  constructor(
    version: Version,
    private readonly host: DocumentHost,
  ) {
    this.history = new History(this.reread(version))
    this.autosave = new Autosave(host.name, () => host.save(this.history.present), host.onSaveFailure)
    if (this.history.present !== version) this.autosave.request()
  }

  get task(): Task {
    return this.current.value
  }

  get text(): string {
    return this.source.value
  }

  get draft(): boolean {
    return this.history.present.draft
  }

  /** Absent while the text is only derived from the task. */
  get reading(): Reading | undefined {
    const version = this.history.present
    if (version.text !== null && !this.readings.has(version))
      this.readings.set(version, readText(version.text))
    return this.readings.get(version)
  }

  get diagnostics(): Diagnostic[] {
    return this.found.value
  }

  /** What the user picked. */
  get selection(): Selection {
    return this.selected.value
  }

  /** What the views mark: the selection, and what belongs to it. */
  get related(): Selection {
    return this.highlighted.value
  }

  select(selection: Selection): void {
    this.selected.value = selection
  }

  /** `typing` joins quick edits with one label into one step of the history. */
  edit(label: string, change: (task: Task) => Task, { typing = false } = {}): void {
    this.flushTyping?.()
    if (this.draft) {
      throw new InputError('The text has errors, and this edit would overwrite it.', {
        hint: 'Fix the text or discard the draft first.',
      })
    }
    const before = this.history.present
    const task = change(before.task)
    if (task === before.task) return
    this.replace(label, { task, text: null, draft: false }, typing)
    if (before.text !== null && hasOwnComments(before.text)) this.host.onCommentsLost()
  }

  editText(text: string, reading = readText(text)): void {
    if (text === this.text) return
    const version = { task: reading.task ?? this.task, text, draft: reading.task === null }
    this.readings.set(version, reading)
    this.replace('edit text', version, true)
  }

  discardDraft(): void {
    this.flushTyping?.()
    this.replace('discard draft', { task: this.task, text: null, draft: false })
  }

  replace(label: string, version: Version, typing = false): void {
    this.history.push(label, this.reread(version), typing)
    this.autosave.request()
  }

  travel(direction: Direction): void {
    this.flushTyping?.()
    const before = this.history.present
    this.history[direction]()
    if (this.history.present !== before) this.autosave.request()
  }

  /** Resolves once every edit so far is on disk. */
  settle(): Promise<void> {
    this.flushTyping?.()
    return this.autosave.settle()
  }

  /** A stored draft may parse today, though the release that saved it refused the text. */
  private reread(version: Version): Version {
    if (!version.draft || version.text === null) return version
    const reading = this.readings.get(version) ?? readText(version.text)
    const current = reading.task ? { ...version, task: reading.task, draft: false } : version
    this.readings.set(current, reading)
    return current
  }
}
