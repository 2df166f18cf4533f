import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/** The kernel in base64. The build puts the text itself in this module's place, so only tests and scripts compile it here. */
export const BINARY = execFileSync(
  process.execPath,
  [join(import.meta.dirname, '../../../../build/kernel.js')],
  {
    encoding: 'utf8',
  },
)
