import { BadInput } from '../../core/bad-input.ts';
import type { PLAY_REQUESTS, PlayView } from '../../core/protocol/play.ts';
import { makingDay, sourceFromPlan } from '../../db/day/make.ts';
import { OpenDay } from '../../db/day/open-day.ts';
import { verifyingOrigin } from '../../db/day/verify.ts';
import { LiveDay } from './live-day.ts';
import { inSlices, type HostContext, type Service } from './service.ts';

export function playService({ library, settings, notify }: HostContext): Service<typeof PLAY_REQUESTS> {
  let live: LiveDay | null = null;
  let file: OpenDay | null = null;

  function current(): LiveDay {
    if (live === null) throw new BadInput('No day is open.');
    return live;
  }

  /** The first trainee to act on an unnamed day has their name written on it. */
  function worked(): LiveDay {
    const day = current();
    if (file!.info.trainee === undefined && !file!.isFinished) file!.sign(settings.current.trainee);
    return day;
  }

  function leave(): void {
    live?.close();
    live = null;
  }

  function open(id: string): PlayView {
    leave();
    const day = new OpenDay(library.pathOf(id));
    try {
      live = new LiveDay(
        id,
        day,
        () => settings.current,
        (update) => notify('play.update', update),
      );
    } catch (error) {
      day.close();
      throw error;
    }
    file = day;
    return live.fullView();
  }

  return {
    handlers: {
      'play.new': async ({ plan, exam }) => {
        const date = new Date().toLocaleDateString('en-CA');
        const source = sourceFromPlan(plan, { date, trainee: settings.current.trainee, exam: exam || undefined });
        const id = library.newId(source.info.title);
        await inSlices(makingDay(library.pathOf(id), source, {}));
        open(id);
        current().setClock('run');
        return current().fullView();
      },
      'play.open': async ({ day }) => {
        leave();
        // Play reads the incoming orders one by one, so this is the only chance to notice that one was altered.
        await inSlices(library.reading(day, verifyingOrigin));
        return open(day);
      },
      'play.current': () => live?.fullView() ?? null,
      'play.leave': leave,
      'play.clock': ({ to }) => worked().setClock(to),
      'play.preview': ({ action }) => current().preview(action),
      'play.act': ({ action, warned }) => worked().act(action, warned),
      'play.pass': ({ need }) => current().pass(need),
    },
    pause: () => live?.pause(),
    settingsChanged: () => live?.settingsChanged(),
    close: leave,
  };
}
