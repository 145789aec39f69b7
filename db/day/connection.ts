// Opening a day's SQLite file, and saying in words why one cannot be opened.
import { existsSync, rmSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';
import { BadInput, DamagedDay } from '../../core/bad-input.ts';
import { APPLICATION_ID, FORMAT_VERSION, hasKnownLayout, migrate, versionOf } from './schema.ts';

/** Long enough to outlast another program's glance at the file, short enough not to hang the host. */
const BUSY_WAIT_MS = 200;

export class DayInUse extends BadInput {
  override readonly name: string = 'DayInUse';
}

class HalfWritten extends BadInput {}

export function damaged(path: string, cause: string): DamagedDay {
  return new DamagedDay(`${path} is damaged: ${cause}.`);
}

/** SQLite's complaint about a file, as the user should hear it. Other errors pass through. */
export function inWords(path: string, error: unknown): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  if (error.code.startsWith('SQLITE_BUSY')) return new DayInUse(`${path} is open in another program.`);
  if (error.code === 'SQLITE_READONLY_ROLLBACK') return new HalfWritten(`${path} was left half written.`);
  if (error.code === 'SQLITE_NOTADB') return new BadInput(`${path} is not a Specialist Post day.`);
  if (error.code.startsWith('SQLITE_CORRUPT')) return damaged(path, 'it has been cut short or overwritten');
  if (error.code === 'SQLITE_FULL') return new BadInput(`${path} cannot be written: the disk is full.`);
  if (/^SQLITE_IOERR_(WRITE|FSYNC|TRUNCATE)/.test(error.code)) {
    return new BadInput(`${path} cannot be written: the disk refused it.`);
  }
  if (error.code === 'SQLITE_ERROR') return damaged(path, `its tables cannot be read (${error.message})`);
  return new BadInput(`${path} cannot be used: ${error.message}.`);
}

/** Opens it for reading. The file is never changed: an older format is migrated in memory. */
export function connectToRead(path: string): Database.Database {
  const db = connectUndoingHalfWrite(path);
  if (versionOf(db) === FORMAT_VERSION) return db;
  const image = db.serialize();
  disconnect(db);
  // The header's two mode bytes: a database in memory cannot be in WAL mode.
  image.fill(1, 18, 20);
  const copy = new Database(image);
  migrate(copy);
  return copy;
}

/** Opens it as its only writer, until `disconnect`. */
export function connectToWrite(path: string): Database.Database {
  const db = connect(path, false);
  try {
    db.pragma('locking_mode = EXCLUSIVE');
    db.pragma('journal_mode = WAL');
    // better-sqlite3's default for WAL can lose commits when the power fails.
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    db.exec('BEGIN EXCLUSIVE; COMMIT');
    migrate(db);
    return db;
  } catch (error) {
    db.close();
    throw inWords(path, error);
  }
}

/** A closed day is a single file. */
export function disconnect(db: Database.Database): void {
  try {
    if (db.open && !db.readonly && !db.memory) db.pragma('journal_mode = DELETE');
    if (db.open && db.readonly) removeReadersFiles(db.name);
  } catch {
    // With no room to fold the log in, it stays beside the file and loses nothing.
  } finally {
    db.close();
  }
}

/**
 * To read a file left in WAL mode SQLite makes an index and an empty log, and a reader cannot clear them up. A writer
 * never has an index, and is locked out for as long as the reader is open.
 */
function removeReadersFiles(path: string): void {
  if (!existsSync(`${path}-shm`)) return;
  rmSync(`${path}-shm`);
  if (statSync(`${path}-wal`).size === 0) rmSync(`${path}-wal`);
}

/** A program killed while opening or closing a day leaves a rollback journal, which only a writer can play back. */
function connectUndoingHalfWrite(path: string): Database.Database {
  try {
    return connect(path, true);
  } catch (error) {
    if (!(error instanceof HalfWritten)) throw error;
    connect(path, false).close();
    return connect(path, true);
  }
}

function connect(path: string, readonly: boolean): Database.Database {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined) throw new BadInput(`${path} does not exist.`);
  if (!stats.isFile()) throw new BadInput(`${path} is not a file.`);
  let db: Database.Database | undefined;
  try {
    db = new Database(path, { readonly, fileMustExist: true, timeout: BUSY_WAIT_MS });
    db.pragma('trusted_schema = OFF');
    db.pragma('cell_size_check = ON');
    checkIdentity(db, path);
    return db;
  } catch (error) {
    if (db && readonly) disconnect(db);
    else db?.close();
    throw inWords(path, error);
  }
}

export function checkIdentity(db: Database.Database, path: string): void {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    throw new BadInput(`${path} is not a Specialist Post day.`);
  }
  const version = versionOf(db);
  if (version > FORMAT_VERSION) {
    throw new BadInput(
      `${path} was saved by a newer Specialist Post (format ${version}; this one reads up to ${FORMAT_VERSION}).`,
    );
  }
  if (version < 1 || !hasKnownLayout(db)) throw damaged(path, 'its tables are not those of a day');
}
