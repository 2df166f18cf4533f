import { Command, Help } from 'commander'
import { InputError } from '@shared/input/diagnostic'
import { suggest } from '@shared/input/suggest'
import { isProjectFile } from '../files/file-data'
import { VERSION } from '../installation'
import { addPluginFlag } from './plugin-flag'

/** Each file declares commands, and imports the code of their actions only when they are run. */
const DECLARATIONS = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  eager: true,
  import: 'default',
})

/** The help lists commands in the order of a user's work, and any others after these. */
const HELP_ORDER = [
  ...['solve', 'check', 'convert', 'import', 'place', 'export', 'ui', 'runs', 'report', 'algorithms'],
  ...['optimize', 'evaluate', 'experiment', 'worker', 'logs', 'analyze', 'behaviour'],
]

function orderedCommands(parent: Command): Command[] {
  const rank = (command: Command): number => HELP_ORDER.indexOf(command.name()) + 1 || HELP_ORDER.length + 1
  return new Help().visibleCommands(parent).sort((a, b) => rank(a) - rank(b))
}

async function openApp(program: Command): Promise<void> {
  const [project, extra] = program.args
  if (project !== undefined && !isProjectFile(project)) {
    const names = program.commands.map((command) => command.name())
    throw new InputError(`"${project}" is neither a command nor a .seqw project.`, {
      hint: suggest(project, names),
    })
  }
  if (extra !== undefined) throw new InputError(`Only one project can be opened, not also "${extra}".`)
  await (await import('./actions/desktop')).openDesktop(project)
}

export function createProgram(): Command {
  const program = new Command('seqwright')
    .description('A workbench for robot task sequencing. With no command, opens the app.')
    .usage('[PROJECT] | COMMAND [options]')
    .version(VERSION, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [COMMAND]', 'print the help of a command')
    .configureHelp({ visibleCommands: orderedCommands, subcommandTerm: (command) => command.name() })
    .enablePositionalOptions()
    .exitOverride()
  for (const declare of Object.values(DECLARATIONS)) declare(program)
  addPluginFlag(program)
  return program.allowExcessArguments().action(() => openApp(program))
}
