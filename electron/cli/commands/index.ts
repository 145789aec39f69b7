import type { Command } from 'commander';
import { addImportCommand } from './import.ts';

/** Every subcommand, in the order that `--help` lists them. */
export const COMMANDS: ((program: Command) => void)[] = [addImportCommand];
