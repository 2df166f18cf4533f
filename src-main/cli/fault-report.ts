import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { faultReport } from '@shared/search/fault'
import { VERSION } from '../installation'

/** Keeps the details of a fault in a file, and says how to report it. If no file can be written, it quotes them. */
export function howToReport(details: string[], facts: Record<string, unknown> = {}): string {
  const { platform, version: node, argv } = process
  const report = faultReport(
    { version: VERSION, platform, node, arguments: argv.slice(2), ...facts },
    details,
  )
  const request = 'Please report it to the maintainers of Seqwright, with your input and'
  try {
    const file = join(mkdtempSync(join(tmpdir(), 'seqwright-')), 'fault.txt')
    writeFileSync(file, report)
    return process.env.SEQWRIGHT_DEBUG ? `${request} ${file}:\n${report}` : `${request} ${file}`
  } catch {
    return `${request} these details:\n${report}`
  }
}
