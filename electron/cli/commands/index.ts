import type { Command } from 'commander';
import { addImportCommand } from './import.ts';
import { addRunCommand } from './run.ts';
import { addSimulateCommand } from './simulate.ts';
import { addVerifyCommand } from './verify.ts';

/** Every subcommand, in the order that `--help` lists them. */
export const COMMANDS: ((program: Command) => void)[] = [
  addRunCommand,
  addSimulateCommand,
  addImportCommand,
  addVerifyCommand,
];
