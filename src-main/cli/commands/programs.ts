import { InvalidArgumentError, type Command } from 'commander'
import { finiteNumber, FRAME, lowerCase, numbers, withEncoding } from '../flags'

function period(text: string): number {
  if (finiteNumber(text) >= 0.001) return Number(text)
  throw new InvalidArgumentError('Use a number of 0.001 or more.')
}

export default function (program: Command): void {
  withEncoding(program.command('export'))
    .description(
      "write a result as a program. Only a cell is checked for collisions: verify it in the maker's simulator",
    )
    .summary('write a result as a robot program, G-code, SVG or CSV')
    .argument('<TASK>', 'a task or a cell')
    .argument('<RESULT>')
    .requiredOption(
      '-o, --output <FILE>',
      '.script (URScript), .mod (RAPID), .src (KRL), .ls (FANUC), .nc, .csv or .svg',
    )
    .option('--override <PERCENT>', "of a robot's speeds, for the first run (default: 100)", finiteNumber)
    .option('--max-lines <N>', 'of a routine or a file (default: 5000, or no limit for G-code)', finiteNumber)
    .option('--template <FILE>', 'JSON with your own header, footer and actions')
    .option('--no-arcs', 'write curves as straight moves')
    .option(
      '--coupling <RULE>',
      "the controller's axis 3: none, add or subtract joint 2 (default: the model's)",
      lowerCase,
    )
    .optionsGroup('Tasks:')
    .option('--units <UNIT>', "of the task's coordinates: a length, deg or rad (default: its Units)")
    .option('--work-speed <MM/S>', 'along motions (default: 20)', finiteNumber)
    .option('--plunge-speed <MM/S>', 'down to them (default: the work speed)', finiteNumber)
    .option('--travel-speed <MM/S>', 'between motions (default: 100)', finiteNumber)
    .option('--joint-speed <PERCENT>', 'of joint moves (default: 20)', finiteNumber)
    .option('--approach <MM>', 'height of travel above the work (default: 10)', finiteNumber)
    .option('--depth <MM>', 'how far to go below each point (default: 0)', finiteNumber)
    .option('--passes <N>', 'equal steps down to that depth (default: 1)', finiteNumber)
    .option('--tolerance <MM>', 'how far an arc or a blend may stray (default: 0.05)', finiteNumber)
    .option('--no-tool-changes', 'use one tool for everything')
    .option(`--tool-frame ${FRAME}`, 'the tool, from the flange, in mm and degrees', numbers)
    .option(`--work-frame ${FRAME}`, "the task's origin, from the base", numbers)
    .option(
      '--home <A1,...,A6>',
      'where a robot begins a task of points (default: it stops and asks)',
      numbers,
    )
    .optionsGroup('G-code:')
    .option('--dialect <NAME>', 'grbl, linuxcnc, marlin or fanuc', lowerCase)
    .option('--mode <TOOL>', 'spindle, laser, plasma or pen (default: spindle)', lowerCase)
    .option('--spindle <RPM>', 'start the spindle (default: 0, never)', finiteNumber)
    .option('--spin-up <S>', 'the wait after that (default: 3)', finiteNumber)
    .option('--power <S-WORD>', 'of a laser or a torch (default: 1000, or 255 for marlin)', finiteNumber)
    .option('--pierce-delay <S>', 'of a plasma torch (default: 0.5)', finiteNumber)
    .option('--pierce-height <MM>', 'of a plasma torch (default: 3.8)', finiteNumber)
    .option('--cut-height <MM>', 'of a plasma torch (default: 1.5)', finiteNumber)
    .optionsGroup('Cells:')
    .option('--sample <MS>', 'write the joints every so many milliseconds, as CSV', period)
    .option('--allow-skipped', 'export a cycle that leaves operations out')
    .action(async (task, result, flags) =>
      (await import('../actions/export')).exportCommand(task, result, flags),
    )
}
