import { detourTimeOf, type Cycle, type OperationReach } from '@shared/cell/cycle'
import { plural } from '@shared/display'
import { InputError, isError, type Diagnostic } from '@shared/input/diagnostic'
import { fullReach } from '@worker/cell/reach'
import { openCell, openCycle } from '../../cell/open-cell'
import { EXIT, print, printDiagnostics, printJson, printTable, toJson } from '../output'
import { cycleRows, skippedWarnings } from './output'

interface Findings {
  diagnostics: Diagnostic[]
  reach?: OperationReach[]
  cycle?: Cycle
}

async function examine(file: string, bytes: Uint8Array, resultFile: string | undefined): Promise<Findings> {
  const findings: Findings = { diagnostics: [] }
  try {
    const { workplace, diagnostics } = await openCell(file, bytes)
    findings.diagnostics.push(...diagnostics)
    if (resultFile === undefined) findings.reach = fullReach(workplace)
    else findings.cycle = await openCycle(workplace, resultFile)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    findings.diagnostics.push(...error.diagnostics)
  }
  return findings
}

export async function checkCell(
  file: string,
  bytes: Uint8Array,
  resultFile: string | undefined,
  flags: { json?: boolean },
): Promise<void> {
  const { diagnostics, reach, cycle } = await examine(file, bytes, resultFile)
  const skipped =
    cycle?.skipped ?? reach?.flatMap(({ name, reason }) => (reason === null ? [] : { name, reason })) ?? []
  diagnostics.push(...skippedWarnings(skipped, file))
  const valid = !diagnostics.some(isError)
  const configurations = reach?.reduce((sum, operation) => sum + operation.configurations, 0)
  if (!valid) process.exitCode = EXIT.badInput
  if (flags.json) {
    const operations = reach?.map(({ joints, ...operation }) => operation)
    return printJson({
      valid,
      cost: cycle?.time,
      configurations,
      operations,
      skipped,
      detourTime: cycle && detourTimeOf(cycle),
      closest: cycle?.closest,
      diagnostics: diagnostics.map(toJson),
    })
  }
  printDiagnostics(diagnostics)
  if (reach) {
    const reached = `${reach.length - skipped.length} of its ${plural(reach.length, 'operation')}`
    print(
      `${file} is a valid cell. ${reached} can be done, in ${plural(configurations!, 'free configuration')}.`,
    )
  }
  if (!cycle) return
  print(
    `${resultFile} is a valid cycle of ${plural(cycle.operations.length, 'operation')}, and hits nothing.`,
  )
  printTable(cycleRows(cycle))
}
