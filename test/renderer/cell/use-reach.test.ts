import { expect, test } from 'vitest'
import { effectScope, shallowRef } from 'vue'
import type { CellSpec } from '@shared/cell/model'
import { useReach } from '@renderer/cell/editor/use-reach'

const specAt = (x: number): CellSpec => ({
  kind: 'cell',
  files: {},
  cell: { robot: { model: 'ur5e', home: [0] }, workFrame: [x, 0, 0, 0, 0, 0], operations: [] },
})
const settle = () => new Promise((resolve) => setTimeout(resolve))

test('edits during a request cost one more request, and the overtaken answer is never shown', async () => {
  const spec = shallowRef(specAt(0))
  const requests: { x: number; answer: () => void }[] = []
  const scope = effectScope()
  const reach = scope.run(() =>
    useReach(
      () => spec.value,
      ({ cell }) =>
        new Promise((resolve) => {
          const [x] = cell.workFrame!
          const operations = [{ name: 'Hole', reason: `at ${x}`, configurations: 0, joints: null }]
          requests.push({ x, answer: () => resolve({ operations, diagnostics: [] }) })
        }),
    ),
  )!
  for (const x of [1, 2, 3]) {
    spec.value = specAt(x)
    await settle()
  }
  requests[0].answer()
  await settle()
  expect([reach.operations.value.size, reach.checking.value]).toEqual([0, true])

  requests[1].answer()
  await settle()
  expect([reach.operations.value.get('Hole')!.reason, reach.checking.value]).toEqual(['at 3', false])
  expect(requests.map(({ x }) => x)).toEqual([0, 3])
  scope.stop()
})
