import { InvalidArgumentError, Option, type Command } from 'commander'
import { COORDINATES, coordinateUnit, MOVABLE, PLACEMENT_BUDGET } from '@shared/cell/placement-terms'
import { wholeNumber } from '../flags'

function range(text: string): number[] {
  const ends = text.split(':').map((end) => (end.trim() === '' ? NaN : Number(end)))
  if (ends.length === 2 && ends.every(Number.isFinite)) return ends
  throw new InvalidArgumentError('Write it as LOW:HIGH, such as -200:200.')
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text]

export default function (program: Command): void {
  const { least, usual, most } = PLACEMENT_BUDGET
  const command = program
    .command('place')
    .summary('find where the part or the robot should stand')
    .description(
      'find the placement in a cell that reaches the most operations, and then has the shortest cycle',
    )
    .argument('<CELL>')
    .addOption(
      new Option('--move <WHAT>', "the work frame or the robot's base").choices(MOVABLE).default('work'),
    )
  for (const name of COORDINATES) {
    const unit = coordinateUnit(name) === 'mm' ? 'mm' : 'degrees'
    command.option(`--${name} <LOW:HIGH>`, `the range of its ${name} in the world, in ${unit}`, range)
  }
  command
    .option('--carry <OBSTACLE>', 'move this obstacle along; can be repeated', repeated)
    .option('--budget <N>', 'placements to try', wholeNumber(least, most), usual)
    .option('--seed <N>', 'seed of the random numbers', wholeNumber(0), 1)
    .option('-o, --output <CELL>', 'write the cell, at its best placement, to this file')
    .option('--map <FILE>', 'write a map of the placements; by extension: .svg .csv')
    .option('--json', 'print the result as JSON')
    .action(async (cell, flags) => (await import('../actions/place')).place(cell, flags))
}
