/** What an import accepts, set well above what real jobs need. docs/import.md states each. */
export const IMPORT_LIMITS = {
  fileBytes: 32 * 2 ** 20,
  /** Points of flattened curves, with every copy that a block or a `use` makes. */
  drawingPoints: 1_000_000,
  /** Levels of DXF blocks or SVG `use` elements. */
  nesting: 32,
  /** What the entities of an SVG file add to it. */
  entityCharacters: 10_000_000,
  /** Millimetres from the origin. */
  coordinate: 1e10,
  tableRows: 200_000,
  tableColumns: 500,
  /** Of a workbook once unpacked. */
  workbookBytes: 64 * 2 ** 20,
  workbookFields: 5_000_000,
  /** ConfigIDs over all motions of the task that is made. */
  waypoints: 5_000_000,
  robotConfigurations: 500_000,
  /** Comparisons of boxes and edges to find which contour lies in which. */
  nestingTests: 100_000_000,
} as const
