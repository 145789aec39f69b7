import { addOpenAction, onlyOpens } from './open.ts';
import { runProgram } from './program.ts';

const args = process.argv.slice(2);
// The commands bring in most of the program, and the browser should not wait for that.
const commands = onlyOpens(args) ? [] : (await import('./commands/index.ts')).COMMANDS;
await runProgram(args, [addOpenAction, ...commands]);
