import { addToTally, emptyTally, scoreOf, type Tally } from './tally.ts';
import type { Entry } from '../exchange/engine/events.ts';
import type { RulebookId } from '../exchange/market/terms.ts';
import type { Time } from '../exchange/market/time.ts';
import type { Figure, Meter, Trader } from './figure.ts';
import { conductMeter } from './meters/conduct.ts';
import { directPlusMeters } from './meters/direct-plus.ts';
import { marketMeters } from './meters/market.ts';
import { moneyMeter } from './meters/money.ts';
import { quoteMeters } from './meters/quote.ts';
import { splitsMeter } from './meters/splits.ts';
import { slipsIn, type Slip } from './mistakes.ts';
import type { Sight, Walk } from './journal-scan.ts';

export interface Scorecard {
  rulebook: RulebookId;
  trader: Trader;
  /** The time up to which it was measured. */
  through: Time;
  /** The user's own decisions, whoever the trader is. */
  tally: Tally;
  score: number | null;
  /** Only those that apply under the rulebook. */
  figures: (Figure & { group: string })[];
  /** Every citation against the specialist, in order. */
  slips: Slip[];
}

/** Measures the day that a walk goes through. */
export class Scorer {
  readonly #walk: Walk;
  readonly #meters: Meter[];
  readonly #tally = emptyTally();
  readonly #slips: Slip[] = [];
  readonly #actors = new Set<Entry['actor']>();

  constructor(walk: Walk) {
    const { directPlus } = walk.rulebook;
    this.#walk = walk;
    this.#meters = [
      ...(directPlus ? [splitsMeter()] : []),
      ...quoteMeters(walk),
      ...(directPlus ? directPlusMeters(walk, directPlus) : []),
      ...marketMeters(walk),
      conductMeter(walk),
      moneyMeter(walk),
    ];
    for (const meter of this.#meters) walk.watch(meter);
    walk.watch({ after: (entry, sight) => this.#note(entry, sight) });
  }

  /** Whether the clerk worked and the user did not. */
  get isClerkAlone(): boolean {
    return this.#actors.has('clerk') && !this.#actors.has('user') && !this.#actors.has('coached');
  }

  /** Once the walk is over. */
  card(trader: Trader): Scorecard {
    const { rulebook, now } = this.#walk;
    return {
      rulebook: rulebook.id,
      trader,
      through: now,
      tally: this.#tally,
      score: scoreOf(this.#tally),
      figures: this.#meters.flatMap(({ group, figures }) => figures(trader).map((figure) => ({ group, ...figure }))),
      slips: this.#slips,
    };
  }

  #note(entry: Entry, sight: Sight): void {
    addToTally(this.#tally, entry);
    this.#actors.add(entry.actor);
    this.#slips.push(...slipsIn(entry, sight));
  }
}

/** Undefined where the rulebook has no such figure. */
export function figureOf({ figures }: Scorecard, id: string): Figure | undefined {
  return figures.find((figure) => figure.id === id);
}
