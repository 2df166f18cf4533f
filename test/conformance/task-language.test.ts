import { createResult, readResult, writeResult } from '@shared/formats/result-file'
import { loadTask, writeTask } from '@shared/formats/task-file'
import { checkSequence, type PricedSequence } from '@shared/task/check'
import { isBidirectional } from '@shared/task/model'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { DATA, entriesOf, inEachRoot } from '../support/reference-data'

const bytes = (path) => readFileSync(join(DATA, path))
const json = (path) => JSON.parse(bytes(path).toString())
const list = (folder) => readdirSync(join(DATA, folder))
const bestKnown = (root) =>
  bytes(`${root}/best-known.tsv`)
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'))
const load = async (path) => (await loadTask(bytes(path), path)).task
const reread = async (task, file) => (await loadTask(Buffer.from(await writeTask(task, file)), file)).task

const resultOf = (task, solution) =>
  createResult(
    task,
    { solution, stopReason: 'time', bound: null, conflict: [], elapsed: 0 },
    { algorithm: 'recorded', seed: 0, created: 0 },
  )

describe('ProSeqqo', () => {
  test.each(inEachRoot('proseqqo'))(
    'every task of %s loads, has its size, and survives .seq',
    async (root) => {
      const rows = bestKnown(root)
      expect(rows.map(([file]) => file).sort()).toEqual(list(`${root}/tasks`).sort())
      for (const [file, processes, motions] of rows) {
        const task = await load(`${root}/tasks/${file}`)
        expect(new Set(task.motions.map(({ process }) => process)).size, file).toBe(Number(processes))
        const reversed = task.motions.filter((motion) => isBidirectional(task, motion))
        expect(task.motions.length + reversed.length, file).toBe(Number(motions))
        expect(JSON.stringify(await reread(task, 'a.seq')), file).toBe(JSON.stringify(task))
      }
    },
  )

  test('all 42 best orders are priced at the best-known costs', async () => {
    const orders = json('proseqqo/best-orders.json')
    const rows = bestKnown('proseqqo')
    expect(rows).toHaveLength(42)
    for (const [file, , , best] of rows) {
      const task = await load(`proseqqo/tasks/${file}`)
      const { sequence } = await readResult(
        Buffer.from(JSON.stringify({ MotionIDs: orders[file] })),
        'a.json',
        task,
      )
      expect(checkSequence(task, sequence), file).toMatchObject({ cost: expect.closeTo(Number(best), 5) })
    }
  })

  test.each(entriesOf('proseqqo/recorded'))('%s is priced as recorded, step by step', async (file) => {
    const task = await load(file.replace(/recorded\/(.*)_out\.json$/, 'tasks/$1.seq'))
    const recorded = json(file)
    const { sequence, statedCost } = await readResult(bytes(file), file, task)
    expect(resultOf(task, sequence)).toMatchObject({
      MotionIDs: recorded.MotionIDs,
      MotionCosts: recorded.MotionCosts.map((cost) => expect.closeTo(cost, 6)),
      CostSum: expect.closeTo(statedCost!, 6),
    })
  })

  test('the three forms of one task read alike, and our JSON has every key and value of theirs', async () => {
    const task = await load('proseqqo/formats/HelloWorld.seq')
    expect(await load('proseqqo/formats/HelloWorld.json')).toEqual(task)
    expect(await load('proseqqo/formats/HelloWorld.xml')).toEqual(task)
    const theirs = json('proseqqo/formats/HelloWorld.json')
    delete theirs.DistanceFunction.DistanceMatrix.ConfigList
    expect(JSON.parse(await writeTask(task, 'a.json'))).toEqual(theirs)
  })

  test('our XML has the lines of theirs', async () => {
    const lines = (text) =>
      text
        .replace(/ xmlns:\w+="[^"]*"|<\w+ xsi:nil="true" \/>| /g, '')
        .match(/\S+/g)
        .sort()
    const ours = await writeTask(await load('proseqqo/formats/HelloWorld.seq'), 'a.xml')
    expect(lines(ours)).toEqual(lines(bytes('proseqqo/formats/HelloWorld.xml').toString()))
  })

  test('a whole result agrees with ours on the members that programs read', async () => {
    const task = await load('proseqqo/tasks/FurnitureParts.seq')
    const path = 'proseqqo/formats/FurnitureParts_out.json'
    const { sequence } = await readResult(bytes(path), path, task)
    const ours = JSON.parse(await writeResult(task, resultOf(task, sequence), 'a.json'))
    const members = ({ MotionResult, ConfigResult }) => [
      MotionResult.map(({ ID, Name, Configs }) => [ID, Name, Configs.map(({ ID }) => ID)]),
      ConfigResult.map(({ ID, Name, Configuration, Resource }) => [ID, Name, Configuration, Resource.ID]),
    ]
    expect(members(ours)).toEqual(members(json(path)))
  })
})

describe('TSPLIB', () => {
  test('every instance loads without a diagnostic', async () => {
    const files = list('tsplib').filter((file) => !file.endsWith('.tsv'))
    expect(files.length).toBeGreaterThan(100)
    for (const file of files) expect((await loadTask(bytes(`tsplib/${file}`), file)).diagnostics).toEqual([])
  })

  // The TSPLIB documentation gives these for checking distance functions.
  test.each([
    ['pcb442', 221440],
    ['gr666', 423710],
    ['att532', 309636],
  ])('the canonical tour of %s has length %d', async (name, length) => {
    const task = await load(`tsplib/${name}.tsp`)
    expect(
      (
        checkSequence(
          task,
          task.motions.map(({ id }) => id),
        ) as PricedSequence
      ).cost,
    ).toBe(length)
  })
})
