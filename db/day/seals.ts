// The hashes that show whether a day is as it was written. They detect damage and casual edits; they are no signature.
import { createHash, hash, type Hash } from 'node:crypto';
import { z } from 'zod';
import type { DayInfo, RecordedTrade } from '../../core/day/info.ts';
import { emptyTally, tallySchema } from '../../core/day/tally.ts';
import type { Setup } from '../../core/engine/setup.ts';
import { snapshotOf } from '../../core/engine/snapshot.ts';
import type { Post } from '../../core/engine/state.ts';

export const headSchema = z.strictObject({
  /** The last journal row, its hash, and how many flow commands had been used by then. */
  seq: z.int().min(0),
  hash: z.string(),
  flowAt: z.int().min(0),
  tally: tallySchema,
});
/** Where the journal ends. It is written with every commit, so rows cut off the end are noticed. */
export type Head = z.infer<typeof headSchema>;

export function emptyHead(): Head {
  return { seq: 0, hash: '', flowAt: 0, tally: emptyTally() };
}

export function rowHash(previous: string, flowAt: number, entry: string): string {
  return hash('sha256', `${previous} ${flowAt} ${entry}`, 'base64');
}

export function snapshotHash(rowsHash: string, state: string): string {
  return hash('sha256', `${rowsHash} ${state}`, 'base64');
}

export function stateHash(post: Post): string {
  return hash('sha256', snapshotOf(post));
}

/** One hash over all that is fixed when a day is made: its flow, recorded tape, setup and description. */
export class OriginSeal {
  readonly #flow: Hash = createHash('sha256');
  readonly #recorded: Hash = createHash('sha256');

  addFlow(commandText: string): void {
    this.#flow.update(`${commandText}\n`);
  }

  addRecorded({ stock, at, price, qty }: RecordedTrade): void {
    this.#recorded.update(`${stock} ${at} ${price} ${qty}\n`);
  }

  finish(infoText: string, setupText: string): string {
    return hash(
      'sha256',
      [this.#flow.digest('hex'), this.#recorded.digest('hex'), infoText, setupText].join('\n'),
      'base64',
    );
  }
}

/** The stored texts of the `day` table's fixed rows. The title has a row of its own, because it can change. */
export function fixedTexts({ title: _renamed, ...info }: DayInfo, setup: Setup): { info: string; setup: string } {
  return { info: JSON.stringify(info), setup: JSON.stringify(setup) };
}
