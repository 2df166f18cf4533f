import { quote } from '../../input/diagnostic'
import type { TaskDraft } from '../task-draft'
import { parseDecimal } from '../value-reader'
import { unescapeText, unwrap } from './values'
import type { Section } from './sections'

interface Footer {
  cells: string[]
  place: TaskDraft['place']
}

/** A header of IDs, a row of costs for each, then footers. */
abstract class MatrixSection implements Section {
  protected ids: number[] = []
  protected readonly costs: number[][] = []
  protected readonly footers: Footer[] = []

  constructor(
    protected readonly draft: TaskDraft,
    private readonly key: 'costMatrix' | 'changeoverMatrix',
    private readonly footerCount: number,
  ) {}

  abstract finish(): void

  expectsFooter(cells: number): boolean {
    return (
      cells <= this.ids.length &&
      this.costs.length === this.ids.length &&
      this.footers.length < this.footerCount
    )
  }

  read(wrapped: string[]): void {
    const { draft, ids, costs, footers } = this
    const cells = ids.length === 1 || wrapped[0] === '' ? wrapped : unwrap(wrapped)
    if (ids.length === 0) return this.readHeader(cells)
    // A full row without a number is the names, come early. Validation reports the missing rows.
    const isNames = cells.length === ids.length && cells.every((cell) => Number.isNaN(parseDecimal(cell)))
    if (costs.length < ids.length && footers.length === 0 && !isNames) {
      draft.checkMatrixSize(cells.length)
      costs.push(cells.map((cell) => draft.number(cell, 'A cost')))
      draft.markRow(this.key)
    } else if (footers.length === this.footerCount) {
      draft.error(
        `The matrix has a row too many: ${quote(cells.join(';'))}.`,
        `Its header has ${ids.length} IDs, so it needs ${ids.length} rows of costs.`,
      )
    } else {
      if (cells.length > ids.length) {
        draft.error(
          `The footer has ${cells.length} values for ${ids.length} IDs.`,
          'Give it one value for each ID.',
        )
      }
      footers.push({ cells, place: draft.place })
    }
  }

  protected namesIn(footer: Footer | undefined): string[] {
    if (footer && footer.cells.every((cell) => /^-?[\d.,]+$/.test(cell))) {
      this.draft.place = footer.place
      this.draft.warning(
        `The row ${quote(footer.cells.join(';'))} is read as names.`,
        'If it holds costs, the header lacks an ID.',
      )
    }
    return this.ids.map((_, column) => unescapeText(footer?.cells[column] ?? ''))
  }

  private readHeader(cells: string[]): void {
    const { draft, key } = this
    if (draft.lineOf(key) !== undefined) {
      draft.abort(`This matrix was already given, on line ${draft.lineOf(key)}.`, 'Remove one of the two.')
    }
    draft.checkMatrixSize(cells.length)
    draft.mark(key)
    this.ids = cells.map((cell) => draft.integer(cell, 'An ID in the header'))
  }
}

export class ConfigMatrix extends MatrixSection {
  constructor(draft: TaskDraft) {
    super(draft, 'costMatrix', 2)
  }

  finish(): void {
    const { draft, ids, footers } = this
    if (ids.length === 0) return
    const onlyResources =
      footers.length === 1 &&
      draft.task.changeover !== 'None' &&
      footers[0].cells.every((cell) => /^-?\d+$/.test(cell))
    const names = this.namesIn(onlyResources ? undefined : footers[0])
    const resources = footers.at(onlyResources ? 0 : 1)
    draft.place = resources?.place
    if (onlyResources) {
      draft.warning('The only row below the costs is read as ResourceIDs.', 'Put a row of names above it.')
    }
    draft.task.costMatrix = this.costs
    draft.matrixConfigs = ids.map((id, column) => {
      const resource = resources?.cells[column]
      return {
        id,
        position: [],
        name: names[column],
        resource: resource ? draft.integer(resource, 'ResourceID') : null,
      }
    })
  }
}

export class ChangeoverMatrix extends MatrixSection {
  constructor(draft: TaskDraft) {
    super(draft, 'changeoverMatrix', 1)
  }

  finish(): void {
    if (this.ids.length === 0) return
    const names = this.footers.length > 0 ? this.namesIn(this.footers[0]) : []
    this.draft.task.changeoverMatrix = { resources: this.ids, names, costs: this.costs }
  }
}
