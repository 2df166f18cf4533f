import { quote } from '../../input/diagnostic'
import type { TaskDraft } from '../task-draft'
import { parseDecimal } from '../value-reader'
import { unescapeText, unwrap } from './fields'
import type { Section } from './sections'

interface Footer {
  fields: string[]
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

  expectsFooter(fields: number): boolean {
    return (
      fields <= this.ids.length &&
      this.costs.length === this.ids.length &&
      this.footers.length < this.footerCount
    )
  }

  read(wrapped: string[]): void {
    const { draft, ids, costs, footers } = this
    const fields = ids.length === 1 || wrapped[0] === '' ? wrapped : unwrap(wrapped)
    if (ids.length === 0) return this.readHeader(fields)
    // A full row without a number is the names, come early. Validation reports the missing rows.
    const isNames = fields.length === ids.length && fields.every((field) => Number.isNaN(parseDecimal(field)))
    if (costs.length < ids.length && footers.length === 0 && !isNames) {
      draft.checkMatrixSize(fields.length)
      costs.push(fields.map((field) => draft.number(field, 'A cost')))
      draft.markRow(this.key)
    } else if (footers.length === this.footerCount) {
      draft.error(
        `The matrix has a row too many: ${quote(fields.join(';'))}.`,
        `Its header has ${ids.length} IDs, so it needs ${ids.length} rows of costs.`,
      )
    } else {
      if (fields.length > ids.length) {
        draft.error(
          `The footer has ${fields.length} values for ${ids.length} IDs.`,
          'Give it one value for each ID.',
        )
      }
      footers.push({ fields, place: draft.place })
    }
  }

  protected namesIn(footer: Footer | undefined): string[] {
    if (footer && footer.fields.every((field) => /^-?[\d.,]+$/.test(field))) {
      this.draft.place = footer.place
      this.draft.warning(
        `The row ${quote(footer.fields.join(';'))} is read as names.`,
        'If it holds costs, the header lacks an ID.',
      )
    }
    return this.ids.map((_, column) => unescapeText(footer?.fields[column] ?? ''))
  }

  private readHeader(fields: string[]): void {
    const { draft, key } = this
    if (draft.lineOf(key) !== undefined) {
      draft.abort(`This matrix was already given, on line ${draft.lineOf(key)}.`, 'Remove one of the two.')
    }
    draft.checkMatrixSize(fields.length)
    draft.mark(key)
    this.ids = fields.map((field) => draft.integer(field, 'An ID in the header'))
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
      footers[0].fields.every((field) => /^-?\d+$/.test(field))
    const names = this.namesIn(onlyResources ? undefined : footers[0])
    const resources = footers.at(onlyResources ? 0 : 1)
    draft.place = resources?.place
    if (onlyResources) {
      draft.warning('The only row below the costs is read as ResourceIDs.', 'Put a row of names above it.')
    }
    draft.task.costMatrix = this.costs
    draft.matrixConfigs = ids.map((id, column) => {
      const resource = resources?.fields[column]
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
