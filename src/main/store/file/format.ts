/** `DLAB`, in the SQLite header. */
export const APPLICATION_ID = 0x444c4142

export const PAGE_BYTES = 32 * 1024

/**
 * 63 sectors, the most that fit in a page beside the row's header. A chunk is then one page: one read to fetch and one
 * log frame to write. A power of two would spill into a second page.
 */
export const CHUNK_BYTES = PAGE_BYTES - 512

const VERSION_1 = `
CREATE TABLE properties (name TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE profiles (hash TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE chunks (id INTEGER PRIMARY KEY, data BLOB NOT NULL) STRICT;
CREATE TABLE spare_chunks (id INTEGER PRIMARY KEY) STRICT;
CREATE TABLE images (
  id INTEGER PRIMARY KEY, hash TEXT NOT NULL, fill INTEGER NOT NULL, map BLOB NOT NULL, records TEXT NOT NULL
) STRICT;
CREATE TABLE media (id INTEGER PRIMARY KEY, image INTEGER, fill INTEGER NOT NULL) STRICT;
CREATE TABLE places (
  medium INTEGER, position INTEGER, chunk INTEGER NOT NULL, PRIMARY KEY (medium, position)
) STRICT, WITHOUT ROWID;
CREATE TABLE records (medium INTEGER, key TEXT, json TEXT NOT NULL, PRIMARY KEY (medium, key)) STRICT, WITHOUT ROWID;

CREATE TABLE drives (
  id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, profile TEXT NOT NULL, setup TEXT NOT NULL,
  medium INTEGER NOT NULL
) STRICT;
CREATE TABLE snapshots (
  id INTEGER PRIMARY KEY AUTOINCREMENT, drive INTEGER NOT NULL, name TEXT NOT NULL, taken_at INTEGER NOT NULL,
  profile TEXT NOT NULL, setup TEXT NOT NULL, image INTEGER NOT NULL
) STRICT;

CREATE TABLE sessions (
  id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, started_at INTEGER NOT NULL, checkpoint INTEGER
) STRICT;
CREATE TABLE checkpoints (id INTEGER PRIMARY KEY, session INTEGER NOT NULL, json TEXT NOT NULL) STRICT;
CREATE TABLE recorded_drives (
  id INTEGER PRIMARY KEY, session INTEGER NOT NULL, drive INTEGER NOT NULL, name TEXT NOT NULL, model TEXT NOT NULL,
  profile TEXT NOT NULL
) STRICT;
CREATE TABLE history (
  id INTEGER PRIMARY KEY, begun INTEGER NOT NULL, kind TEXT NOT NULL, drive INTEGER, title TEXT NOT NULL, source TEXT,
  initiator INTEGER, outcome TEXT, reason TEXT, cdb BLOB, body BLOB NOT NULL, data_out BLOB, data_in BLOB
) STRICT;
CREATE TABLE annotations (entry INTEGER PRIMARY KEY, note TEXT, verdict TEXT) STRICT;
CREATE TABLE favourites (id INTEGER PRIMARY KEY, name TEXT NOT NULL, request BLOB NOT NULL) STRICT;
`

/**
 * The SQL that leads from each format version to the next; the current version is the length of the list.
 * A released step never changes, not even in its spacing: a file's tables must be exactly what the steps make.
 */
export const MIGRATIONS: readonly string[] = [VERSION_1]
