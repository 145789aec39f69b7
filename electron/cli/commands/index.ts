import type { Command } from 'commander';
import { addImportCommand } from './import.ts';
import { addRunCommand } from './run.ts';

/** Every subcommand, in the order that `--help` lists them. */
export const COMMANDS: ((program: Command) => void)[] = [addRunCommand, addImportCommand];
