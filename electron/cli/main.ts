import { COMMANDS } from './commands/index.ts';
import { runProgram } from './program.ts';

await runProgram(process.argv.slice(2), COMMANDS);
