import type { Parameters } from '@shared/search/description'
import type { RunHistory } from '../run-history'
import type { InfoBlock, InfoEntry } from './info-index'
import { attributeValue, iohProblem, iohRun } from './ioh-run'
import type { LogReader } from './log-reader'

const LAYOUT = { header: /"?function evaluation/, columns: 3 }
const BEST_COLUMN = 2
const STANDARD_KEY = /^(suite|funcId|funcName|DIM|maximization|algId|algInfo|dynamicAttribute)$/

/** COCO and IOHprofiler both write `.info` files; only COCO's state a precision or an indicator. */
export const isIohBlock = ({ header }: InfoBlock): boolean =>
  !header.has('Precision') && !header.has('indicator')

function parametersOf({ header }: InfoBlock, { attributes }: InfoEntry): Parameters {
  const names = header.get('dynamicAttribute')?.split('|') ?? []
  const pairs = [
    ...[...header].filter(([key]) => !STANDARD_KEY.test(key)),
    ...names.slice(0, attributes.length).map((name, i) => [name, attributes[i]]),
  ]
  return Object.fromEntries(pairs.map(([name, value]) => [name, attributeValue(value)]))
}

/** The index rounds a run's best value to six digits. */
function fallsShort({ trace, problem }: RunHistory, stated = NaN): boolean {
  const lag = (trace.values[trace.values.length - 1] - stated) * (problem.maximize ? -1 : 1)
  return lag > 1e-5 * Math.abs(stated) + 1e-6
}

/** Reads the runs that one block of an IOHprofiler `.info` index lists. */
export function readIohLegacyBlock(reader: LogReader, indexPath: string, block: InfoBlock): RunHistory[] {
  const { header, entries } = block
  const place = { path: indexPath, line: block.line }
  const path = reader.locate(place, block.dataFile)
  const suite = header.get('suite')
  const direction = header.get('maximization')
  const problem = iohProblem(
    { suite, id: header.get('funcId')!, name: header.get('funcName') },
    Number(header.get('DIM')),
    direction === undefined ? !/bbob/i.test(suite ?? '') : /^t/i.test(direction),
  )
  const blocks = reader.take(path, LAYOUT, entries.length)
  return blocks.flatMap((data, run) => {
    const { instance, evaluations, value } = entries[run]
    if (evaluations === undefined) {
      reader.warn(place, `Run ${run + 1} was cut off before it ended, and is left out.`)
      return []
    }
    if (!reader.isSound(path, data, run)) return []
    const parameters = parametersOf(block, entries[run])
    const entry = { algorithm: header.get('algId') ?? '', problem, instance, evaluations, parameters }
    const log = iohRun(entry, data, BEST_COLUMN, reader.files.label(path))
    if (run < blocks.length - 1 || data.rows.at(-1)![0] >= evaluations || !fallsShort(log, value))
      return [log]
    reader.warnShort(path, data, run)
    return []
  })
}
