import { BadInput } from '../../core/bad-input.ts';
import { runElectron, type ElectronLaunch } from './run-electron.ts';

/** Electron if it can be had, and otherwise the loopback window, unless the user insists on Electron. */
export async function runElectronOrFallBack(launch: ElectronLaunch, fallBack: () => Promise<void>): Promise<void> {
  const obstacle = await runElectron(launch);
  if (obstacle === undefined) return;
  if (launch.insist) throw new BadInput(`${obstacle}. Use --browser to open a browser window instead.`);
  const retry = launch.packageDir === undefined ? '' : ' (--electron tries again)';
  console.error(`${obstacle}, so Specialist Post opens in a browser window${retry}.`);
  await fallBack();
}
