import { balancedCall, callOrders, outcomeAt, type CallOutcome } from '../../exchange/mechanisms/bells/call.ts';
import { showShares } from '../../exchange/market/money.ts';
import { onIncrement, type Price } from '../../exchange/market/price.ts';
import { MINUTE, type Time } from '../../exchange/market/time.ts';
import type { Advice } from './need.ts';
import { advice, job, priceWords, type Desk, type Job, type Look } from './task.ts';

/** How long the model leaves a halt that names no reopening. */
const OPEN_ENDED_HALT_MS = MINUTE;
/** What he will take on to keep the price near the last sale. */
const LOTS_TAKEN = 5;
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

/** From the price that balances the orders, back toward the last sale for as long as the imbalance stays small. */
function balanced({ stock }: Look, isClose: boolean): CallOutcome {
  const orders = callOrders(stock, isClose);
  let best = balancedCall(stock, orders);
  while (Math.abs(stock.last - best.price) >= stock.increment) {
    const nearer = outcomeAt(
      stock,
      orders,
      (best.price + Math.sign(stock.last - best.price) * stock.increment) as Price,
    );
    if (Math.abs(nearer.imbalance) > LOTS_TAKEN * stock.lot) break;
    best = nearer;
  }
  return best;
}

function call(look: Look, verb: 'open' | 'close'): Advice {
  const { price, paired, imbalance } = balanced(look, verb === 'close');
  const left = imbalance === 0 ? 'nothing' : `${showShares(Math.abs(imbalance))} to ${imbalance > 0 ? 'buy' : 'sell'}`;
  const why = `${priceWords(look, price)} pairs ${showShares(paired)} and leaves you ${left}: any price nearer the last sale would leave you more.`;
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
