import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { BadInput } from '../../core/bad-input.ts';
import { runElectronOrFallBack } from '../launch/choose-shell.ts';
import { findElectronPackage } from '../launch/electron-package.ts';
import { dataDir, RENDERER_DIR } from '../paths.ts';

interface OpenOptions {
  browser?: true;
  electron?: true;
  open: boolean;
  json?: true;
}

/** What the program does when no subcommand is named: it opens the terminal. */
export function addOpenAction(program: Command): void {
  program
    .usage('[options] [DAY]\n       specialist-post <command> [options]')
    .argument('[DAY]', 'a .postday file to open')
    .option('--browser', 'open in a browser window')
    .addOption(new Option('--electron', 'open in Electron, or say why not').conflicts(['browser', 'open']))
    .option('--no-open', "only print the browser window's address, and serve until stopped")
    .option('--json', 'print the address, or an error, as JSON')
    .hook('preSubcommand', (_program, subcommand) => {
      if (program.opts<OpenOptions>().json) subcommand.setOptionValue('json', true);
    })
    .action(openTerminal);
}

async function openTerminal(dayName: string | undefined, options: OpenOptions): Promise<void> {
  const day = dayName === undefined ? undefined : findDay(dayName);
  const stop = stopOnSignal();
  const inBrowser = (): Promise<void> => openInBrowser(day, options, stop);
  if (options.browser || !options.open) return inBrowser();
  const launch = { packageDir: findElectronPackage(), dataDir: dataDir(), day, insist: !!options.electron, stop };
  return runElectronOrFallBack(launch, inBrowser);
}

async function openInBrowser(day: string | undefined, { open, json }: OpenOptions, stop: AbortSignal): Promise<void> {
  // Loaded late, so that the other commands do not wait for them.
  const { createHost } = await import('../host/host.ts');
  const { runLoopback } = await import('../loopback/shell.ts');
  const { loadPages } = await import('../pages.ts');

  const pages = loadPages(RENDERER_DIR);
  const host = createHost({ dataDir: dataDir() });
  if (day !== undefined) host.openFile(day);
  const announce = (url: string): void =>
    console.log(json ? JSON.stringify({ url }) : `Specialist Post is at ${url} (Ctrl+C stops it)`);
  await runLoopback({ host, pages, open, announce, stop });
}

function findDay(name: string): string {
  if (!statSync(name).isFile()) throw new BadInput(`${name}: this is not a file`);
  return resolve(name);
}

function stopOnSignal(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
  return stop.signal;
}
