// From a closed day's file to its debrief, with the model's run on the same world, and a class of sixty on one world.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_PLAN, WHOLE_DAY_MINUTES } from '../../core/simulation/plan.ts';
import { atOnce } from '../../db/day/at-once.ts';
import { withDay } from '../../db/day/day-file.ts';
import { debriefing } from '../../db/day/runs.ts';
import { sloppyDay } from '../days/support.ts';
import { report } from './harness.ts';

const CLASS = 60;
const folder = mkdtempSync(join(tmpdir(), 'specialist-post-'));

function secondsFor(seed: number, minutes: number, times: number) {
  const path = sloppyDay(join(folder, `${seed}.postday`), { ...DEFAULT_PLAN, seed, minutes });
  const start = performance.now();
  for (let count = 0; count < times; count++) withDay(path, (day) => atOnce(debriefing(day)));
  return (performance.now() - start) / 1000;
}

report({ what: 'a 15-minute day', value: secondsFor(1, 15, 1), unit: 's', target: { atMost: 0.5 } });
report({ what: 'a whole day', value: secondsFor(2, WHOLE_DAY_MINUTES, 1), unit: 's', target: { atMost: 3 } });
report({
  what: `one 15-minute day, ${CLASS} times`,
  value: secondsFor(3, 15, CLASS),
  unit: 's',
  target: { atMost: 30 },
});
rmSync(folder, { recursive: true });
