// Reading and validating 100,000 strokes in each form, and refusing files past a limit.
import { loadTask, readTask, writeTask } from '@shared/formats/task-file'
import { LIMITS } from '@shared/input/limits'
import { createTask } from '@shared/task/model'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const STROKES = 100_000
const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`

function strokes() {
  const coordinate = (n) => ((n * 7_919_333) % 1_000_003) / 1000
  return createTask({
    bidirectionalByDefault: true,
    validate: true,
    configs: Array.from({ length: 2 * STROKES }, (_, id) => ({
      id,
      position: [coordinate(id), coordinate(id + 1e6)],
      name: '',
      resource: null,
    })),
    motions: Array.from({ length: STROKES }, (_, id) => ({
      process: id,
      alternative: 1,
      task: 1,
      id,
      configs: [2 * id, 2 * id + 1],
      bidirectional: null,
      name: `Stroke ${id}`,
    })),
  })
}

async function seconds(work) {
  const start = performance.now()
  await work()
  return `${((performance.now() - start) / 1000).toFixed(2)} s`
}

/** Runs in a process of its own, so that the peak memory is that of reading alone. */
async function measure(file) {
  const time = await seconds(() => loadTask(readFileSync(file), file))
  console.log(`${time}, peak ${megabytes(process.resourceUsage().maxRSS * 1024)}`)
}

async function report() {
  console.log('| Reading | Measured | Target |\n|---|---|---|')
  const folder = mkdtempSync(join(tmpdir(), 'seqwright-reading-'))
  try {
    const files = ['.seq', '.json', '.xml'].map((extension) => join(folder, `strokes${extension}`))
    const self = (...args) =>
      execFileSync(process.execPath, [...process.execArgv, import.meta.filename, ...args])
        .toString()
        .trim()
    self('write', ...files)
    for (const file of files) {
      const form = file.slice(file.lastIndexOf('.'))
      console.log(
        `| 100,000 strokes as ${form} (${megabytes(statSync(file).size)}) | ${self('read', file)} | none |`,
      )
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
  for (const [what, file, text] of [
    ['too many lines', 'a.seq', '1;1;1;1;[1]\n'.repeat(LIMITS.lines + 1)],
    ['too many elements', 'a.xml', `<a>${'<b></b>'.repeat(LIMITS.xmlElements + 1)}</a>`],
    ['too many lists', 'a.json', `[${'[[]],'.repeat(LIMITS.jsonContainers / 2)}0]`],
  ]) {
    const bytes = Buffer.from(text)
    console.log(
      `| Refusing ${what} (${megabytes(bytes.length)}) | ${await seconds(() => readTask(bytes, file))} | under 1 s |`,
    )
  }
}

const [step, ...files] = process.argv.slice(2)
if (step === 'read') await measure(files[0])
else if (step === 'write') for (const file of files) writeFileSync(file, await writeTask(strokes(), file))
else await report()
