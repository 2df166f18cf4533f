import { InputError } from '@shared/input/diagnostic'

/** For a solution that is not one of the cell at hand. */
export const refuse = (message: string): InputError =>
  new InputError(message, { hint: 'The cell may have changed since this result was found. Solve it again.' })
