import { CommanderError } from 'commander';
import { BadInput, DamagedDay } from '../../core/bad-input.ts';

export interface Failure {
  exitCode: number;
  message: string;
}

/** What the operating system's refusals mean to someone who named a file. */
const FILE_TROUBLE: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'this is a folder, not a file',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is a file, not a folder',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
};

/** The message and exit code for an error that the user can act on; undefined for a fault of the program's own. */
export function explainFailure(error: unknown): Failure | undefined {
  if (error instanceof DamagedDay) return { exitCode: 1, message: error.message };
  if (error instanceof BadInput) return { exitCode: 2, message: error.message };
  if (error instanceof CommanderError) {
    return { exitCode: 2, message: error.message.replace(/^error: /, '').replaceAll('\n', ' ') };
  }
  if (!(error instanceof Error)) return undefined;
  const { code = '', path }: NodeJS.ErrnoException = error;
  const trouble = FILE_TROUBLE[code];
  if (trouble === undefined) return undefined;
  return { exitCode: 2, message: path === undefined ? trouble : `${path}: ${trouble}` };
}

/** One line on standard error and, for a script that asked for JSON, one on standard output. */
export function reportFailure({ exitCode, message }: Failure, json: boolean): void {
  console.error(`specialist-post: ${message}`);
  if (json) console.log(JSON.stringify({ ok: false, error: message }));
  process.exitCode = exitCode;
}
