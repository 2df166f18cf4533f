import type { Cycle, Segment } from '../../cell/cycle'
import { CELL_DEFAULTS, recipeOf } from '../../cell/defaults'
import type { Cell } from '../../cell/model'
import type { Scene } from '../../cell/scene'
import { plural } from '../../display'
import { stemOf } from '../../formats/lines'
import { InputError, quote, type Diagnostic } from '../../input/diagnostic'
import type { Joints } from '../../robot/arm'
import { linkPoses } from '../../robot/linkage'
import { xyzwprOf } from '../../robot/orientation'
import { compose, invert } from '../../robot/pose'
import { NO_OFFSET } from '../../robot/robot'
import { coupled, couplingOf, JointMoves, requireMaker } from '../axes'
import { filesOf, programFormatOf, warningInto, type Exported } from '../files'
import { skippedLines } from '../header'
import type { Instruction, ProgramTool, Target, Warn } from '../program'
import { CELL_NOTICE, exportSettingsSchema, type ExportChoices, type ExportSettings } from '../settings'
import { decimal, plain } from '../text'
import { controllerOf, type Controller } from './controller'
import { pathMoves } from './path-moves'

/** Millimetres by which a program may leave the certified path: a quarter of the closest approach, within these. */
const TOLERANCES = { least: 0.01, most: 0.05 }

/** Spells a cell's trajectory out as instructions. */
class CycleProgram {
  private readonly tolerance: number
  private readonly moves: JointMoves
  private readonly tools = new Map<number, ProgramTool>()

  constructor(
    private readonly cell: Cell,
    private readonly scene: Scene,
    private readonly cycle: Cycle,
    private readonly controller: Controller,
    private readonly settings: ExportSettings,
    warn: Warn,
  ) {
    const coupling = couplingOf(controller, settings.coupling, warn)
    const rated = controller.rated.map((speed, i) => speed ?? scene.speeds[i])
    this.moves = new JointMoves(cycle.trajectory, rated, (joints) =>
      coupled(controller.axesOf(joints), coupling),
    )
    this.tolerance = Math.max(
      TOLERANCES.least,
      Math.min(TOLERANCES.most, (cycle.closest?.distance ?? Infinity) / 4),
    )
  }

  write(firstTool: number): Instruction[] {
    const { cell, scene, cycle } = this
    const { segments } = cycle.trajectory
    const instructions: Instruction[] = [
      { kind: 'tool', tool: this.toolAt(firstTool), fitted: true, seconds: 0 },
      { kind: 'comment', text: 'Home, slowly, from wherever the arm stands' },
      this.moves.toward(scene.home),
    ]
    let [at, step, begun, headed] = [0, 0, false, -1]
    for (const segment of segments) {
      // A step begins with the way to its operation.
      if (begun && segment.operation !== cycle.operations[step]) [step, begun] = [step + 1, false]
      const text =
        step < cycle.operations.length
          ? `Step ${step + 1} - ${plain(cell.operations[cycle.operations[step]].name)}`
          : 'Home'
      if (headed !== step) instructions.push({ kind: 'comment', text })
      headed = step
      begun ||= segment.operation !== null
      for (const instruction of this.instructionsOf(segment))
        instructions.push({ ...instruction, at: at + (instruction.at ?? 0) })
      at += segment.duration
    }
    return instructions
  }

  private instructionsOf(segment: Segment): Instruction[] {
    const { duration, activity, tool, operation } = segment
    if (segment.kind === 'joint') return this.moves.between(segment.from, segment.to)
    if (segment.kind === 'path') {
      const tolerance = Math.min(
        this.tolerance,
        recipeOf(this.cell, this.cell.operations[operation!]).tolerance,
      )
      return pathMoves(segment, {
        targetOf: (joints) => this.targetOf(joints, tool),
        tolerance,
        arcs: this.settings.arcs,
      })
    }
    if (activity === 'toolChange') return [{ kind: 'tool', tool: this.toolAt(tool), seconds: duration }]
    const action = segment.action ?? { wait: duration }
    return 'wait' in action && action.wait === 0 ? [] : [{ kind: 'action', action }]
  }

  private targetOf(joints: Joints, tool: number): Target {
    const { linkage, tools } = this.scene
    const tip = linkPoses(linkage, joints, invert(this.controller.base))[linkage.tip]
    return { pose: compose(tip, tools[tool].tcp), axes: this.moves.axesOf(joints) }
  }

  private toolAt(place: number): ProgramTool {
    const { name, tcp } = this.scene.tools[place]
    const frame = xyzwprOf(compose(this.controller.tip, tcp))
    const slot = this.tools.size + 1
    if (!this.tools.has(place))
      this.tools.set(place, {
        number: place + 1,
        name: plain(name),
        slot,
        frame,
        mass: this.cell.tools?.[place]?.mass,
      })
    return this.tools.get(place)!
  }
}

export function requireWhole({ skipped }: Cycle, allowSkipped: boolean | undefined): void {
  if (skipped.length === 0 || allowSkipped) return
  throw new InputError(
    `The cycle leaves out ${plural(skipped.length, 'operation')}, such as ${quote(skipped[0].name)}: ${skipped[0].reason}.`,
    { hint: 'Mend the cell, or export the rest (--allow-skipped).' },
  )
}

/** Writes a cell's cycle in the language that the file's extension names. Throws InputError if that cannot be done safely. */
export function exportCellProgram(
  { cell, scene }: { cell: Cell; scene: Scene },
  cycle: Cycle,
  file: string,
  choices: ExportChoices = {},
): Exported {
  const settings = exportSettingsSchema.parse(choices)
  const format = programFormatOf(file)
  requireWhole(cycle, settings.allowSkipped)
  const controller = controllerOf(cell, scene.linkage)
  requireMaker(controller, format)
  const warnings: Diagnostic[] = []
  const warn = warningInto(warnings)
  const writer = new CycleProgram(cell, scene, cycle, controller, settings, warn)
  const firstTool = cell.operations.reduce(
    (least, operation) => Math.min(least, recipeOf(cell, operation).tool),
    Infinity,
  )
  const instructions = writer.write(firstTool)

  const { override } = settings
  const { travel, work, dwell, toolChange } = cycle.split
  const seconds = (100 * (travel + work)) / override + dwell + toolChange
  const name = stemOf(file)
  const clearance = decimal(
    scene.obstacles.reduce(
      (least, obstacle) => Math.min(least, obstacle.clearance),
      cell.clearance ?? CELL_DEFAULTS.clearance,
    ),
  )
  const facts = {
    title: plain(cell.title ?? name),
    time: seconds.toFixed(2),
    override: String(override),
    clearance,
  }
  const header = [
    `Made by Seqwright from ${facts.title}, for the ${plain(controller.name)}`,
    `Cycle time ${facts.time} s at an override of ${override} percent${toolChange > 0 ? `, with ${decimal(toolChange)} s for tool changes` : ''}.`,
    ...(format === 'krl' || format === 'ls'
      ? ["Joint accelerations are the controller's own, so its time may differ."]
      : []),
    `Clearance ${clearance} mm${cycle.closest ? `, closest approach ${cycle.closest.distance.toFixed(1)} mm` : ''}.`,
    ...CELL_NOTICE,
    'The first move, to home, is not checked.',
    `Start with tool ${firstTool + 1} - ${plain(scene.tools[firstTool].name)}`,
    ...skippedLines(cycle.skipped),
  ]
  const program = {
    name,
    header,
    facts,
    instructions,
    workFrame: NO_OFFSET,
    settings,
  }
  return { ...filesOf(program, file, warn), seconds, warnings }
}
