import type { Command } from 'commander'
import { ENCODING, finiteNumber, FRAME, lowerCase, numbers, words } from '../flags'

const roles = (text: string): string[] =>
  words(text.toLowerCase()).map((role) => (/^-?$/.test(role) ? 'ignore' : role))
const place = (text: string): string | number[] => (/\d/.test(text) ? numbers(text) : text.toLowerCase())

export default function (program: Command): void {
  program
    .command('import')
    .description(
      'make a task or a cell from a drawing, a drill file or a table; lengths come out in millimetres',
    )
    .summary('make a task or a cell from a drawing, a drill file or a table')
    .argument('<FILE>', 'a DXF, SVG, Excellon, CSV, TSV or xlsx file')
    .option('-o, --output <TASK>', 'a .seq, .txt, .json or .xml file, or for a cell NAME.cell.json')
    .option('--units <UNIT>', "of the file's numbers: mm, cm, m, um, inch, mil, ft, pt or px")
    .option('--scale <FACTOR>', 'multiply all lengths (default: 1)', finiteNumber)
    .option('--to-origin', 'move the lower left corner to 0,0')
    .option('--start <PLACE>', "origin, a corner such as top-left, X,Y[,Z] or a robot's joints", place)
    .option('--cyclic', 'return to the start (default for a cell)')
    .option('--no-cyclic', 'end at the last operation')
    .option(...ENCODING)
    .option('--no-clean-up', 'keep doubled lines, slivers, guides and backgrounds, and cut dashes solid')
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
    .option(
      '--axes <ORDER>',
      'of three Euler angles, each about the axes as turned so far, such as zyz',
      lowerCase,
    )
    .option('--decimal <MARK>', 'point or comma', lowerCase)
    .option('--sheet <NAME>', 'of a workbook (default: the first with numbers)')
    .optionsGroup('Robots:')
    .option(
      '--robot <MODEL>',
      'ur3e, ur5, ur5e, ur10e, irb2400, kr6, m10ia, a .json file of your own, or a URDF',
    )
    .option(`--tool-frame ${FRAME}`, 'the tool, from the flange, in mm and degrees', numbers)
    .option(`--work-frame ${FRAME}`, "the file's origin, from the base", numbers)
    .option(
      '--origin <PLACE>',
      "base, or world for a FANUC's at the height of J2 (default: world for W,P,R)",
      lowerCase,
    )
    .option('--acceleration <DEG/S2>', 'of every joint (default: 360)', finiteNumber)
    .option('--spin-steps <N>', 'steps of free rotation about the tool axis (default: 1)', finiteNumber)
    .option('--max-configurations <N>', 'for each pose (default: up to 256, or 4 for a stroke)', finiteNumber)
    .optionsGroup('Cells:')
    .option('--cell', 'make a cell for --robot, in place of a task')
    .option('--add-to <CELL>', 'add the work to this cell, which is rewritten unless there is an --output')
    .option('--tip <LINK>', 'of a URDF: the link that carries the tool (default: tool0, else the deepest)')
    .option('--approach <MM>', 'how far the tool lifts between operations (default: 20)', finiteNumber)
    .option('--depth <MM>', 'how far the tool goes into the work (default: 0)', finiteNumber)
    .option('--speed <MM/S>', 'of straight moves (default: 50)', finiteNumber)
    .option('--dwell <S>', 'at each point, pick and place (default: 0)', finiteNumber)
    .option('--recipe <NAME>', "with --add-to: one of the cell's recipes, in place of a new one")
    .action(async (file, flags, command: Command) => {
      if (flags.output === undefined && flags.addTo === undefined) {
        command.error("error: required option '-o, --output <TASK>' not specified")
      }
      if (flags.cell || flags.addTo !== undefined) {
        return (await import('../actions/import-cell')).importCellCommand(file, flags)
      }
      return (await import('../actions/import')).importCommand(file, flags)
    })
}
