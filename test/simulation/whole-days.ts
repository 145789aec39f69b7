// `npm run soak`: the long form of model-specialist.test.ts.
import { rulebookIdSchema } from '../../core/exchange/market/terms.ts';
import { WHOLE_DAY_MINUTES } from '../../core/simulation/plan.ts';
import { soak } from './soak.ts';

const named = process.argv.slice(2);
for (const rulebook of rulebookIdSchema.options.filter((id) => named.length === 0 || named.includes(id))) {
  const days = rulebook.startsWith('nyse') ? 200 : 50;
  const { faults, missing } = soak(rulebook, days, WHOLE_DAY_MINUTES);
  console.log(`${rulebook}: ${days} whole days, ${faults.length} faults, ${missing.length} mechanisms not seen`);
  for (const line of [...faults.slice(0, 20), ...missing]) console.log(`  ${line}`);
  if (faults.length + missing.length > 0) process.exitCode = 1;
}
