import { COMMANDS } from './commands/index.ts';
import { addOpenAction } from './open.ts';
import { runProgram } from './program.ts';

await runProgram(process.argv.slice(2), [addOpenAction, ...COMMANDS]);
