import { entriesOf } from '@shared/cell/edits/entries'
import type { CellSelection } from '@shared/cell/edits/handles'
import type { Cell, CellSpec } from '@shared/cell/model'
import { computed, shallowRef } from 'vue'
import { Autosave } from '../app/autosave'
import type { Direction } from '../app/history-commands'
import { History } from '../tasks/history'

export interface CellHost {
  name: () => string
  save: (spec: CellSpec) => Promise<void>
  onSaveFailure: (error: unknown) => void
}

/** The cell that the tree, the 3D view and the fields show: its history and its selection. */
export class CellDocument {
  readonly history: History<CellSpec>
  readonly autosave: Autosave
  /** The cell in the middle of a drag. It is shown, but neither saved nor checked. */
  readonly preview = shallowRef<Cell | null>(null)
  /** How many edits are waiting for their files to be read. */
  readonly reading = shallowRef(0)

  private readonly picked = shallowRef<CellSelection>({ key: 'workFrame', rows: [] })
  /** Undo may take away what was picked. */
  private readonly existing = computed((): CellSelection => {
    const { key, rows } = this.picked.value
    if (key === 'robot' || key === 'workFrame' || key === 'settings') return this.picked.value
    const { length } = entriesOf(this.history.present.cell, key)
    const left = rows.filter((row) => row < length)
    return left.length === rows.length ? this.picked.value : { key, rows: left }
  })

  constructor(spec: CellSpec, host: CellHost) {
    this.history = new History(spec)
    this.autosave = new Autosave(host.name, () => host.save(this.history.present), host.onSaveFailure)
  }

  get spec(): CellSpec {
    const { present } = this.history
    return this.preview.value ? { ...present, cell: this.preview.value } : present
  }

  get cell(): Cell {
    return this.preview.value ?? this.history.present.cell
  }

  get selection(): CellSelection {
    return this.existing.value
  }

  select(key: CellSelection['key'], rows: number[] = [], piece?: number): void {
    this.picked.value = { key, rows, piece }
  }

  /** Adds a row to the selection, or takes it out. */
  toggle(key: CellSelection['key'], row: number): void {
    const rows = this.selection.key === key ? this.selection.rows : []
    this.select(key, rows.includes(row) ? rows.filter((own) => own !== row) : [...rows, row])
  }

  /** `typing` joins quick edits with one label into one step of the history. */
  edit(label: string, change: (cell: Cell) => Cell, { typing = false } = {}): void {
    const { present } = this.history
    const cell = change(present.cell)
    if (cell !== present.cell) this.replace(label, { ...present, cell }, typing)
  }

  replace(label: string, spec: CellSpec, typing = false): void {
    this.preview.value = null
    this.history.push(label, spec, typing)
    this.autosave.request()
  }

  travel(direction: Direction): void {
    if (this.preview.value) return
    const before = this.history.present
    this.history[direction]()
    if (this.history.present !== before) this.autosave.request()
  }

  /** Resolves once every edit so far is on disk. */
  settle(): Promise<void> {
    return this.autosave.settle()
  }
}
