import type { Command } from 'commander'
import { finiteNumber } from '../flags'

const words = (text: string): string[] => text.split(',').map((word) => word.trim())
const numbers = (text: string): number[] => words(text).map(finiteNumber)
const lowerCase = (text: string): string => text.toLowerCase()
const roles = (text: string): string[] =>
  words(text.toLowerCase()).map((role) => (/^-?$/.test(role) ? 'ignore' : role))
const place = (text: string): string | number[] => (/\d/.test(text) ? numbers(text) : text.toLowerCase())

const FRAME = '<X,Y,Z,RX,RY,RZ>'

function addImport(program: Command): void {
  program
    .command('import')
    .description('make a task from a drawing, a drill file or a table; lengths come out in millimetres')
    .summary('make a task from a drawing, a drill file or a table')
    .argument('<FILE>', 'a DXF, SVG, Excellon, CSV, TSV or xlsx file')
    .requiredOption('-o, --output <TASK>', 'a .seq, .txt, .json or .xml file')
    .option('--units <UNIT>', "of the file's numbers: mm, cm, m, um, inch, mil, ft, pt or px")
    .option('--scale <FACTOR>', 'multiply all lengths (default: 1)', finiteNumber)
    .option('--to-origin', 'move the lower left corner to 0,0')
    .option('--start <PLACE>', "origin, a corner such as top-left, X,Y[,Z] or a robot's six joints", place)
    .option('--cyclic', 'return to the start')
    .optionsGroup('Drawings:')
    .option('--tolerance <MM>', 'how far a flattened curve may stray (default: 0.01)', finiteNumber)
    .option('--join <MM>', 'join ends that are this close; 0 joins none (default: 0.01)', finiteNumber)
    .option('--entry-points <N>', 'of each closed contour (default: 8, or 2 for a robot)', finiteNumber)
    .option('--direction <WAY>', 'free, locked, clockwise or anticlockwise (default: free)', lowerCase)
    .option('--no-inner-first', 'let a contour be cut before those inside it')
    .optionsGroup('Layers, colours and tools:')
    .option('--group-by <KIND>', 'layer or colour (default: layer)', lowerCase)
    .option('--groups <A,B>', 'import only these, listed in this order', words)
    .option('--ordered', 'finish each group before the next; drills go by rising size')
    .option('--resources', 'make each group a resource (default for drills and a tool column)')
    .option('--no-resources', 'use one tool for everything')
    .option('--changeover <COST>', 'of a change of resource (default: 1000 mm, or 10 s)', finiteNumber)
    .optionsGroup('Drill files:')
    .option('--digits <I:D>', 'digits before and after the implied decimal point')
    .option('--zeros <KEPT>', 'the zeros that are written: leading (LZ) or trailing (TZ)', lowerCase)
    .optionsGroup('Tables:')
    .option('--columns <ROLES>', 'what each column holds, such as name,-,x,y', roles)
    .option('--rows <KIND>', 'points, strokes or pairs', lowerCase)
    .option('--angles <FORM>', 'degrees, radians or rotation-vector', lowerCase)
    .option('--decimal <MARK>', 'point or comma', lowerCase)
    .option('--sheet <NAME>', 'of a workbook (default: the first with numbers)')
    .optionsGroup('Robots:')
    .option('--robot <MODEL>', 'ur3e, ur5, ur5e, ur10e, irb2400, kr6, m10ia, or a .json file of your own')
    .option(`--tool-frame ${FRAME}`, 'the tool, from the flange, in mm and degrees', numbers)
    .option(`--work-frame ${FRAME}`, "the file's origin, from the base", numbers)
    .option('--acceleration <DEG/S2>', 'of every joint (default: 360)', finiteNumber)
    .option('--spin-steps <N>', 'steps of free rotation about the tool axis (default: 1)', finiteNumber)
    .option('--max-configurations <N>', 'for each pose (default: up to 256, or 4 for a stroke)', finiteNumber)
    .action(async (file, flags) => (await import('../actions/import')).importCommand(file, flags))
}

function addExport(program: Command): void {
  program
    .command('export')
    .description(
      "write a result as a program. Nothing is checked for collisions: verify it in the maker's simulator",
    )
    .summary('write a result as a robot program, G-code, SVG or CSV')
    .argument('<TASK>')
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
    .action(async (task, result, flags) =>
      (await import('../actions/export')).exportCommand(task, result, flags),
    )
}

export default function (program: Command): void {
  addImport(program)
  addExport(program)
}
