import { readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { loadTask } from '@shared/formats/task-file'
import { distanceOf } from '@shared/task/distance'

/**
 * Writes a TSPLIB file again as a GTSP, in the way of Fischetti, Salazar and Toth, by which GTSPLIB was made: a fifth of the
 * nodes become centres, each as far from the others as can be, and every node joins the nearest.
 */
export async function clustered(file: string, folder: string): Promise<string> {
  const { task } = await loadTask(readFileSync(file), file)
  const distance = distanceOf(task)
  const nodes = task.configs.map((_, node) => node)
  const sets = Math.ceil(nodes.length / 5)
  const setOf = nodes.map(() => -1)
  const away = nodes.map((node) => distance(0, node))
  for (let set = 0; set < sets; set++) {
    const centre = nodes.reduce((a, b) => (away[b] > away[a] ? b : a))
    for (const node of nodes) {
      const gap = distance(centre, node)
      if (set === 0 || gap < away[node]) [away[node], setOf[node]] = [gap, set]
    }
  }
  const lines = [...Map.groupBy(nodes, (node) => setOf[node]).values()].map(
    (members, i) => `${i + 1} ${members.map((node) => node + 1).join(' ')} -1`,
  )
  const text = readFileSync(file, 'latin1')
    .replace(/^TYPE.*/m, `TYPE : GTSP\nGTSP_SETS : ${sets}`)
    .replace(/\s*(EOF\s*)?$/, `\nGTSP_SET_SECTION\n${lines.join('\n')}\nEOF\n`)
  const made = join(folder, `${sets}${basename(file, '.tsp')}.gtsp`)
  writeFileSync(made, text)
  return made
}
