import { parse, type ParseError } from 'jsonc-parser'
import { z } from 'zod'
import type { RunHistory } from '../run-history'
import { parseDataFile, realign, splitLines, type DataBlock } from './data-file'
import { attributeValue, columnNames, iohProblem, iohRun } from './ioh-run'
import type { LogReader } from './log-reader'

const LAYOUT = { header: /"?evaluations\b/, columns: 2 }

const runSchema = z.looseObject({
  instance: z.number(),
  evals: z.number(),
  best: z.object({ evals: z.number() }),
})
const scenarioSchema = z.object({
  dimension: z.number().int().positive(),
  path: z.string(),
  runs: z.array(runSchema.nullable().catch(null)),
})
const indexSchema = z.object({
  suite: z.string().optional(),
  function_id: z.union([z.number(), z.string()]),
  function_name: z.string().optional(),
  maximization: z.boolean(),
  algorithm: z.object({ name: z.string(), info: z.string().optional() }),
  experiment_attributes: z.array(z.record(z.string(), z.unknown())).default([]),
  run_attributes: z.array(z.string()).default([]),
  scenarios: z.array(scenarioSchema.nullable().catch(null)),
})
type Index = z.infer<typeof indexSchema>
type Scenario = z.infer<typeof scenarioSchema>

/** IOHexperimenter does not escape strings, and prints numbers that JSON lacks. */
function repair(text: string): string {
  return text
    .replace(
      /("algorithm": \{"name": )"(.{0,2000}?)", "info": "(.{0,2000})"\}/,
      (_, start, name, info) => `${start}${JSON.stringify(name)}, "info": ${JSON.stringify(info)}}`,
    )
    .replace(/(?<="path": ")[^"\n]*/g, (path) => path.replace(/\\+/g, '/'))
    .replace(/(?<=[:,[] ?)-?(?:nan|inf(?:inity)?)(?=\s*[,\]}])/gi, 'null')
}

function parseLeniently(reader: LogReader, path: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const repaired = repair(text)
    const errors: ParseError[] = []
    try {
      const salvaged: unknown = parse(repaired, errors, { allowTrailingComma: true })
      if (errors.length > 0) {
        const line = splitLines(repaired.slice(0, errors[0].offset)).length
        reader.warn({ path, line }, 'The index is damaged here, so runs after this line may be left out.')
      }
      return salvaged
    } catch {
      return reader.refuse({ path }, 'The index is nested too deeply to be read.')
    }
  }
}

/** The index omits a run that logged no improvement, so surplus blocks are told by their rows. */
function alignBlocks(blocks: DataBlock[], runs: Scenario['runs']): DataBlock[] {
  const aligned: DataBlock[] = []
  let surplus = blocks.length - runs.length
  for (const block of blocks) {
    const run = runs[aligned.length]
    if (run === undefined) break
    const fits = !run || block.fault || block.rows.some((row) => row[0] === run.best.evals)
    if (fits || surplus <= 0) aligned.push(block)
    else surplus--
  }
  return aligned
}

function readScenario(reader: LogReader, indexPath: string, index: Index, scenario: Scenario): RunHistory[] {
  const path = reader.locate({ path: indexPath }, scenario.path)
  const blocks = realign(parseDataFile(reader.text(path), LAYOUT), scenario.runs.length)
  if (blocks.length !== scenario.runs.length) {
    const counts = `The index lists ${scenario.runs.length} runs and this file has ${blocks.length}.`
    reader.warn({ path }, `${counts} Only those in both are read.`)
  }
  const named = { suite: index.suite, id: index.function_id, name: index.function_name }
  const problem = iohProblem(named, scenario.dimension, index.maximization)
  const shared = index.experiment_attributes.flatMap((attribute) => Object.entries(attribute))
  return alignBlocks(blocks, scenario.runs).flatMap((block, number) => {
    const run = scenario.runs[number]
    if (!run)
      reader.warn({ path: indexPath }, `Run ${number + 1} of ${scenario.path} is incomplete, and left out.`)
    if (!run || !reader.isSound(path, block, number)) return []
    if (block.rows.at(-1)![0] < run.best.evals) {
      reader.warnShort(path, block, number)
      return []
    }
    const attributes = [...shared, ...index.run_attributes.map((name) => [name, run[name]] as const)]
    const parameters = Object.fromEntries(attributes.map(([name, value]) => [name, attributeValue(value)]))
    const entry = {
      algorithm: index.algorithm.name,
      problem,
      instance: run.instance,
      evaluations: run.evals,
      parameters,
    }
    return [
      iohRun(entry, block, Math.max(1, columnNames(block.header).indexOf('raw_y')), reader.files.label(path)),
    ]
  })
}

/** Reads the runs of one IOHprofiler JSON index. Other JSON files give none. */
export function readIohJson(reader: LogReader, path: string): RunHistory[] {
  const text = reader.text(path)
  if (!/(^|\/)IOHprofiler_[^/]*$/i.test(path) && !text.includes('"function_id"')) return []
  const { data: index, error } = indexSchema.safeParse(parseLeniently(reader, path, text))
  if (!index)
    return reader.refuse({ path }, `The index has no valid ${error.issues[0].path.join('.') || 'content'}.`)
  return index.scenarios.flatMap((scenario, number) =>
    reader.attempt(() =>
      scenario
        ? readScenario(reader, path, index, scenario)
        : reader.refuse(
            { path },
            `Scenario ${number + 1} lacks its dimension, path or runs, and is left out.`,
          ),
    ),
  )
}
