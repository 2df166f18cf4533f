import { dirname } from 'node:path'
import { writeCell } from '@shared/cell/cell-file'
import { bestOf, describeFrame, describePlacement } from '@shared/cell/placement'
import type { PlacementRequest, Trial } from '@shared/cell/placement'
import { checkPlacementRequest, movesAlong, placedCell, placementWarnings } from '@shared/cell/placement-move'
import { COORDINATES, MOVABLE_TITLES, type Coordinate } from '@shared/cell/placement-terms'
import { placementChart, type PlacementMap } from '@shared/charts/cell/placement-map'
import { LIGHT } from '@shared/charts/palette'
import { plural } from '@shared/display'
import { csvFile } from '@shared/formats/csv'
import { extensionOf } from '@shared/formats/lines'
import { InputError } from '@shared/input/diagnostic'
import { readCellFile } from '../../cell/read-cell'
import { relocateCell } from '../../cell/relocate'
import { runPlacement } from '../../cell/run-placement'
import { readUserFile } from '../../files/read'
import { checkOutput, writeWholeFile } from '../../files/write'
import { picture } from '../../reports/picture'
import { Pool } from '../../threads/pool'
import { interruption } from '../interrupt'
import { clearStatus, EXIT, note, printDiagnostics, printJson, printTable, showStatus } from '../output'

type PlaceFlags = Pick<PlacementRequest, 'move' | 'budget' | 'seed'> &
  Partial<Record<Coordinate, [number, number]>> & {
    carry?: string[]
    output?: string
    map?: string
    json?: boolean
  }

const MAP_HEIGHT = 520

function checkOutputs(file: string, { output, map }: PlaceFlags): void {
  if (output !== undefined) checkOutput(output, [file])
  if (map === undefined) return
  if (!['.svg', '.csv'].includes(extensionOf(map))) {
    throw new InputError('A map is written as SVG or CSV.', {
      file: map,
      hint: 'Name a .svg or a .csv file.',
    })
  }
  checkOutput(map, [file, output])
}

function mapText(map: PlacementMap, file: string): string {
  const chart = placementChart(map, LIGHT)
  if (extensionOf(file) === '.csv') return csvFile(chart.table!())
  // The picture has no caption to carry the note.
  const title = { text: chart.title, subtext: chart.note, left: 8, top: 4, itemGap: 4 }
  const { legend, grid } = chart.option
  const option = { ...chart.option, title, legend: { ...legend, top: 44 }, grid: { ...grid, top: 72 } }
  return picture({ ...chart, option }, MAP_HEIGHT).draw()
}

function printSummary({ request, trials, operations }: PlacementMap, carried: string[]): void {
  const best = bestOf(trials)
  const rows = (title: string, trial: Trial): string[][] => [
    [title, describeFrame(trial.frame)],
    ['', describePlacement(trial, operations)],
  ]
  const noBetter = [['Best', best ? 'The present placement' : 'None that was tried reaches an operation']]
  printTable([
    ['Moved', [MOVABLE_TITLES[request.move], ...carried].join(', ')],
    ...(trials[0] ? rows('Present', trials[0]) : []),
    ...(best && best !== trials[0] ? rows('Best', best) : noBetter),
    ['Search', `${plural(trials.length, 'placement')}, seed ${request.seed}`],
  ])
}

export async function place(file: string, flags: PlaceFlags): Promise<void> {
  checkOutputs(file, flags)
  const { move, budget, seed, carry = [] } = flags
  const ranges = Object.fromEntries(
    COORDINATES.filter((name) => flags[name]).map((name) => [name, flags[name]]),
  )
  const request: PlacementRequest = { move, ranges, carry, budget, seed }
  const { spec, diagnostics } = await readCellFile(file, await readUserFile(file))
  const { cell } = spec
  checkPlacementRequest(cell, request)
  printDiagnostics([...diagnostics, ...placementWarnings(cell, request)])

  const operations = cell.operations.length
  const onProgress = (soFar: Trial[]): void => {
    const best = bestOf(soFar)
    const found = best ? `best ${describePlacement(best, operations)}` : 'searching'
    showStatus(`${soFar.length} of ${budget}  ·  ${found}  ·  Ctrl-C stops`)
  }
  const pool = new Pool()
  const signal = interruption()
  const trials = await runPlacement(pool, spec, request, { signal, onProgress }).finally(() => {
    clearStatus()
    return pool.close()
  })

  const map = { request, trials, operations }
  const best = bestOf(trials)
  const carried = (cell.obstacles ?? [])
    .filter((obstacle) => movesAlong(obstacle, request))
    .map(({ name }) => name)
  // The answer is printed even if it cannot be written.
  try {
    if (flags.output !== undefined && best) {
      const placed = placedCell(cell, request, best.frame)
      await writeWholeFile(
        flags.output,
        writeCell(relocateCell(placed, dirname(file), dirname(flags.output))),
      )
    }
    if (flags.map !== undefined) await writeWholeFile(flags.map, mapText(map, flags.map))
  } finally {
    if (!flags.json) printSummary(map, carried)
    else {
      const stopped = signal.aborted
      printJson({
        move,
        ranges,
        carried,
        seed,
        stopped,
        operations,
        present: trials[0] ?? null,
        best,
        trials,
      })
    }
  }
  if (best) return
  if (flags.output !== undefined) note('No cell was written.')
  process.exitCode = EXIT.noSolution
}
