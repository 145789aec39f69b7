// Fields of a scenario file that mean nothing to the engine. Whatever is added here is read, checked, put in the
// JSON Schema, and handed on as `Scenario.extras` and `Step.extras`.
import { z } from 'zod';

const prose = z.string().max(2000);

export const fileExtras = z.strictObject({
  /** For editors that check a file against the JSON Schema. */
  $schema: prose.optional(),
  note: prose.optional(),
});
export type FileExtras = z.output<typeof fileExtras>;

export const stepExtras = z.strictObject({ note: prose.optional() });
export type StepExtras = z.output<typeof stepExtras>;
