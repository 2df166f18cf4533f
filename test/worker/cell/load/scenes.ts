import { cornersOf, TRIANGLES } from './support'

export const INPUTS =
  '<input semantic="NORMAL" source="#normals" offset="0"/><input semantic="VERTEX" source="#vertices" offset="1"/>'
export const list = (corners: number[]) => `<p>${corners.map((corner) => `0 ${corner}`).join(' ')}</p>`
export const BOX = '<instance_geometry url="#box"/>'

/** A box of 10 by 20 by 30. Its surfaces are on line 7, and its scene on line 10. */
export const collada = ({
  surfaces = `<triangles count="12">${INPUTS}${list(TRIANGLES.flat())}</triangles>`,
  scene = `<node>${BOX}</node>`,
  library = '',
  metres = '0.001',
} = {}) => `<?xml version="1.0"?>
<COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
<asset><unit meter="${metres}"/><up_axis>Z_UP</up_axis></asset>
<library_geometries><geometry id="box"><mesh><source id="points">
<float_array id="numbers" count="24">${cornersOf().flat().join(' ')}</float_array><technique_common><accessor source="#numbers" count="8" stride="3"><param name="X" type="float"/><param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common></source>
<vertices id="vertices"><input semantic="POSITION" source="#points"/></vertices>
${surfaces}
</mesh></geometry></library_geometries>
<library_nodes>${library}</library_nodes>
<library_visual_scenes><visual_scene id="scene">${scene}</visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#scene"/></scene>
</COLLADA>`

/** The same box, with any of the top-level keys of its JSON replaced. */
export function glb(changes: object = {}) {
  const data = Buffer.concat([
    Buffer.from(Float32Array.from(cornersOf().flat()).buffer),
    Buffer.from(Uint16Array.from(TRIANGLES.flat()).buffer),
  ])
  const text = JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      { bufferView: 0, componentType: 5126, type: 'VEC3', count: 8 },
      { bufferView: 1, componentType: 5123, type: 'SCALAR', count: 36 },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 96 },
      { buffer: 0, byteOffset: 96, byteLength: 72 },
    ],
    buffers: [{ byteLength: data.length }],
    ...changes,
  })
  const json = Buffer.from(text.padEnd(4 * Math.ceil(text.length / 4)))
  const number = (value: number) => Buffer.from(Uint32Array.of(value).buffer)
  const chunks = Buffer.concat([
    number(json.length),
    Buffer.from('JSON'),
    json,
    number(data.length),
    Buffer.from('BIN\0'),
    data,
  ])
  return Buffer.concat([Buffer.from('glTF'), number(2), number(12 + chunks.length), chunks])
}

/** A ball about the origin. */
export const stepBall = (radius: number, prefix = '.MILLI.') => `ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('ball','',(''),(''),'','','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
ENDSEC;
DATA;
#1=APPLICATION_CONTEXT('');
#2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('ball','ball','',(#2));
#4=PRODUCT_DEFINITION_FORMATION('','',#3);
#5=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#6=PRODUCT_DEFINITION('','',#4,#5);
#7=PRODUCT_DEFINITION_SHAPE('','',#6);
#8=SHAPE_DEFINITION_REPRESENTATION(#7,#9);
#9=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#10),#20);
#10=MANIFOLD_SOLID_BREP('',#11);
#11=CLOSED_SHELL('',(#12));
#12=ADVANCED_FACE('',(#13),#17,.T.);
#13=FACE_BOUND('',#14,.T.);
#14=VERTEX_LOOP('',#15);
#15=VERTEX_POINT('',#16);
#16=CARTESIAN_POINT('',(0.,0.,${(-radius).toFixed(3)}));
#17=SPHERICAL_SURFACE('',#18,${radius.toFixed(3)});
#18=AXIS2_PLACEMENT_3D('',#19,$,$);
#19=CARTESIAN_POINT('',(0.,0.,0.));
#20=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#22,#21))REPRESENTATION_CONTEXT('',''));
#21=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(${prefix},.METRE.));
#22=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
ENDSEC;
END-ISO-10303-21;
`
