// The drills on this laptop: the built-in course, and any that were loaded from a file.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { BadInput } from '../../core/bad-input.ts';
import type { Scenario } from '../../core/scenarios/scenario.ts';
import { drillOf } from '../../core/training/drill.ts';
import type { DrillCard } from '../../core/training/progress.ts';
import { readScenarioFile } from '../scenario-file.ts';

/** By folder, in rising order. */
const CHAPTERS = {
  quote: 'The quote',
  split: 'Who gets the trade',
  'direct-plus': 'When Direct+ is off',
  auction: 'The auction',
  large: 'Large orders',
  bells: 'The open and the close',
  floors: 'Other floors',
};
const LOADED = 'loaded';
const DRILL_FILE = /\.(?:ya?ml|json)$/i;

export type Listed = Omit<DrillCard, 'best'>;

export class Course {
  readonly #builtInDir: string;
  readonly #loadedDir: string;
  #builtIn: Listed[] | undefined;

  constructor(builtInDir: string, dataDir: string) {
    this.#builtInDir = builtInDir;
    this.#loadedDir = join(dataDir, 'drills');
  }

  list(): Listed[] {
    this.#builtIn ??= Object.entries(CHAPTERS).flatMap(([folder, chapter]) => this.#listFolder(folder, chapter));
    return [...this.#builtIn, ...this.#listFolder(LOADED, 'Loaded from files')];
  }

  read(id: string): Scenario {
    const [folder = '', name = ''] = id.split('/');
    if (!this.#namesIn(folder).includes(name)) throw new BadInput('That drill is no longer here.');
    return readScenarioFile(join(this.#pathOf(folder), name), name);
  }

  /** Keeps a copy, in place of any earlier one of that name. Returns its id. */
  load(path: string, name: string): string {
    drillOf(readScenarioFile(path, name));
    const stem = parse(name).name.replace(/[^\p{L}\p{N}]+/gu, '-');
    const kept = `drill-${stem.slice(0, 50)}.yaml`;
    mkdirSync(this.#loadedDir, { recursive: true });
    copyFileSync(path, join(this.#loadedDir, kept));
    return `${LOADED}/${kept}`;
  }

  remove(id: string): void {
    const name = this.#namesIn(LOADED).find((each) => id === `${LOADED}/${each}`);
    if (name !== undefined) rmSync(join(this.#loadedDir, name));
  }

  #pathOf(folder: string): string {
    return folder === LOADED ? this.#loadedDir : join(this.#builtInDir, folder);
  }

  #namesIn(folder: string): string[] {
    const isThere = (folder === LOADED || Object.hasOwn(CHAPTERS, folder)) && existsSync(this.#pathOf(folder));
    return (isThere ? readdirSync(this.#pathOf(folder)) : []).filter((name) => DRILL_FILE.test(name)).sort();
  }

  #listFolder(folder: string, chapter: string): Listed[] {
    return this.#namesIn(folder).map((name) => {
      const card = { id: `${folder}/${name}`, chapter, isLoaded: folder === LOADED };
      try {
        const { title, extras } = this.read(card.id);
        return { ...card, title, skill: extras.drill?.skill ?? null, trouble: null };
      } catch (error) {
        return { ...card, title: name, skill: null, trouble: (error as Error).message };
      }
    });
  }
}
