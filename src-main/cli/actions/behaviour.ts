import { indicatorTable, type Behaviour } from '@shared/compare/behaviour'
import { InputError } from '@shared/input/diagnostic'
import { describeBehaviour } from '@worker/compare/behaviour/describe-behaviour'
import { readBehaviour } from '@worker/compare/readers/behaviour-folder'
import { behaviourOf } from '../../compare/compare-selection'
import { reading } from '../../compare/read-source'
import { isProjectFile } from '../../files/file-data'
import { readProject } from '../../store/read-project'
import { printDiagnostics, printJson, printTable } from '../output'

async function load(source: string, id?: number): Promise<Behaviour> {
  if (isProjectFile(source) !== (id !== undefined)) {
    throw new InputError('A project and --run go together.', { hint: 'Give both, or only a folder.' })
  }
  if (id !== undefined) return readProject(source, (project) => behaviourOf(project, { kind: 'run', id }))
  const { records, diagnostics } = reading(source, readBehaviour)
  return describeBehaviour(records, diagnostics)
}

export async function showBehaviour(source: string, flags: { run?: number; json?: boolean }): Promise<void> {
  const { indicators, diagnostics } = await load(source, flags.run)
  printDiagnostics(diagnostics)
  if (flags.json) return printJson(indicators)
  printTable(
    indicatorTable([{ title: source, indicators }]).rows.map(([name, meaning, value]) => [
      name,
      value,
      meaning,
    ]),
  )
}
