import { z } from 'zod';
import { commandSchema } from '../../core/exchange/engine/commands.ts';
import { entrySchema } from '../../core/exchange/engine/events.ts';

/** Compiling a schema costs about as much as this many checks with it, and makes the rest several times as fast. */
const USES_BEFORE_COMPILING = 5000;

/** Gives the schema for each use, compiled once it has been used enough to pay for that. */
function compiledWhenBusy<Schema extends z.ZodType>(schema: Schema): () => Schema {
  let uses = 0;
  let compiled: Schema | undefined;
  return () => (++uses <= USES_BEFORE_COMPILING ? schema : (compiled ??= z.compile(schema)));
}

export const busyEntrySchema = compiledWhenBusy(entrySchema);
export const busyCommandSchema = compiledWhenBusy(commandSchema);
