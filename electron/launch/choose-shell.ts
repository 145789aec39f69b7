import { BadInput } from '../../core/bad-input.ts';
import { runElectron, type ElectronLaunch } from './run-electron.ts';

/** Electron if it can be had, and otherwise the loopback window, unless the user insists on Electron. */
export async function runElectronOrFallBack(launch: ElectronLaunch, fallBack: () => Promise<void>): Promise<void> {
  const obstacle = await runElectron(launch);
  if (obstacle === undefined) return;
  const advice = obstacle.advice === undefined ? '' : `\n${obstacle.advice}`;
  if (launch.insist) throw new BadInput(`${obstacle.what}. Use --browser to open a browser window instead.${advice}`);
  const retry = launch.packageDir === undefined ? '' : ' (--electron tries again)';
  console.error(`${obstacle.what}, so Specialist Post opens in a browser window${retry}.${advice}`);
  await fallBack();
}
