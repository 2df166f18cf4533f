export const IMPORT_EXTENSIONS = {
  dxf: ['dxf'],
  svg: ['svg'],
  excellon: ['drl', 'drd', 'xln', 'exc', 'ncd', 'xnc', 'drill', 'cnc', 'tap', 'rou'],
  table: ['csv', 'tsv', 'xlsx', 'pos', 'xyz', 'xy', 'mnt', 'mnb', 'txt'],
}
export type ImportFormat = keyof typeof IMPORT_EXTENSIONS

/** A xacro file counts, so that it reaches the reader that says how to convert it. */
export const isUrdf = (file: string): boolean => /\.(urdf|xacro|xml)$/i.test(file)
