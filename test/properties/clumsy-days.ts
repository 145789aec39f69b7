// The clumsy specialist on every floor: node test/properties/clumsy-days.ts [days] [minutes] [first seed]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rulebookIdSchema } from '../../core/exchange/market/terms.ts';
import { WHOLE_DAY_MINUTES } from '../../core/simulation/plan.ts';
import { clumsyPlan, playClumsily } from './clumsy.ts';

const [days = 10, minutes = WHOLE_DAY_MINUTES, first = 1] = process.argv.slice(2).map(Number);

for (let seed = first; seed < first + days; seed++) {
  for (const rulebook of rulebookIdSchema.options) {
    const folder = mkdtempSync(join(tmpdir(), 'clumsy-'));
    try {
      const { commands, refused, cited } = playClumsily(clumsyPlan(rulebook, seed, minutes), folder);
      console.log(`${rulebook}, seed ${seed}: ${commands} commands, ${refused} refused, ${cited} citations`);
    } catch (error) {
      console.error(`${rulebook}, seed ${seed} FAILED:`, error);
      process.exitCode = 1;
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
