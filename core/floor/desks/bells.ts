import { balancedCall, callOrders, type CallOutcome } from '../../bells/call.ts';
import { showShares } from '../../market/money.ts';
import { onIncrement, type Price } from '../../market/price.ts';
import { MINUTE, type Time } from '../../market/time.ts';
import type { Advice } from '../need.ts';
import { advice, job, priceWords, type Desk, type Job, type Look } from './desk.ts';

/** How long the model leaves a halt that names no reopening. */
const OPEN_ENDED_HALT_MS = MINUTE;
const INDICATION_STEPS = 4;

export const bellsDesk: Desk = {
  jobs,
  wakeAt: (look) => (look.stock.phase === 'closed' ? null : (opensFrom(look) ?? look.post.setup.closesAt)),
};

function opensFrom({ post, stock }: Look): Time | null {
  if (stock.phase === 'before-open') return post.setup.opensAt;
  if (stock.phase !== 'halted') return null;
  return Math.max(post.setup.opensAt, stock.reopensAt ?? stock.phaseSince + OPEN_ENDED_HALT_MS);
}

function jobs(look: Look): Job[] {
  const { post, stock, now } = look;
  const { symbol, phase, phaseSince } = stock;
  const { closesAt } = post.setup;
  if (phase === 'closed') return [];
  if (now >= closesAt) {
    return [
      job(look, 'close', {
        kind: 'close',
        duty: 'bells',
        since: closesAt,
        text: () => `Close ${symbol}`,
        advise: () => call(look, 'close'),
      }),
    ];
  }
  const from = opensFrom(look);
  if (from === null) return [];
  if (phase === 'halted' && stock.indication === null && now < from) {
    const text = (): string => `${symbol} is halted: publish an indication`;
    return [
      job(look, `indicate ${phaseSince}`, {
        kind: 'indicate',
        duty: 'bells',
        since: phaseSince,
        text,
        advise: () => indicate(look),
      }),
    ];
  }
  const text = (): string => `${phase === 'halted' ? 'Reopen' : 'Open'} ${symbol}`;
  const since = Math.min(from, Math.max(now, phaseSince));
  return [
    job(look, `open ${phaseSince}`, {
      kind: 'open',
      duty: 'bells',
      since,
      readyAt: from,
      text,
      advise: () => call(look, 'open'),
    }),
  ];
}

function balanced(look: Look, isClose: boolean): CallOutcome {
  return balancedCall(look.stock, callOrders(look.stock, isClose));
}

function call(look: Look, verb: 'open' | 'close'): Advice {
  const { price, paired, imbalance } = balanced(look, verb === 'close');
  const left = imbalance === 0 ? 'nothing' : `${showShares(Math.abs(imbalance))} to ${imbalance > 0 ? 'buy' : 'sell'}`;
  const why = `${priceWords(look, price)} pairs ${showShares(paired)} and leaves you ${left}: no price nearer the last sale does as well.`;
  return advice(look, { do: verb, price }, why);
}

function indicate(look: Look): Advice {
  const { increment } = look.stock;
  const { price } = balanced(look, false);
  const bid = onIncrement(price - INDICATION_STEPS * increment, increment);
  const offer = (bid + 2 * INDICATION_STEPS * increment) as Price;
  return advice(
    look,
    { do: 'indicate', bid, offer },
    'A range around the price that balances the orders so far draws in the other side.',
  );
}
