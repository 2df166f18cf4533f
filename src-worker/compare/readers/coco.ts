import type { ComparedProblem } from '@shared/compare/comparison'
import { fileSafe } from '../../logging/folder'
import { improvements, type RunHistory, type Trace } from '../run-history'
import { suiteProblem } from '../suite-problem'
import type { DataBlock } from './data-file'
import type { InfoBlock } from './info-index'
import type { LogReader } from './log-reader'

/** The index rounds a run's final value to two digits, and old ones take 1e-8 off it. */
const fallsShort = (value: number, stated = Infinity): boolean =>
  value > stated + 0.06 * Math.abs(stated) + 2e-8

/** cocopp cannot read every name, so our exports simplify it and give it in full as the comment. */
function algorithmName({ header, comment }: InfoBlock): string {
  const id = header.get('algId') ?? header.get('algorithm') ?? ''
  return comment && fileSafe(comment) === id ? comment : id
}

function describeProblem({ header }: InfoBlock): ComparedProblem {
  return suiteProblem({
    // The toolboxes of 2009 to 2015 name no suite; their noisy functions are numbered from 101.
    suite: header.get('suite') ?? (Number(header.get('funcId')) > 100 ? 'bbob-noisy' : 'bbob'),
    id: header.get('funcId') ?? header.get('function')!,
    dimension: Number(header.get('DIM') ?? header.get('dim')),
    maximize: false,
    precision: true,
  })
}

/** Reads the runs that one block of a COCO index lists: old, 2.5, 2.8 or bbob-biobj. */
export function readCocoBlock(reader: LogReader, indexPath: string, block: InfoBlock): RunHistory[] {
  const { header, entries } = block
  const place = { path: indexPath, line: block.line }
  const folder = header.get('folder')
  const datPath = reader.locate(place, folder ? `${folder}/${block.dataFile}` : block.dataFile)
  const tdatPath = reader.files.beside('', datPath.replace(/dat$/i, 'tdat'))
  const valueColumn = header.has('indicator') ? 1 : 2
  const layout = { header: /%/, columns: valueColumn + 1 }
  const dat = reader.take(datPath, layout, entries.length)
  const tdat = tdatPath ? reader.take(tdatPath, layout, entries.length) : []
  const problem = describeProblem(block)

  // Since the format has been named, the second column counts constraint evaluations, which cost the same.
  const constrained = valueColumn === 2 && header.get('data_format')?.startsWith('bbob-new')
  const cost = (row: number[]): number => row[0] + (constrained ? row[1] : 0)
  const toTrace = (rows: number[][]): Trace =>
    improvements(
      rows.map(cost),
      rows.map((row) => row[valueColumn]),
      false,
    )

  return dat.flatMap((byTarget, run): RunHistory[] => {
    const { instance, evaluations, value } = entries[run]
    const byBudget: DataBlock | undefined = tdat[run]
    if (evaluations === undefined) {
      reader.warn(place, `Run ${run + 1} was cut off before it ended, and is left out.`)
      return []
    }
    if (!reader.isSound(datPath, byTarget, run)) return []
    const extra = byBudget && reader.isSound(tdatPath!, byBudget, run) ? byBudget.rows : undefined
    if (byBudget && !extra) return []
    const rows = [...byTarget.rows, ...(extra ?? [])].sort((a, b) => a[0] - b[0])
    const [trace, targetTrace] = [toTrace(rows), toTrace(byTarget.rows)]
    // A whole .dat file comes within one target, a factor of 10^(1/5), of the final value.
    const lastTarget = targetTrace.values[targetTrace.values.length - 1]
    if (run === dat.length - 1 && fallsShort(lastTarget / 10 ** 0.2, value)) {
      reader.warnShort(datPath, byTarget, run)
      return []
    }
    const last = rows.at(-1)!
    return [
      {
        ref: null,
        format: 'coco',
        algorithm: algorithmName(block),
        problem,
        instance,
        seed: null,
        parameters: {},
        trace,
        targetTrace,
        length: { evaluations: extra ? cost(last) : Math.max(cost(last), evaluations), seconds: null },
        statedEvaluations: evaluations + cost(last) - last[0],
        tracked: {},
        origin: { file: reader.files.label(datPath), line: byTarget.line },
      },
    ]
  })
}
