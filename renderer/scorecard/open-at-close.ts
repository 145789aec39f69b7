// When the day at the post closes, its debrief opens unasked.
import { go, useApp } from '../state/app-store.ts';
import { usePlay } from '../state/play-store.ts';

usePlay.subscribe(({ view }, { view: before }) => {
  const hasJustClosed = view?.clock === 'over' && before?.day === view.day && before.clock !== 'over';
  // A day that could not be saved stays at the post, which says why.
  if (hasJustClosed && view.trouble === null && useApp.getState().screen.name === 'play') {
    go({ name: 'scorecard', day: view.day });
  }
});
