import { showShares } from '../../exchange/market/money.ts';
import { onIncrement, type Price } from '../../exchange/market/price.ts';
import { MINUTE, type Time } from '../../exchange/market/time.ts';
import { balancedCall, callOrders, outcomeAt, type CallOutcome } from '../../exchange/mechanisms/bells/call.ts';
import type { Advice } from './need.ts';
import { advice, priceWords, task, type StockContext, type Task, type TaskSource } from './task.ts';

/** How long the model leaves a halt that names no reopening. */
const OPEN_ENDED_HALT_MS = MINUTE;
/** What the model will take on to keep the price near the last sale. */
const LOTS_TAKEN = 5;
const INDICATION_STEPS = 4;

export const bellsTasks: TaskSource = {
  tasks,
  wakeAt: (context) => (context.stock.phase === 'closed' ? null : (opensFrom(context) ?? context.post.setup.closesAt)),
};

function opensFrom({ post, stock }: StockContext): Time | null {
  if (stock.phase === 'before-open') return post.setup.opensAt;
  if (stock.phase !== 'halted') return null;
  return Math.max(post.setup.opensAt, stock.reopensAt ?? stock.phaseSince + OPEN_ENDED_HALT_MS);
}

function tasks(context: StockContext): Task[] {
  const { post, stock, now } = context;
  const { symbol, phase, phaseSince } = stock;
  const { closesAt } = post.setup;
  if (phase === 'closed') return [];
  if (now >= closesAt) {
    return [
      task(context, 'close', {
        kind: 'close',
        duty: 'bells',
        since: closesAt,
        text: () => `Close ${symbol}`,
        advise: () => call(context, 'close'),
      }),
    ];
  }
  const from = opensFrom(context);
  if (from === null) return [];
  if (phase === 'halted' && stock.indication === null && now < from) {
    const text = (): string => `${symbol} is halted: publish an indication`;
    return [
      task(context, `indicate ${phaseSince}`, {
        kind: 'indicate',
        duty: 'bells',
        since: phaseSince,
        text,
        advise: () => indicate(context),
      }),
    ];
  }
  const text = (): string => `${phase === 'halted' ? 'Reopen' : 'Open'} ${symbol}`;
  const since = Math.min(from, Math.max(now, phaseSince));
  return [
    task(context, `open ${phaseSince}`, {
      kind: 'open',
      duty: 'bells',
      since,
      readyAt: from,
      text,
      advise: () => call(context, 'open'),
    }),
  ];
}

/** From the price that balances the orders, back toward the last sale for as long as the imbalance stays small. */
function balanced({ stock }: StockContext, isClose: boolean): CallOutcome {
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

function call(context: StockContext, verb: 'open' | 'close'): Advice {
  const { price, paired, imbalance } = balanced(context, verb === 'close');
  const left = imbalance === 0 ? 'nothing' : `${showShares(Math.abs(imbalance))} to ${imbalance > 0 ? 'buy' : 'sell'}`;
  const why = `${priceWords(context, price)} pairs ${showShares(paired)} and leaves you ${left}: any price nearer the last sale would leave you more.`;
  return advice(context, { do: verb, price }, why);
}

function indicate(context: StockContext): Advice {
  const { increment } = context.stock;
  const { price } = balanced(context, false);
  const bid = onIncrement(price - INDICATION_STEPS * increment, increment);
  const offer = (bid + 2 * INDICATION_STEPS * increment) as Price;
  return advice(
    context,
    { do: 'indicate', bid, offer },
    'A range around the price that balances the orders so far draws in the other side.',
  );
}
