import { expect, test } from 'vitest'
import { boxOf } from '@shared/formats/drawings/geometry'
import { imported, near, refusal, svg } from './support'

const PART = '<rect x="10" y="10" width="40" height="20" stroke="red"/>'
const other = (more: string) => `<circle id="c" class="a b" cx="70" cy="70" r="9" ${more}/>`
const boxIn = async (body: string) => {
  const { min, max } = boxOf((await imported('a.svg', svg(body))).paths.flat())
  return [min[0], 100 - max[1], max[0], 100 - min[1]]
}

test.each([
  `<g opacity="0.0">${other('')}</g>`,
  other('style="fill-opacity:0"'),
  other('fill="none" stroke="blue" stroke-opacity="0"'),
  other('fill="transparent"'),
  other('fill="rgba(0, 0, 0, 0)" stroke="#ff000000"'),
  `<style>g > circle.a.b { display: none }</style><g>${other('')}</g>`,
  `<style>#c { opacity: 0 } .a { opacity: 1 }</style>${other('')}`,
  `<style>.b { display: inline } .a { display: none }</style>${other('')}`,
  `<style>[cx="70"] { visibility: hidden !important }</style>${other('style="visibility: visible"')}`,
  `<style>@media print { rect { display: none } } @media screen { rect + * { display: none } }</style>`,
])('%s adds nothing to cut', async (body) => {
  expect(await boxIn(`<path d="M0 0H100V100H0z" fill="#fff" stroke="white"/>${PART}${body}`)).toEqual([
    10, 10, 50, 30,
  ])
})

test('a stroked frame stays, and so does a filled page with nothing on it', async () => {
  expect(await boxIn(`${PART}<rect width="100" height="100" fill="none" stroke="red"/>`)).toEqual([
    0, 0, 100, 100,
  ])
  expect(await boxIn('<rect width="100" height="100"/>')).toEqual([0, 0, 100, 100])
})

test.each([
  ['transform: rotate(90deg); transform-origin: center; transform-box: fill-box', [20, 0, 40, 40]],
  ['transform: scale(2); transform-box: fill-box', [10, 10, 90, 50]],
  ['transform: rotate(.5turn); transform-origin: center', [50, 70, 90, 90]],
  ['transform: scaleX(-1); transform-origin: top right; transform-box: fill-box', [50, 10, 90, 30]],
  ['transform: translate(50%, 5px); transform-box: fill-box', [30, 15, 70, 35]],
  ['rotate: 180deg; transform-origin: 30px 20%', [10, 10, 50, 30]],
])('%s', async (style, box) => {
  expect(await boxIn(`<g style="${style}">${PART}</g>`)).toEqual(near(box))
})

test('dashes follow their offset, the scale and the stated length of a path, and turn corners', async () => {
  const dashes = async (more: string) =>
    (await imported('a.svg', svg(`<path d="M0 100h10v-10" fill="none" stroke="red" ${more}/>`))).paths
  expect(await dashes('stroke-dasharray="6" stroke-dashoffset="4"')).toEqual([
    [
      [0, 0],
      [2, 0],
    ],
    [
      [8, 0],
      [10, 0],
      [10, 4],
    ],
  ])
  expect((await dashes('stroke-dasharray="1 1" pathLength="4" transform="scale(3 1)"'))[0]).toEqual([
    [0, 0],
    [15, 0],
  ])
  expect(await dashes('stroke-dasharray="5 0"')).toHaveLength(1)
})

test('entities may hold shapes and each other, within a limit, and no other file is read', async () => {
  const withEntities = (declared: string, body: string) => `<!DOCTYPE svg [${declared}]>${svg(body)}`
  const shapes = withEntities(
    `<!ENTITY w "40"><!ENTITY part '<rect width="&w;" height="5"/>'><!ENTITY out SYSTEM "a.txt">`,
    '&part;&out;',
  )
  const { made, report } = await imported('a.svg', shapes)
  expect([made.size, report.diagnostics[0].message]).toEqual([
    [40, 5],
    expect.stringMatching(/"out" is in another file/),
  ])
  const laughs = [...'abcdefghij']
    .map((name, i) => `<!ENTITY ${name} "${`&${'bcdefghijk'[i]};`.repeat(10)}">`)
    .join('')
  for (const declared of [laughs, '<!ENTITY a "&a;">'])
    expect((await refusal('a.svg', withEntities(declared, '&a;'))).message).toMatch(
      /holds itself, or the entities expand/,
    )
})
