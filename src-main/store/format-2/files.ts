/** The URDFs and meshes of cells, which name them by the SHA-256 of their bytes. */
export const FILE_TABLES = `
  CREATE TABLE files (
    hash TEXT PRIMARY KEY,
    added_at INTEGER NOT NULL,
    bytes BLOB NOT NULL
  ) STRICT;
`
