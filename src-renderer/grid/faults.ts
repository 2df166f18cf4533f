import { isError, unfold, type Diagnostic } from '@shared/input/diagnostic'

/** The errors in the rows of one list, which a grid marks. */
export const rowFaults = (diagnostics: Diagnostic[], key: string): Map<number, string> =>
  new Map(
    unfold(diagnostics.filter(isError)).flatMap(({ at, message }) =>
      at?.key === key && at.row !== undefined ? [[at.row, message]] : [],
    ),
  )
