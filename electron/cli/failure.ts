import { CommanderError } from 'commander';
import { BadInput, DamagedDay } from '../../core/bad-input.ts';
import { diskTrouble } from '../../db/disk.ts';

export interface Failure {
  exitCode: number;
  message: string;
}

/** The message and exit code for an error that the user can act on; undefined for a fault of the program's own. */
export function explainFailure(error: unknown): Failure | undefined {
  if (error instanceof DamagedDay) return { exitCode: 1, message: error.message };
  if (error instanceof BadInput) return { exitCode: 2, message: error.message };
  if (error instanceof CommanderError) {
    return { exitCode: 2, message: error.message.replace(/^error: /, '').replaceAll('\n', ' ') };
  }
  const trouble = diskTrouble(error);
  if (trouble === undefined) return undefined;
  const { path } = error as NodeJS.ErrnoException;
  return { exitCode: 2, message: path === undefined ? trouble : `${path}: ${trouble}` };
}

/** One line on standard error and, for a script that asked for JSON, one on standard output. */
export function reportFailure({ exitCode, message }: Failure, json: boolean): void {
  console.error(`specialist-post: ${message}`);
  if (json) console.log(JSON.stringify({ ok: false, error: message }));
  process.exitCode = exitCode;
}
