import { CommanderError } from 'commander'
import { InputError } from '@shared/input/diagnostic'
import { detailsOf, FaultError, OUR_FAULT } from '@shared/search/fault'
import { errorCode } from '../failure'
import { howToReport } from './fault-report'
import { EXIT, note, printDiagnostics } from './output'
import { createProgram } from './program'
import { translateProSeqqo } from './proseqqo'

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput
  if (error instanceof InputError) {
    printDiagnostics(error.diagnostics)
    return EXIT.badInput
  }
  if (error instanceof FaultError) {
    note(`error: ${error.message} ${howToReport(error.faults.map(({ details }) => details))}`)
  } else {
    const message = error instanceof Error ? error.message : String(error)
    note(`error: The command broke down (${message}). ${OUR_FAULT} ${howToReport([detailsOf(error)])}`)
  }
  return EXIT.fault
}

// A reader such as `head` may leave before all is written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') process.exit(EXIT.fault)
  })
}

// Not awaited at the top level: chunks that are imported later may import from this one.
Promise.resolve(process.argv.slice(2))
  .then((args) => createProgram().parseAsync(translateProSeqqo(args), { from: 'user' }))
  .catch((error) => (process.exitCode = report(error)))
