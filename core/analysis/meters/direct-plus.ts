import { marketRouting, ROUTING_WORDS } from '../../exchange/mechanisms/direct-plus/routing.ts';
import { quoteWord, SIDES } from '../../exchange/market/side.ts';
import { routingSchema, type Routing } from '../../exchange/market/terms.ts';
import { ruleForRouting } from '../../rule-text/lookup.ts';
import type { DirectPlusRules } from '../../exchange/engine/rulebook.ts';
import { Marks, share, shareOfTime, shareOfTimeBut, Spells, type Figure, type Meter } from '../figure.ts';
import type { Walk } from '../journal-scan.ts';
import { sizeAt } from '../words.ts';

const GROUP = 'Direct+';

export function directPlusMeters(walk: Walk, rules: DirectPlusRules): Meter[] {
  return [availabilityMeter(walk, rules), routingMeter()];
}

function byReason<T>(make: (reason: Routing) => T): Record<Routing, T> {
  return Object.fromEntries(routingSchema.options.map((reason) => [reason, make(reason)])) as Record<Routing, T>;
}

function availabilityMeter(walk: Walk, rules: DirectPlusRules): Meter {
  const offOn = (place: string): string => `Off on the ${place.split(' ')[0]}`;
  const trading = new Spells();
  const off = new Spells(offOn);
  const offFor = byReason(() => new Spells(offOn));
  const reasons = new Map<string, Routing | null>();
  return {
    group: GROUP,
    stands(sight) {
      const { stock, at } = sight;
      const isTrading = stock.phase === 'trading';
      for (const side of SIDES) {
        const place = `${quoteWord(side)} ${stock.symbol}`;
        const reason = isTrading ? marketRouting(walk.post, stock, rules, side, null, at) : null;
        const was = reasons.get(place);
        trading.set(sight, isTrading, place);
        if (reason === was) continue;
        reasons.set(place, reason);
        off.set(sight, reason !== null, place);
        if (was) offFor[was].set(sight, false, place);
        if (reason) offFor[reason].set(sight, true, place);
      }
    },
    figures() {
      const whole = trading.until(walk.now).ms;
      const { ms, marks } = off.until(walk.now);
      const parts = routingSchema.options.map((reason): Figure => {
        const spells = offFor[reason].until(walk.now);
        return {
          id: `off:${reason}`,
          name: `Off: ${ROUTING_WORDS[reason].short}`,
          meaning: `The share of trading time in which a side was off because ${ROUTING_WORDS[reason].long}.`,
          ...shareOfTime(spells.ms, whole),
          isPart: true,
          rule: ruleForRouting(reason),
          marks: spells.marks,
        };
      });
      return [
        {
          id: 'availability',
          name: 'Direct+ on',
          meaning: 'The share of trading time in which Direct+ was on. The bid and the offer count separately.',
          ...shareOfTimeBut(ms, whole),
          better: 'higher',
          rule: 'direct-plus',
          marks,
        },
        ...parts,
      ];
    },
  };
}

function routingMeter(): Meter {
  const executed = new Marks();
  const routed = byReason(() => new Marks());
  let missed = 0;
  return {
    group: GROUP,
    after({ events }, sight) {
      for (const event of events) {
        if (event.type === 'executed') {
          const { qty, price } = event.execution;
          executed.add(sight, qty, () => sizeAt(sight.stock, qty, price));
        } else if (event.type === 'routed') {
          routed[event.reason].add(sight, 0, () => `Order ${event.order}`);
          if (event.reason !== 'balance') missed++;
        }
      }
    },
    figures: () => [
      {
        id: 'executed',
        name: 'Executed automatically',
        meaning: 'The share of auto-ex orders that executed automatically, in whole or in part.',
        ...share(executed.count, executed.count + missed, 'orders'),
        better: 'higher',
        rule: 'direct-plus',
        marks: executed.list,
      },
      ...routingSchema.options.map((reason): Figure => ({
        id: `routed:${reason}`,
        name: `To the auction: ${ROUTING_WORDS[reason].short}`,
        meaning: `Orders sent to the auction because ${ROUTING_WORDS[reason].long}.`,
        unit: 'count',
        value: routed[reason].count,
        isPart: true,
        rule: ruleForRouting(reason),
        marks: routed[reason].list,
      })),
    ],
  };
}
