import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import { BadInput } from '../../core/bad-input.ts';

/** Commander would take a mistyped command for a day file, and then complain of the options after it. */
export function refuseUnknownCommand(program: Command, word: string | undefined): void {
  const names = ['help', ...program.commands.map((command) => command.name())];
  if (word === undefined || word.startsWith('-') || names.includes(word) || existsSync(word)) return;
  const nearest = closest(word, names);
  const hint = distance(word, nearest) <= 2 ? `did you mean ${nearest}?` : '--help lists the commands';
  throw new BadInput(`${word}: no such day file or command (${hint})`);
}
