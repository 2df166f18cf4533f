/** A defect of Seqwright's own that a run met. Bad input is an `InputError` instead. */
export interface Fault {
  /** `prover` and `search` threw an error; a `thread` died, and the same run may succeed on another. */
  part: 'prover' | 'search' | 'thread'
  /** The error and its stack, for a bug report. */
  details: string
}

const PARTS: Record<Fault['part'], string> = {
  prover: 'The search for a lower bound broke down.',
  search: 'A search broke down.',
  thread: 'A thread of the run was lost.',
}

export const OUR_FAULT = 'This is a fault in Seqwright, and not in your input.'

export const detailsOf = (error: unknown): string => (error instanceof Error && error.stack) || String(error)

/** What went wrong, and what that means for the answer, if there is one. */
export function describeFaults(faults: Fault[], answered: boolean): string {
  const parts = new Set(faults.map(({ part }) => PARTS[part]))
  const answer = answered
    ? 'The solution has been checked and is valid, but there is no bound on how good it is.'
    : 'No solution had been found yet.'
  return [...parts, OUR_FAULT, answer].join(' ')
}

/** The text of a bug report. `facts` are what it takes to repeat the run. */
export const faultReport = (facts: Record<string, unknown>, details: string[]): string =>
  `${[JSON.stringify(facts, null, 2), ...details].join('\n\n')}\n`

/** Faults that ended a run before it had any solution. */
export class FaultError extends Error {
  override readonly name = 'FaultError'

  constructor(readonly faults: Fault[]) {
    super(describeFaults(faults, false))
  }
}
