import type { Pose } from '@shared/robot/pose'
import { runGcode } from './gcode'
import { runKrl } from './krl'
import { runLs } from './ls'
import { runRapid } from './rapid'
import type { Move, Run } from './steps'
import { runUrScript } from './urscript'

const INTERPRETERS = { script: runUrScript, mod: runRapid, src: runKrl, ls: runLs, nc: runGcode }

export const interpret = (
  extension: string,
  { text, more }: { text: string; more: { text: string }[] },
): Run => INTERPRETERS[extension](text, ...more.map((file) => file.text))

/** For a program whose positions are all poses. */
export const movesOf = ({ steps }: Run) =>
  steps.filter((step) => step.kind === 'move') as (Move & { to: Pose })[]
