import { InvalidArgumentError, type Command } from 'commander'
import { finiteNumber, FRAME, lowerCase, numbers } from '../flags'

function period(text: string): number {
  if (finiteNumber(text) >= 0.001) return Number(text)
  throw new InvalidArgumentError('Use a number of 0.001 or more.')
}

export default function (program: Command): void {
  program
    .command('export')
    .description(
      "write a result as a program. Only a cell is checked for collisions: verify it in the maker's simulator",
    )
    .summary('write a result as a robot program, G-code, SVG or CSV')
    .argument('<TASK>', 'a task or a cell')
    .argument('<RESULT>')
    .requiredOption('-o, --output <FILE>', '.script (URScript), .mod (RAPID), .src (KRL), .nc, .csv or .svg')
    .option('--units <UNIT>', "of the task's coordinates: a length, deg or rad (default: its Units)")
    .option('--work-speed <MM/S>', 'along motions (default: 20)', finiteNumber)
    .option('--travel-speed <MM/S>', 'between motions (default: 100)', finiteNumber)
    .option('--joint-speed <PERCENT>', 'of joint moves (default: 20)', finiteNumber)
    .option('--approach <MM>', 'height of travel above the work (default: 10, or 0 for joints)', finiteNumber)
    .option('--depth <MM>', 'how far to go below each point (default: 0)', finiteNumber)
    .option('--spindle <RPM>', 'start the spindle in G-code (default: 0, never)', finiteNumber)
    .option('--no-tool-changes', 'use one tool for everything')
    .option(`--tool-frame ${FRAME}`, 'the tool, from the flange, in mm and degrees', numbers)
    .option(`--work-frame ${FRAME}`, "the task's origin, from the base", numbers)
    .option('--coupling <RULE>', "confirm the controller's axis 3: none, add or subtract joint 2", lowerCase)
    .optionsGroup('Cells:')
    .option('--sample <MS>', 'write the joints every so many milliseconds, as CSV', period)
    .option('--allow-skipped', 'export a cycle that leaves operations out')
    .action(async (task, result, flags) =>
      (await import('../actions/export')).exportCommand(task, result, flags),
    )
}
