// The ISE's Primary Market Maker: a two-sided quote of his own, and responses to broadcasts.
import type { Cross, Stock } from '../../exchange/engine/state.ts';
import { showShares } from '../../exchange/market/money.ts';
import type { Order } from '../../exchange/market/order.ts';
import { onIncrement, type Price } from '../../exchange/market/price.ts';
import { backedOff, opposite, quoteWord, reaches, SIDES, signOf, type Side } from '../../exchange/market/side.ts';
import { bestLasting } from '../../exchange/mechanisms/quoting/rest-waiting.ts';
import type { Advice } from './need.ts';
import { advice, isUnderway, priceWords, task, type TaskSource } from './task.ts';

const QUOTE_SIZE = 30;
const LEAN_PAST = 100;
const MAX_STEPS_BEHIND = 2;

export function ownQuoteOn(stock: Stock, side: Side): Order | undefined {
  return [...stock.book.ownQuotes].find((order) => order.side === side && order.open > 0);
}

function fault(stock: Stock, side: Side): string | null {
  const own = ownQuoteOn(stock, side);
  const wanted = marketMakersQuote(stock)[side];
  if (wanted === null) return null;
  if (own === undefined) return `you have no ${quoteWord(side)}`;
  const isBehind = signOf(side) * (wanted - own.limit!) >= MAX_STEPS_BEHIND * stock.increment;
  return isBehind ? `your ${quoteWord(side)} is behind the market` : null;
}

/** The model joins the best prices, and backs off a step on the side that would add to a large position. */
function marketMakersQuote(stock: Stock): Record<Side, Price | null> {
  const { increment } = stock;
  const priceFor = (side: Side, against: Price | null | undefined): Price | null => {
    let price = bestLasting(stock, side)?.price ?? backedOff(side, onIncrement(stock.last, increment), increment);
    if (signOf(side) * stock.account.position >= LEAN_PAST) price = backedOff(side, price, increment);
    for (const other of [against, bestLasting(stock, opposite(side))?.price]) {
      if (other && reaches(side, price, other)) price = backedOff(side, other, increment);
    }
    return price > 0 ? price : null;
  };
  const buy = priceFor('buy', null);
  return { buy, sell: priceFor('sell', buy) };
}

export const marketMakingTasks: TaskSource = {
  tasks(context) {
    const { stock } = context;
    const [why] = isUnderway(context) ? SIDES.flatMap((side) => fault(stock, side) ?? []) : [];
    if (why === undefined) return [];
    const advise = (): Advice => {
      const { buy, sell } = marketMakersQuote(stock);
      const step = {
        do: 'quote',
        bid: buy ?? undefined,
        bidSize: QUOTE_SIZE,
        offer: sell ?? undefined,
        offerSize: QUOTE_SIZE,
      } as const;
      return advice(context, step, 'Join the best bid and offer: only there do you get your share.');
    };
    // The model's own quote's age names the decision, because the published one changes with every order.
    const made = Math.max(0, ...[...stock.book.ownQuotes].map(({ standing }) => standing));
    return [
      task(context, `quote ${made}`, {
        kind: 'quote',
        duty: 'quoting',
        since: stock.quote.at,
        text: () => `Requote: ${why}`,
        advise,
      }),
    ];
  },
};

function responseId(cross: Cross): string {
  return `R${cross.order}`.slice(0, 64);
}

export const respondingTasks: TaskSource = {
  tasks: (context) =>
    context.stock.crosses
      .filter(
        ({ responses }) =>
          isUnderway(context) && !responses.some((id) => context.stock.orders.get(id)?.from === 'specialist'),
      )
      .map((cross) => {
        const { order, kind, side, qty, price } = cross;
        const adds = signOf(opposite(side)) * context.stock.account.position >= LEAN_PAST;
        const step = {
          do: 'respond',
          id: responseId(cross),
          to: order,
          qty: Math.ceil(qty / (adds ? 10 : 3)),
          price,
          from: 'specialist',
        } as const;
        return task(context, `respond ${order}`, {
          kind: 'respond',
          duty: 'blocks',
          order,
          since: cross.at,
          dueAt: cross.endsAt,
          text: () =>
            `${kind === 'facilitation' ? 'Facilitation' : 'Block order'}: ${side} ${showShares(qty)} at ${priceWords(context, price)}`,
          advise: () => advice(context, step, 'Respond at its price, for less if it adds to a large position.'),
        });
      }),
};
