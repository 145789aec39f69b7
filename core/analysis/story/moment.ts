import { rulebookOf } from '../../exchange/engine/engine.ts';
import type { Actor, Entry, MarketEvent, OrderTerms } from '../../exchange/engine/events.ts';
import type { Post } from '../../exchange/engine/state.ts';
import { showShares } from '../../exchange/market/money.ts';
import type { Time } from '../../exchange/market/time.ts';
import { ruleForGround, ruleForRefusal } from '../../rule-text/lookup.ts';
import { allottee, explainAbsence, GROUND_WORDS } from '../../exchange/mechanisms/split/explain.ts';
import { lineFor, type Line, type Setting } from './lines.ts';

/** The close can expire thousands of orders in one moment. */
const LINES_TOLD = 60;

const ACTORS: Record<Actor, string> = {
  user: 'You',
  coached: 'You, with the answer in sight',
  clerk: 'The clerk',
  floor: 'The floor',
  clock: 'The clock',
};

/** A moment, or the part of one that belongs to a story. */
export interface Telling {
  seq: number;
  at: Time;
  stock: string;
  /** Whose doing it was. */
  by: string;
  lines: Line[];
}

export interface Story {
  title: string;
  /** The short answers. */
  summary: Line[];
  steps: Telling[];
}

export interface Numbered {
  seq: number;
  entry: Entry;
}

/** Knows the orders that are live at the post, and those that the entries bring. */
export function settingOf(post: Post, symbol: string, entries: readonly Entry[]): Setting {
  const stock = post.stocks.get(symbol);
  const rulebook = rulebookOf(post);
  const entered = new Map<string, OrderTerms>();
  for (const event of entries.flatMap(({ events }) => events)) {
    if ('terms' in event) entered.set(event.terms.id, event.terms);
  }
  return {
    rulebook,
    increment: stock?.increment ?? rulebook.increment,
    termsOf: (order) => entered.get(order) ?? stock?.orders.get(order),
  };
}

/** `post` is as it stood just before. */
export function tellMoment(post: Post, moment: Numbered): Telling {
  const { command, events, refusal } = moment.entry;
  const lines = linesFor(events, settingOf(post, command.stock, [moment.entry]));
  if (refusal)
    lines.push({ text: `"${command.do}" is refused. ${refusal.message}`, rule: ruleForRefusal(refusal.code) });
  return telling(moment, lines.length > 0 ? lines : [{ text: 'Nothing changes on the screen.' }]);
}

export function telling({ seq, entry: { actor, command } }: Numbered, lines: Line[]): Telling {
  const more = lines.length > LINES_TOLD ? [{ text: `And ${showShares(lines.length - LINES_TOLD)} more.` }] : [];
  return {
    seq,
    at: command.at,
    stock: command.stock,
    by: ACTORS[actor],
    lines: [...lines.slice(0, LINES_TOLD), ...more],
  };
}

export function linesFor(events: readonly MarketEvent[], setting: Setting): Line[] {
  return events.flatMap((event) => (event.type === 'executed' ? heldLines(event) : (lineFor(event, setting) ?? [])));
}

/** Whose shares an automatic execution holds until it is assigned, and who is left out. */
export function heldLines({ execution: { claims, model, absent } }: MarketEvent<'executed'>): Line[] {
  const held = model.map((each): Line => {
    const name = allottee(claims, each);
    return {
      text: `Held for ${name === 'You' ? 'you' : name}: ${showShares(each.shares)}, ${GROUND_WORDS[each.ground]}.`,
      rule: ruleForGround(each.ground),
      about: each.order === null || each.from === 'specialist' ? undefined : { order: each.order },
    };
  });
  const left = absent.map((each): Line => ({
    text: explainAbsence(each),
    rule: each.why === 'tick' ? 'tick-test' : 'reflected',
    about: each.from === 'specialist' ? undefined : { order: each.order },
  }));
  return [...held, ...left];
}
