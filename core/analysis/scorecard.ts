import type { Entry } from '../exchange/engine/events.ts';
import type { RulebookId } from '../exchange/market/terms.ts';
import type { Time } from '../exchange/market/time.ts';
import type { Figure, Meter, Performer } from './figure.ts';
import type { JournalScan, ScanPoint } from './journal-scan.ts';
import { conductMeter } from './meters/conduct.ts';
import { directPlusMeters } from './meters/direct-plus.ts';
import { marketMeters } from './meters/market.ts';
import { moneyMeter } from './meters/money.ts';
import { quoteMeters } from './meters/quote.ts';
import { splitsMeter } from './meters/splits.ts';
import { slipsIn, type Citation } from './mistakes.ts';
import { addToTally, emptyTally, scoreOf, type Tally } from './tally.ts';

export interface Scorecard {
  rulebook: RulebookId;
  trader: Performer;
  /** The time up to which it was measured. */
  through: Time;
  /** The user's own decisions, whoever the trader is. */
  tally: Tally;
  score: number | null;
  /** Only those that apply under the rulebook. */
  figures: (Figure & { group: string })[];
  /** Every citation against the specialist, in order. */
  slips: Citation[];
}

/** Measures the day that a walk goes through. */
export class Scorer {
  readonly #scan: JournalScan;
  readonly #meters: Meter[];
  readonly #tally = emptyTally();
  readonly #slips: Citation[] = [];
  readonly #actors = new Set<Entry['actor']>();

  constructor(scan: JournalScan) {
    const { directPlus } = scan.rulebook;
    this.#scan = scan;
    this.#meters = [
      ...(directPlus ? [splitsMeter()] : []),
      ...quoteMeters(scan),
      ...(directPlus ? directPlusMeters(scan, directPlus) : []),
      ...marketMeters(scan),
      conductMeter(scan),
      moneyMeter(scan),
    ];
    for (const meter of this.#meters) scan.watch(meter);
    scan.watch({ after: (entry, point) => this.#note(entry, point) });
  }

  /** Whether the clerk worked and the user did not. */
  get isClerkAlone(): boolean {
    return this.#actors.has('clerk') && !this.#actors.has('user') && !this.#actors.has('coached');
  }

  /** Once the walk is over. */
  card(trader: Performer): Scorecard {
    const { rulebook, now } = this.#scan;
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

  #note(entry: Entry, point: ScanPoint): void {
    addToTally(this.#tally, entry);
    this.#actors.add(entry.actor);
    this.#slips.push(...slipsIn(entry, point));
  }
}

/** Undefined where the rulebook has no such figure. */
export function figureOf({ figures }: Scorecard, id: string): Figure | undefined {
  return figures.find((figure) => figure.id === id);
}
