// `npm run bench [name...]` runs each test/bench/NAME.bench.ts in a process of its own, so that one benchmark's
// memory and compiled code do not colour the next.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { join } from 'node:path';

const SUFFIX = '.bench.ts';
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.slice(2);

const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". There are: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${type()}, Node ${process.version}`);
const fellShort = (asked.length > 0 ? asked : known).filter((name) => {
  console.log(`\n${name}`);
  const file = join(import.meta.dirname, name + SUFFIX);
  return spawnSync(process.execPath, ['--expose-gc', file], { stdio: 'inherit' }).status !== 0;
});

if (fellShort.length > 0) {
  console.log(`\nMissed a target or failed to run: ${fellShort.join(', ')}.`);
  process.exitCode = 1;
}
