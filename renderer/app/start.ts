import { showLesson } from '../state/lesson-store.ts';
import { openArrival } from '../state/days.ts';
import { showPlay } from '../state/play-store.ts';
import { connect } from '../shell/connect.ts';
import { onMenu } from '../shell/menu.ts';
import { ask, attach, onTell } from '../shell/host.ts';
import { attempt, go, showTrouble, useApp } from '../state/app-store.ts';

/** Connects to the host, and goes back to the day that was open if the window was only reloaded. */
export async function start(): Promise<void> {
  onTell('app.trouble', showTrouble);
  onTell('library.opened', (arrival) => attempt(openArrival(arrival)));
  onMenu((item) => {
    if (item === 'keys') useApp.setState({ isKeyHelpOpen: true });
    else go({ name: item === 'home' ? 'start' : item });
  });
  try {
    attach(await connect(), () => useApp.setState({ isHostGone: true }));
    const [settings, playing] = await Promise.all([ask('settings.get', {}), ask('play.current', {})]);
    useApp.setState({ settings });
    const lesson = playing ? null : await ask('lesson.current', {});
    if (playing) showPlay(playing);
    if (lesson) showLesson(lesson);
  } catch (error) {
    showTrouble(error);
  }
}
