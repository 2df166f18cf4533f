/** The corners of each face of a box, anticlockwise from outside. Bit 0 of a corner is x, bit 1 y and bit 2 z. */
const FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
]

const cornersOf = (low: number[], high: number[]) =>
  Array.from({ length: 8 }, (_, corner) => low.map((_, axis) => ((corner >> axis) & 1 ? high : low)[axis]))

export function stlBox(low: number[], high: number[]): string {
  const corners = cornersOf(low, high)
  const facets = FACES.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]).map((triangle) => {
    const vertices = triangle.map((corner) => `vertex ${corners[corner].join(' ')}`)
    return ['facet normal 0 0 0', 'outer loop', ...vertices, 'endloop', 'endfacet'].join('\n')
  })
  return ['solid box', ...facets, 'endsolid box', ''].join('\n')
}

/** A solid of six plane faces, in millimetres. */
export function stepBox(low: number[], high: number[]): string {
  const lines: string[] = []
  const add = (entity: string) => `#${lines.push(`#${lines.length + 1}=${entity};`)}`
  const reals = (values: number[]) => `(${values.map((value) => value.toFixed(3))})`
  const corners = cornersOf(low, high)
  const points = corners.map((corner) => add(`CARTESIAN_POINT('',${reals(corner)})`))
  const faces = FACES.map((face) => {
    const [u, v] = [face[1], face[3]].map((to) =>
      corners[to].map((value, i) => Math.sign(value - corners[face[0]][i])),
    )
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
    const directions = [normal, u].map((direction) => add(`DIRECTION('',${reals(direction)})`))
    const plane = add(`PLANE('',${add(`AXIS2_PLACEMENT_3D('',${points[face[0]]},${directions})`)})`)
    const loop = add(`POLY_LOOP('',(${face.map((corner) => points[corner])}))`)
    return add(`FACE_SURFACE('',(${add(`FACE_OUTER_BOUND('',${loop},.T.)`)}),${plane},.T.)`)
  })
  const solid = add(`FACETED_BREP('',${add(`CLOSED_SHELL('',(${faces}))`)})`)
  const units = [
    add('(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))'),
    add('(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))'),
  ]
  const space = add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((${units})) REPRESENTATION_CONTEXT('',''))`,
  )
  const shape = add(`FACETED_BREP_SHAPE_REPRESENTATION('',(${solid}),${space})`)
  const application = add(`APPLICATION_CONTEXT('automotive design')`)
  const product = add(`PRODUCT('Box','Box','',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`)
  const version = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`)
  const stage = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`)
  const definition = add(`PRODUCT_DEFINITION('','',${version},${stage})`)
  add(`SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`)
  const header = [
    `FILE_DESCRIPTION((''),'2;1');`,
    `FILE_NAME('','',(''),(''),'','','');`,
    `FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));`,
  ]
  return [
    'ISO-10303-21;',
    'HEADER;',
    ...header,
    'ENDSEC;',
    'DATA;',
    ...lines,
    'ENDSEC;',
    'END-ISO-10303-21;',
    '',
  ].join('\n')
}

/** Each link of an upright arm: the axis of its joint, its length and its radius, in metres. */
const LINKS = [
  ['0 0 1', 0.2, 0.06],
  ['0 1 0', 0.4, 0.045],
  ['0 1 0', 0.15, 0.04],
  ['0 0 1', 0.25, 0.03],
  ['0 1 0', 0.06, 0.025],
  ['0 0 1', 0.03, 0.025],
] as const

/** A six-axis arm that reaches 0.8 m. Its foot is a mesh in a package, and its links are cylinders. */
export function armFiles(): Record<string, string> {
  const heights = [0.1, ...LINKS.map(([, length]) => length)]
  const joint = (type: string, i: number, child: string, rest = '') =>
    `<joint name="joint${i + 1}" type="${type}"><parent link="link${i}"/><child link="${child}"/>
       <origin xyz="0 0 ${heights[i]}"/>${rest}</joint>`
  const links = LINKS.map(([axis, length, radius], i) => {
    const limit = axis === '0 0 1' ? 3.1 : 2.4
    return `<link name="link${i + 1}"><collision><origin xyz="0 0 ${length / 2}"/>
        <geometry><cylinder radius="${radius}" length="${length}"/></geometry></collision></link>
      ${joint('revolute', i, `link${i + 1}`, `<axis xyz="${axis}"/><limit lower="${-limit}" upper="${limit}" velocity="3" effort="50"/>`)}`
  })
  const urdf = `<robot name="Heron">
      <link name="link0"><collision><geometry><mesh filename="package://heron/meshes/foot.stl"/></geometry></collision></link>
      ${links.join('\n')}
      <link name="tool0"/>${joint('fixed', 6, 'tool0')}
    </robot>`
  return {
    'heron/urdf/heron.urdf': urdf,
    'heron/meshes/foot.stl': stlBox([-0.09, -0.09, 0], [0.09, 0.09, 0.1]),
  }
}
