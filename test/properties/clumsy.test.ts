import { expect, test } from 'vitest';
import { rulebookIdSchema } from '../../core/exchange/market/terms.ts';
import { tempDir } from '../support/temp.ts';
import { clumsyPlan, playClumsily } from './clumsy.ts';

// A slice. `node test/properties/clumsy-days.ts` plays whole days.
test.each(
  rulebookIdSchema.options.flatMap((rulebook, index) =>
    [index + 1, index + 6].map((seed) => [rulebook, seed] as const),
  ),
)(
  'a clumsy day on %s, seed %d, closes, verifies and can be reviewed',
  (rulebook, seed) => {
    const { commands, refused, cited, report } = playClumsily(clumsyPlan(rulebook, seed, 15), tempDir());
    expect(commands - refused).toBeGreaterThan(20);
    expect(refused).toBeGreaterThan(20);
    expect(report.own.card.figures.find(({ id }) => id === 'citations')!.value).toBeLessThanOrEqual(cited);
  },
  120_000,
);
