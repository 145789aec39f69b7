import type { Settings } from '../../core/protocol/app.ts';
import { heldToPace, paceOf } from '../../core/training/career/pace.ts';
import { request } from '../shell/host.ts';
import { attempt, showTrouble, useApp } from '../state/app-store.ts';
import { usePlay } from '../state/play-store.ts';

function heldNow(settings: Settings): Settings {
  const info = usePlay.getState().view?.info;
  return info ? heldToPace(info, settings) : settings;
}

/** Puts the shown settings within the open day's pace, and says whether they were beyond it. */
function hold(): boolean {
  const { settings } = useApp.getState();
  const held = heldNow(settings);
  if (JSON.stringify(held) === JSON.stringify(settings)) return false;
  useApp.setState({ settings: held });
  return true;
}

/** The host holds a career day to its pace. This makes the switches say so, and gives the user's own back afterwards. */
export function showHeldPace(): void {
  usePlay.subscribe(({ view }, before) => {
    if (view?.day === before.view?.day) return;
    hold();
    if (!before.view || !paceOf(before.view.info)) return;
    attempt(request('settings.get', {}).then((settings) => useApp.setState({ settings: heldNow(settings) })));
  });
  useApp.subscribe(({ settings }, before) => {
    if (settings !== before.settings && hold())
      showTrouble('A career day keeps its own pace, and the help that it allows.');
  });
}
