// Rule 72 done the slow way, one lot at a time. It shares no code with the engine.
export interface Bidder {
  id: string;
  from: 'book' | 'crowd' | 'specialist';
  broker: string;
  shares: number;
  priority: boolean;
}

/** Shares by order id. */
export type Shares = Map<string, number>;

interface Terms {
  qty: number;
  /** Round lots by which trading on this side would reduce the specialist's position. */
  reducible: number;
  bySize?: boolean;
  /** Puts the participants of the last, uneven round in order. */
  lastRound?: (names: string[]) => string[];
}

export const total = (shares: Iterable<number>) => [...shares].reduce((sum, each) => sum + each, 0);
const nameOf = ({ from, broker }: Bidder) => (from === 'crowd' ? `broker ${broker}` : from);

/** `bidders` run oldest first. */
export function plainSplit(bidders: Bidder[], { qty, reducible, bySize, lastRound }: Terms): Shares {
  const got: Shares = new Map();
  const room = (bidder: Bidder) => bidder.shares - (got.get(bidder.id) ?? 0);
  const left = () => qty - total(got.values());
  const giveLot = (bidder: Bidder) => got.set(bidder.id, (got.get(bidder.id) ?? 0) + 100);
  const of = (name: string) => bidders.filter((bidder) => nameOf(bidder) === name && room(bidder) > 0);

  const first = bidders.find(({ priority, from }) => priority && (from !== 'specialist' || of('book').length === 0));
  if (first) while (room(first) > 0 && left() > 0) giveLot(first);

  const mayReduce = of('book').length === 0 ? reducible : 0;
  const ownGot = () => total(bidders.map((each) => (each.from === 'specialist' ? each.shares - room(each) : 0)));
  const size = (name: string) =>
    Math.min(total(of(name).map(room)), name === 'specialist' ? mayReduce - ownGot() : Infinity);
  const participants = [...new Set(bidders.filter((bidder) => room(bidder) > 0).map(nameOf))];
  const able = (names: string[]) => names.filter((name) => size(name) > 0);
  const deal = (names: string[]) => {
    while (left() > 0 && able(names).length > 0) {
      const isUneven = left() < 100 * able(names).length;
      const round = isUneven && lastRound ? lastRound(able(names)) : able(names);
      for (const name of round) if (left() > 0) giveLot(of(name)[0]!);
    }
  };

  while (left() > 0 && able(participants).length > 0) {
    const enough = participants.filter((name) => size(name) >= left());
    const largest = participants.filter((name) => size(name) === Math.max(...participants.map(size)));
    deal(!bySize ? participants : enough.length > 0 ? enough : largest);
  }
  while (left() > 0 && of('specialist').length > 0) giveLot(of('specialist')[0]!);
  return got;
}
